import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { TREE_RULES } from '../compile/plan';
import { BUILT_IN_RULES } from '../validators/built-in-rules';

it('lets defineForm take exactly the rules that exist', () => {
  // A union has no value at run time, and a list beside it would ship in every bundle.
  const typed = readFileSync(new URL('rule-name.ts', import.meta.url), 'utf8').match(/(?<=')\w+(?=')/g) ?? [];
  expect([...typed].sort()).toEqual([...Object.keys(BUILT_IN_RULES), ...TREE_RULES, 'custom', 'async', 'http'].sort());
});

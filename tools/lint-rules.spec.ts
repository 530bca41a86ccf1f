import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { root } from './workspace.ts';

const eslint = new ESLint({ cwd: root });

async function brokenRules(file: string, code: string): Promise<(string | null)[]> {
  const [{ messages }] = await eslint.lintText(code, { filePath: file });
  return messages.map(({ ruleId }) => ruleId);
}

describe('the linter', () => {
  it.each([
    ['a later layer of core', 'runtime/core/compile/a.ts', "export { b } from '../tree/b';"],
    ['a later layer, from a subfolder', 'runtime/core/api/c/a.ts', "export { b } from '../../schema/b';"],
    ['another entry, from core', 'runtime/core/tree/a.ts', "export { b } from 'signal-forms-runtime/check';"],
    ['a file outside core, from core', 'runtime/core/tree/a.ts', "export { b } from '../../src/b';"],
    ['@angular/forms, from core', 'runtime/core/tree/a.ts', "export { b } from '@angular/forms';"],
    ['a file of core, from another entry', 'runtime/server/a.ts', "export { b } from '../core/b';"],
    ['the main entry, from /server', 'runtime/server/a.ts', "export { b } from 'signal-forms-runtime';"],
    ['a private name of Angular', 'runtime/src/a.ts', "export { ɵb } from '@angular/core';"],
    ['a private name, from Material', 'material/src/a.ts', "export { ɵb } from 'signal-forms-runtime';"],
  ])('refuses an import of %s', async (_, file, code) => {
    expect(await brokenRules(`libs/signal-forms-${file}`, code)).toEqual(['@typescript-eslint/no-restricted-imports']);
  });

  it.each([
    ['an earlier layer', "export { b } from '../expression/b';"],
    ['a type of a later layer', "export type { B } from '../tree/b';"],
  ])('allows an import of %s', async (_, code) => {
    expect(await brokenRules('libs/signal-forms-runtime/core/compile/a.ts', code)).toEqual([]);
  });

  it('refuses a cycle', async () => {
    const code = "export { typeErrors } from './type-errors.ts';";
    expect(await brokenRules('tools/workspace.ts', code)).toContain('import-x/no-cycle');
  });
});

import type { Values } from '../../config/context';
import { compilePattern, runPattern } from '../../data/pattern';
import { textOf } from '../../data/text-of';
import { isRecord, NONE, REST } from '../../data/values';
import type { Compilation } from '../../kernel/compile/compilation';
import type { FieldPlan } from '../../kernel/compile/plan';
import { engineError } from '../../kernel/tree/raw-error';
import type {} from '../arrays/keys';

declare module '../../config/field-config' {
  interface FieldConfig {
    /** For an array with `asRecord` and the key `...rest`: it holds the keys of its group that have no field, all or those that match this pattern. */
    readonly rest?: true | string;
  }
}

export function compileRest(compilation: Compilation, plan: FieldPlan, keys: true | string, place: string): void {
  const { array, asRecord, scope } = plan;
  if (!array || !asRecord || !scope || plan.isRow) return void compilation.expect(false, place, 'asRecord', keys);
  const pattern = compilePattern(keys === true ? '' : keys, 'u');
  const claims = (key: string): boolean =>
    !/^(__proto__)?$/.test(key) && !scope.members?.has(key) && runPattern(pattern, key, () => pattern.test(key));
  const claimed = (value: unknown): Values =>
    Object.fromEntries(Object.entries(value ?? NONE).filter(([key]) => claims(key)));
  array.share = (value) => (isRecord(value) ? claimed(value) : value);
  scope.traits = {
    ...scope.traits,
    rest: {
      claims,
      spread(all) {
        const values = { ...all };
        delete values[REST];
        return { ...values, ...claimed(all[REST]) };
      },
      gather: (group, patch) =>
        Object.keys(patch).some(claims) ? { ...patch, [REST]: { ...(group.draft() as Values), ...patch } } : patch,
    },
  };
  // An entry under any other key would be dropped without a word.
  for (const name of array.templates[0].members?.get(asRecord.key) ?? NONE)
    name.traits = {
      ...name.traits,
      malformed(field) {
        const key = textOf(field.draft());
        return !key || claims(key) ? undefined : engineError(scope.members?.has(key) ? 'unique' : 'pattern');
      },
    };
}

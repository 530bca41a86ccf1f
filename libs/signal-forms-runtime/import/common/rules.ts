import type { FieldConfig, ValidatorObject } from 'signal-forms-runtime/core';
import { compact } from './source-json';

const SHORTHANDS = ['email', 'min', 'max', 'minLength', 'maxLength', 'pattern'];

/** Rules as a person would write them: `min: 1` on the field where that says it all, the rest in `validators`. */
export function spellRules(rules: readonly ValidatorObject[]): Partial<FieldConfig> {
  const shorthands: Record<string, unknown> = {};
  const validators = rules.filter(({ type, value = true, ...rest }) => {
    const plain =
      SHORTHANDS.includes(type) && !(type in shorthands) && typeof value !== 'object' && !Object.keys(rest).length;
    if (plain) shorthands[type] = value;
    return !plain;
  });
  return compact({ ...shorthands, validators });
}

/** The opposite of {@link spellRules}: a field without its rules, and the rules. */
export function splitRules({ validators = [], ...field }: FieldConfig): [FieldConfig, ValidatorObject[]] {
  const entries = Object.entries(field);
  const short = entries.filter(([key]) => SHORTHANDS.includes(key));
  return [
    Object.fromEntries(entries.filter(([key]) => !SHORTHANDS.includes(key))) as unknown as FieldConfig,
    [
      ...short.map(([type, value]) => (value === true ? { type } : { type, value })),
      ...(validators as ValidatorObject[]),
    ],
  ];
}

import type { Review } from './review';

/** Rules pass over an empty field, so `equalsToField` alone lets a confirmation be left out. */
export function warnOfEmptyConfirmations({ plan, warn }: Review): void {
  for (const { validators } of plan.fields) {
    const confirms = validators.find(({ name }) => name === 'equalsToField');
    if (!confirms || validators.some(({ name, severity }) => name === 'required' && severity === 'error')) continue;
    warn(
      'empty-confirmation',
      confirms.rule.place,
      '"equalsToField" lets an empty field pass. Add "required": true, or a condition if the other field is optional.',
    );
  }
}

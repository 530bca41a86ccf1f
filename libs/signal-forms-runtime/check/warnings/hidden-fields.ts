import { ɵpathOfPlan } from 'signal-forms-runtime/core';
import type { Review } from './review';

/** A field that nothing can ever show is neither filled in nor read. */
export function warnOfHiddenFields({ plan, options, certainties, warn }: Review): void {
  const neverShown = new Set(plan.fields.filter((field) => certainties.state(field, 'hidden')));
  for (const field of neverShown) {
    if (!field.validators.some(({ name }) => name === 'required' || name === 'requiredTrue')) continue;
    warn(
      'never-shown',
      field.place,
      `"${ɵpathOfPlan(field)}" is required, but can never be shown, so nobody can fill it in.`,
    );
  }
  if (options.hiddenValues === 'kept') return;
  for (const { owner, reads, place } of plan.rules) {
    if (neverShown.has(owner)) continue;
    for (const { field } of reads) {
      if (!neverShown.has(field) || !field.settings.excludeValueIfHidden) continue;
      const advice = 'For a value that is not drawn, use the type "hidden".';
      warn(
        'reads-hidden',
        place,
        `"${ɵpathOfPlan(field)}" is always hidden, so this rule reads it as empty. ${advice}`,
      );
    }
  }
}

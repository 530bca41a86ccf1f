import type { Diagnostic, FieldKinds, FormOptions } from 'signal-forms-runtime/core';
import type { Plan } from './plan-types';
import { Certainties } from './certainties';
import { warnOfCrossedLimits } from './crossed-limits';
import { warnOfEmptyConfirmations } from './empty-confirmations';
import { warnOfFormattedValues } from './formatted-values';
import { warnOfFormlyLeftovers } from './formly-leftovers';
import { warnOfHiddenFields } from './hidden-fields';
import { warnOfMissingOptions } from './missing-options';
import type { Review } from './review';
import { warnOfServerDifferences } from './server-differences';
import { warnOfSlowPatterns } from './slow-patterns';
import { warnOfMissingLabels, warnOfMissingTranslations } from './texts';
import { warnOfWrongDefaults } from './wrong-defaults';
import { warnOfWrongProps } from './wrong-props';

/** What runs as written, but is unlikely to be meant. The plan may be of a config that has errors. */
export function findWarnings(
  plan: Plan,
  options: FormOptions,
  locales: readonly string[],
  fieldKinds: FieldKinds,
): Diagnostic[] {
  // A rule set or a default validator is compiled once for each field that uses it.
  const found = new Map<string, Diagnostic>();
  const review: Review = {
    plan,
    options,
    certainties: new Certainties(),
    warn: (code, path, message) => found.set(`${path}\n${message}`, { code, path, message, severity: 'warning' }),
  };
  warnOfCrossedLimits(review);
  warnOfWrongDefaults(review);
  warnOfMissingOptions(review);
  warnOfHiddenFields(review);
  warnOfMissingLabels(review);
  warnOfMissingTranslations(review, locales);
  warnOfSlowPatterns(review);
  warnOfServerDifferences(review);
  warnOfFormattedValues(review);
  warnOfEmptyConfirmations(review);
  warnOfWrongProps(review, fieldKinds);
  warnOfFormlyLeftovers(review);
  return [...found.values()];
}

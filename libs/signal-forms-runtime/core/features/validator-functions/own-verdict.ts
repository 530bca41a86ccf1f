import type { Services } from '../../kernel/compile/compile-feature';
import { currentReader } from '../../kernel/tree/reading';

/** Stops a validator before it reads a verdict that waits for it. Angular would leave the signals in that ring throwing for good. */
export const guardVerdict: Services['guardVerdict'] = (field, summed) => {
  const reader = currentReader();
  if (
    reader &&
    (reader.field.contains(field) || (summed && field.contains(reader.field))) &&
    reader.field.validators().some(({ rule, check, timing }) => rule === reader.rule && check.marksInside && !timing)
  )
    throw new Error(`this rule reads the verdict on "${field.path()}", which depends on the rule.`);
};

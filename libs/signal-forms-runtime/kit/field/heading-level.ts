import type { Field } from 'signal-forms-runtime/lean';
import { isOnlyRead } from './props';

/** The level of a page's, a section's or a row's heading: 2, under the application's own, and one more inside each other one. */
export function headingLevel(field: Field): number {
  const level = field.props()['headingLevel'];
  if (typeof level === 'number') return level;
  let around = field.parent;
  while (
    around &&
    !(
      around.type === 'section' ||
      (around.type === 'container' && around.parent?.role === 'array' && around.parent.config().layout !== 'table') ||
      (around.type === 'tab' && isOnlyRead(around)) ||
      (around.type === 'page' && around.label())
    )
  )
    around = around.parent;
  return around ? Math.min(6, headingLevel(around) + 1) : 2;
}

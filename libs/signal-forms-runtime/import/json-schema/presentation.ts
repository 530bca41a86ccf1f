import type { FieldConfig } from 'signal-forms-runtime/core';
import { plainText } from '../common/expression-text';
import type { Conversion, Slot } from './conversion';
import { typeOfValue } from './keywords';
import type { Shape } from './shape';

/** `billing_address` and `billingAddress` both give "Billing address". */
export function labelFromKey(key: string): string {
  const words = key
    .replace(/(?<=[a-z\d])[A-Z](?![A-Z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/(?<=[a-z])(?=[A-Z])|[_-]+/g, ' ')
    .trim();
  return words ? words[0].toUpperCase() + words.slice(1) : key;
}

/** What every field takes from its schema's annotations. */
export function presentation(shape: Shape, slot: Slot): Pick<FieldConfig, 'key' | 'label' | 'readonly' | 'props'> {
  const hint = plainText(shape.get('description'));
  return {
    key: slot.key,
    label: plainText(shape.get('title') || slot.label),
    readonly: shape.all('readOnly').includes(true) || undefined,
    props: hint ? { hint } : {},
  };
}

/** The value that a field starts with. A default that the field could not hold is reported. */
export function startValue(conversion: Conversion, shape: Shape, slot: Slot): unknown {
  const value = slot.inherited === undefined ? shape.get('default') : slot.inherited;
  if (value === undefined || value === null) return undefined;
  const type = typeOfValue(value);
  const fits = shape.choices
    ? shape.choices.some((choice) => JSON.stringify(choice.value) === JSON.stringify(value))
    : !shape.types.length || shape.types.some((each) => each === type || (each === 'number' && type === 'integer'));
  if (fits) return value;
  // In one case of several, a default that is meant for another is no mistake.
  if (!slot.oneOfSeveral) {
    const message = `The default ${JSON.stringify(value).slice(0, 60)} does not fit its own schema, and is left out.`;
    conversion.report.warn('invalid-default', shape.place, message);
  }
  return undefined;
}

/** How an empty value that may be `null` is submitted. An optional one is `null` only if somebody has cleared it. */
export function whenNullable(shape: Shape, slot: Slot): 'null' | 'clear' | undefined {
  if (!shape.nullable) return undefined;
  return slot.required.yes !== 'false' ? 'null' : slot.presenceCounts ? undefined : 'clear';
}

/** A group or a list is left out while it is empty, unless its key is required or it has a default of its own to submit. */
export function containerWhenEmpty(shape: Shape, slot: Slot): FieldConfig['whenEmpty'] {
  const nullable = whenNullable(shape, slot);
  if (nullable) return nullable;
  const start = shape.get('default');
  const hasDefault = typeof start === 'object' && start !== null && Object.keys(start).length > 0;
  return slot.required.yes === 'true' || hasDefault ? undefined : 'omit';
}

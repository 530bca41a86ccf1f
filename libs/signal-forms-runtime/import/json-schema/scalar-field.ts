import type { FieldConfig, OptionConfig, ValidatorObject } from 'signal-forms-runtime/core';
import { any, filled, flag, not, plainText } from '../common/expression-text';
import { spellRules } from '../common/rules';
import { compact } from '../common/source-json';
import type { Conversion, Slot } from './conversion';
import { patternFlags } from './keywords';
import { presentation, startValue, whenNullable } from './presentation';
import { hasType } from './schema-test';
import type { Shape } from './shape';
import type { Choice } from './value-ranges';

const NUMBER_RULES = { minimum: 'min', maximum: 'max', exclusiveMinimum: 'greaterThan', exclusiveMaximum: 'lessThan' };
const INPUT_TYPES = new Map(
  Object.entries({ email: 'email', 'idn-email': 'email', uri: 'url', url: 'url', password: 'password' }),
);
/** The pickers of a format, each with what it gives. The first whose value the patterns allow is taken. */
const PICKERS: readonly (readonly [format: string, sample: string, control: Control])[] = [
  ['date-time', '2030-01-31T09:30:00+01:00', { type: 'datetime' }],
  ['date-time', '2030-01-31T09:30:00Z', { type: 'datetime', props: { zone: 'utc' } }],
  ['time', '09:30:00+01:00', { type: 'time', withOffset: true }],
];
/** For what has to be typed as it is stored. */
const FORMAT_EXAMPLES = new Map(
  Object.entries({ 'date-time': '2030-01-31T09:30:00Z', time: '09:30:00Z', duration: 'P1DT2H' }),
);
const JSON_NAMES = {
  string: 'a text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'an object in { }',
  null: 'empty',
};
const YES_OR_NO: readonly Choice[] = [{ value: true }, { value: false }];

type Control = Partial<FieldConfig> & { readonly type: string; readonly rules?: readonly ValidatorObject[] };

export function optionsOf(choices: readonly Choice[]): OptionConfig[] {
  const nameOf = (value: unknown) =>
    typeof value === 'boolean'
      ? value
        ? 'Yes'
        : 'No'
      : typeof value === 'string'
        ? value || '(empty)'
        : JSON.stringify(value);
  return choices.map(({ value, label, description }) =>
    compact({ value, label: plainText(label || nameOf(value)), description: plainText(description) }),
  );
}

/** The field of a text, a number, a boolean or a fixed choice. */
export function scalarField(conversion: Conversion, shape: Shape, slot: Slot): FieldConfig {
  return fieldWith(controlFor(conversion, shape, slot), conversion, shape, slot);
}

/** A box that takes any value, for one that no control fits. */
export function jsonField(conversion: Conversion, shape: Shape, slot: Slot): FieldConfig {
  const isLong = shape.types.some((type) => type === 'object' || type === 'array');
  const names = shape.declared && shape.types.map((type) => JSON_NAMES[type]).join(' or ');
  const expression = any([not(filled('fieldValue')), ...shape.types.map((type) => hasType('fieldValue', type))]).yes;
  // Under a union, the schema might accept it for another branch, which has no field for it.
  const rules = names ? [{ type: 'custom', kind: 'type', expression, message: `Must be ${names}` }] : [];
  const control = { type: isLong ? 'textarea' : 'input', anyJson: true, rules };
  // An item that is left empty is `null`, unless its type rules that out.
  const isFree = slot.isItem && !shape.declared && slot.required.yes === 'true';
  return fieldWith(isFree ? { ...control, required: undefined, whenEmpty: 'keep' } : control, conversion, shape, slot);
}

function fieldWith(
  { rules = [], props, ...control }: Control,
  conversion: Conversion,
  shape: Shape,
  slot: Slot,
): FieldConfig {
  const { key, label, readonly, props: hint } = presentation(shape, slot);
  const whenEmpty = whenNullable(shape, slot);
  const field = compact<FieldConfig>({
    key,
    ...{ type: control.type, label, readonly },
    required: whenEmpty ? undefined : flag(slot.required),
    value: startValue(conversion, shape, slot),
    whenEmpty,
    ...control,
    ...spellRules(conversion.settings.rules ? rules : []),
    props: compact({ ...props, ...hint }),
  });
  if (readonly && field.required && field.value === undefined) {
    const message = 'This value is required and read-only, so the form can only be submitted with a loaded one.';
    conversion.report.warn('needs-value', shape.place, message);
  }
  // For a schema, a blank text is a text.
  return field.required && /^(input|textarea)$/.test(field.type) ? { ...field, deferToSchema: true } : field;
}

function controlFor(conversion: Conversion, shape: Shape, slot: Slot): Control {
  if (shape.choices) return choiceControl(shape, slot, shape.choices);
  const [type] = shape.types;
  if (type === 'boolean') return booleanControl(shape, slot);
  const placeholder = shape.get('placeholder') ?? shape.get('examples')?.find((each) => typeof each !== 'object');
  const control = type === 'number' || type === 'integer' ? numberControl(shape) : textControl(conversion, shape);
  return { ...control, placeholder: plainText(String(placeholder ?? '')) ?? control.placeholder };
}

function choiceControl(shape: Shape, slot: Slot, choices: readonly Choice[]): Control {
  const values = choices.map(({ value }) => value);
  const settled = slot.required.yes === 'true' && !shape.nullable;

  if (values.length === 1 && settled && !slot.clearable && !slot.isItem) {
    if (values[0] === true && (shape.get('title') || shape.get('type'))) return { type: 'checkbox' };
    const blank = values[0] === '' ? { required: undefined, whenEmpty: 'keep' as const } : {};
    return { type: 'hidden', value: values[0], label: undefined, ...blank };
  }
  const select = { type: 'select', options: optionsOf(choices) };
  if (settled && values.includes('')) return { ...select, required: undefined, whenEmpty: 'keep' };
  return { ...select, props: settled && !slot.clearable ? {} : { clearable: true } };
}

/** Our `required` on a checkbox means ticked, and JSON Schema's only that there is an answer. */
function booleanControl(shape: Shape, slot: Slot): Control {
  const { yes } = slot.required;
  // A box that was ticked and unticked looks untouched, and must switch nothing on.
  if (slot.isTrigger) return { type: 'checkbox', whenEmpty: 'clear' };
  if (slot.clearable || (yes !== 'true' && yes !== 'false')) return choiceControl(shape, slot, YES_OR_NO);
  if (yes === 'false' || shape.nullable) return { type: 'checkbox', nullable: true };
  return { type: 'checkbox', required: undefined };
}

function numberControl(shape: Shape): Control {
  const bounds = Object.entries(NUMBER_RULES).map(([keyword, type]) => ({ type, value: shape.limit(keyword) }));
  const steps = [...new Set(shape.all('multipleOf'))];
  return {
    type: 'number',
    props: { step: steps[0] },
    rules: [
      ...(shape.types[0] === 'integer' ? [{ type: 'integer' }] : []),
      ...bounds.filter(({ value }) => value !== undefined),
      ...steps.map((value) => ({ type: 'step', value })),
    ],
  };
}

function textControl(conversion: Conversion, shape: Shape): Control {
  const format = shape.get('format') ?? '';
  const lengths = ['minLength', 'maxLength'].map((type) => ({ type, value: shape.limit(type) }));
  const rules: ValidatorObject[] = [
    ...(INPUT_TYPES.get(format) === 'email' ? [{ type: 'email' }] : []),
    ...lengths.filter(({ value }) => value),
    ...[...new Set(shape.all('pattern'))].map((source) => ({
      type: 'pattern',
      value: /\\[pPu]\{|[\ud800-\udfff]/.test(source) ? { source, flags: patternFlags(source) } : source,
    })),
  ];
  if (format === 'date-object' || (format === 'date' && !conversion.settings.dateObjects)) {
    return { type: 'datepicker', rules: [{ type: 'date' }] };
  }
  const allows = (sample: string) =>
    shape.all('pattern').every((source) => new RegExp(source, patternFlags(source)).test(sample));
  const picker = PICKERS.find(([name, sample]) => name === format && allows(sample));
  if (picker) return picker[2];
  if (format === 'binary') {
    const message = 'A file is not JSON, so this is a text field. fromOpenApi makes a file field of it.';
    conversion.report.warn('approximated', shape.place, message);
  }
  if (format === 'textarea') return { type: 'textarea', rules };
  return { type: 'input', props: { type: INPUT_TYPES.get(format) }, placeholder: FORMAT_EXAMPLES.get(format), rules };
}

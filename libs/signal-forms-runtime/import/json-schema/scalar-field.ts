import type { FieldConfig, OptionConfig, ValidatorObject } from 'signal-forms-runtime/core';
import { flag, plainText } from '../common/expression-text';
import { spellRules } from '../common/rules';
import { compact } from '../common/source-json';
import type { Conversion, Slot } from './conversion';
import { patternFlags } from './keywords';
import { nullWhenEmpty, presentation, startValue } from './presentation';
import type { Shape } from './shape';
import type { Choice } from './value-ranges';

const NUMBER_RULES = { minimum: 'min', maximum: 'max', exclusiveMinimum: 'greaterThan', exclusiveMaximum: 'lessThan' };
const INPUT_TYPES = new Map(
  Object.entries({ email: 'email', 'idn-email': 'email', uri: 'url', url: 'url', password: 'password' }),
);
/** These want seconds and a zone, which no picker gives, so an example shows how to type them. */
const FORMAT_EXAMPLES = new Map(
  Object.entries({ 'date-time': '2030-01-31T09:30:00Z', time: '09:30:00Z', duration: 'P1DT2H' }),
);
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
  const { rules = [], props, ...control } = controlFor(conversion, shape, slot);
  const { key, label, readonly, props: hint } = presentation(shape, slot);
  const isNull = nullWhenEmpty(shape, slot);
  const field = compact<FieldConfig>({
    key,
    ...{ type: control.type, label, readonly },
    required: isNull ? undefined : flag(slot.required),
    value: startValue(conversion, shape, slot),
    whenEmpty: isNull ? 'null' : undefined,
    ...control,
    ...spellRules(conversion.settings.rules ? rules : []),
    props: compact({ ...props, ...hint }),
  });
  if (readonly && field.required && field.value === undefined) {
    const message = 'This value is required and read-only, so the form can only be submitted with a loaded one.';
    conversion.report.warn('needs-value', shape.place, message);
  }
  return field;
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

  if (values.length === 1 && settled && !slot.clearable) {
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
  if (format === 'binary') {
    const message = 'A file is not JSON, so this is a text field. Override it with a "file" field, which holds a list.';
    conversion.report.warn('approximated', shape.place, message);
  }
  if (format === 'textarea') return { type: 'textarea', rules };
  return { type: 'input', props: { type: INPUT_TYPES.get(format) }, placeholder: FORMAT_EXAMPLES.get(format), rules };
}

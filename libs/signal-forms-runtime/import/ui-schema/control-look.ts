import type { FieldConfig } from 'signal-forms-runtime/core';
import { plainText } from '../common/expression-text';
import { compact, isObject } from '../common/source-json';
import type { Settings } from '../common/settings';

type Change = Partial<FieldConfig> | false | undefined;

/** Our picker for a format, and the option that names another way to store its value than the picker's. */
const PICKERS = new Map([
  ['date', { type: 'datepicker', option: 'dateSaveFormat', stored: /^YYYY-MM-DD$/ }],
  ['time', { type: 'time', option: 'timeSaveFormat', stored: /^HH:mm(:ss)?$/ }],
  ['date-time', { type: 'datetime', option: 'dateTimeSaveFormat', stored: /^YYYY-MM-DDTHH:mm:ssZ$/ }],
]);

/** An element's label, or `false` if it asks for none. */
export function labelOf(element: Settings): string | false | undefined {
  const label = element.any('label');
  if (label === false || label === '' || (isObject(label) && label['show'] === false)) return false;
  return plainText(isObject(label) ? label['text'] : label);
}

/** A field as a Control's label and options want it. An option that does not suit its type stays unread, to be reported. */
export function withLook(field: FieldConfig, label: string | false | undefined, options: Settings): FieldConfig {
  if (field.type === 'hidden') return field;
  const changes = [labelChange(field, label), controlChange(field, options), commonChange(field, options)];
  return changes.reduce<FieldConfig>(
    (result, change) =>
      change ? compact({ ...result, ...change, props: compact({ ...result.props, ...change.props }) }) : result,
    field,
  );
}

function labelChange({ type, label: own, meta }: FieldConfig, label: string | false | undefined): Change {
  if (label !== false) return label !== undefined && { label };
  // A control keeps its name for screen readers.
  const isNamed = typeof own === 'string' && !/^(group|array|container)$/.test(type);
  return { label: undefined, meta: isNamed ? { ...meta, 'aria-label': own } : meta };
}

function commonChange({ type }: FieldConfig, options: Settings): Change {
  // A hint always shows here.
  options.flag('showUnfocusedDescription');
  const placeholder = /^(group|array|container)$/.test(type) ? undefined : plainText(options.text('placeholder'));
  const props = compact({ hideRequiredMarker: options.flag('hideRequiredAsterisk') || undefined });
  return compact({ placeholder, props });
}

function controlChange(field: FieldConfig, options: Settings): Change {
  switch (field.type) {
    case 'input':
      // A field that takes any JSON has to stay a text box.
      return 'anyJson' in field ? options.flag('multi') && { type: 'textarea' } : textChange(options);
    case 'datepicker':
    case 'time':
    case 'datetime':
      return void options.text('format');
    case 'number':
      return options.flag('slider') && sliderChange(field, options);
    case 'checkbox':
      return options.flag('toggle') && { type: 'toggle' };
    case 'select':
      return selectChange(field, options);
    case 'multi-checkbox':
      return options.text('orientation') === 'horizontal' && { props: { optionLayout: 'row' } };
    case 'array':
      return compact({
        reorderable: options.flag('showSortButtons') || undefined,
        addButton: options.flag('disableAdd') ? false : undefined,
        removeButton: options.flag('disableRemove') ? false : undefined,
      } as const);
    default:
      return undefined;
  }
}

function textChange(options: Settings): Change {
  if (options.flag('multi')) return { type: 'textarea', props: { type: undefined } };
  const suggestions = options.list('suggestion')?.filter((each) => typeof each === 'string');
  if (suggestions?.length) {
    const offered = [...new Set(suggestions)].map((value) => ({ value, label: plainText(value) }));
    return { type: 'autocomplete', options: offered, other: {}, props: { type: undefined } };
  }
  const format = options.text('format');
  if (format === undefined) return undefined;
  if (/^(password|email|tel|url|search)$/.test(format)) return { props: { type: format } };
  const picker = PICKERS.get(format);
  if (!picker) return void options.warn('unsupported', 'format', `A text has no format "${format}".`);
  const stored = options.text(picker.option);
  if (stored === undefined || picker.stored.test(stored)) return { type: picker.type };
  options.warn('approximated', picker.option, `No picker stores a value as "${stored}", so this is a text field.`);
  return { placeholder: plainText(stored) };
}

function sliderChange({ min, max, props }: FieldConfig, options: Settings): Change {
  const step = Number(props?.['step'] ?? 0);
  if (min === undefined || max === undefined || (step && min % step)) {
    const message = 'A slider needs a "minimum" that is one of its steps, and a "maximum". This is a number field.';
    return void options.warn('approximated', 'slider', message);
  }
  // Unless it is nullable, a slider that nobody has moved holds its low end.
  const ends = { min: undefined, max: undefined, minValue: min, maxValue: max };
  return { type: 'slider', ...ends, nullable: true, props: { thumbLabel: true } };
}

function selectChange({ props }: FieldConfig, options: Settings): Change {
  const searches = options.flag('autocomplete');
  if (props?.['multiple'] || options.text('format') !== 'radio') return searches && { type: 'autocomplete' };
  return { type: 'radio', props: { optionLayout: options.text('orientation') === 'vertical' ? 'column' : 'row' } };
}

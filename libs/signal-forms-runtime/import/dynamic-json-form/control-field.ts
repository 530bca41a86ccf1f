import type { FieldConfig, Logic } from 'signal-forms-runtime/core';
import { any, flag, NEVER, plainText, type Test } from '../common/expression-text';
import type { Settings } from '../common/settings';
import { compact, type JsonObject } from '../common/source-json';
import { readConditions } from './conditions';
import type { Control, Controls } from './controls';
import { maskOf } from './input-mask';
import { optionSource, optionsWithOwnKeys, staticOptions } from './options';
import { validationOf } from './validators';

const TYPES = new Map(
  Object.entries({
    text: 'input',
    textMask: 'input',
    password: 'input',
    email: 'input',
    number: 'number',
    textarea: 'textarea',
    select: 'select',
    dropdown: 'select',
    radio: 'radio',
    checkbox: 'multi-checkbox',
    switch: 'toggle',
    range: 'slider',
    date: 'datepicker',
  }),
);

/** The field of one control, with all that is inside it. */
export function controlField(controls: Controls, control: Control): FieldConfig {
  const { key, settings, children } = control;
  const mask = children.size ? {} : maskOf(settings.object('inputMask'));
  const own: FieldConfig = children.size
    ? { type: 'group', fields: [...children.values()].map((child) => controlField(controls, child)) }
    : leafOf(controls, settings, mask.field);
  const label = [plainText(settings.text('label')), own.label].filter((text) => text).join(': ') || undefined;
  const conditions = readConditions(controls, settings.object('conditions'));
  const validation = validationOf(settings, own.type, conditions, mask.rules ?? []);
  const layout = settings.object('layout');
  const collapsible = layout.text('contentCollapsible');
  const { fields, props, ...rest } = own;

  const field = compact<FieldConfig>({
    key,
    ...{ type: own.type, label },
    ...rest,
    label,
    className: layout.text('hostClass'),
    readonly: settings.flag('readonly') || own.readonly,
    ...stateOf(settings, conditions),
    ...validation,
    logic: actionsOf(settings, conditions),
    props: compact({ hint: plainText(settings.text('description')), ...props }),
    fields,
  });
  layout.finish();
  settings.finish();
  if (!collapsible) return field;
  // A leaf keeps its label, which names its control.
  const inner = children.size ? compact({ ...field, label: undefined }) : field;
  const hidden = field.validateWhenHidden ? undefined : field.hidden;
  return compact({
    type: 'section',
    label: label ?? plainText(key),
    hidden,
    props: { expanded: collapsible !== 'collapse' },
    fields: [inner],
  });
}

function take(conditions: Map<string, Test>, name: string): Test {
  const test = conditions.get(name) ?? NEVER;
  conditions.delete(name);
  return test;
}

/** In the source, the flag `hidden` only stops the drawing, while a hidden or disabled control's value leaves the form's. */
function stateOf(settings: Settings, conditions: Map<string, Test>): Partial<FieldConfig> {
  const [hidden, disabled] = [take(conditions, 'control.hidden'), take(conditions, 'control.disabled')];
  const undrawn = settings.flag('hidden');
  const off = flag(undrawn ? any([hidden, disabled]) : disabled);
  return {
    ...(undrawn ? { hidden: true, excludeValueIfHidden: false, validateWhenHidden: true } : { hidden: flag(hidden) }),
    ...(off && { disabled: off, excludeValueIfDisabled: true }),
  };
}

function actionsOf(settings: Settings, conditions: ReadonlyMap<string, Test>): Logic[] {
  const source = settings.object('conditions');
  return [...conditions].flatMap(([action, { yes }]): Logic[] => {
    if (/^(async)?validator\./i.test(action)) {
      source.warn('unsupported', action, 'The control lists no such validator, so this condition switches nothing.');
      return [];
    }
    source.warn(
      'needs-function',
      action,
      `Register "${action}" in customFnConfig.actions. Until then it does not run.`,
    );
    return [{ type: 'action', condition: yes, action }];
  });
}

function leafOf(controls: Controls, settings: Settings, masked: Partial<FieldConfig> = {}): FieldConfig {
  const name = settings.text('type') ?? 'text';
  if (!TYPES.has(name)) {
    settings.warn(
      'approximated',
      'type',
      `"${name}" is a component of your own, and is a text field here. Give its type in "overrides".`,
    );
  }
  const plain = TYPES.get(name) ?? 'input';
  const takesMask = plain === 'input' || plain === (masked.type ?? 'textarea');
  if (!takesMask && Object.keys(masked).length)
    settings.warn('unsupported', 'inputMask', `A ${name} takes no such mask.`);
  const base = { type: plain, ...(takesMask && masked) };
  const field = /^(select|radio|multi-checkbox|toggle)$/.test(base.type)
    ? choiceOf(controls, settings, base.type)
    : base;

  const given = settings.any('value');
  const value = field.type === 'datepicker' ? dayOf(settings, 'value') : given;
  const { props, ...rest } = propsOf(settings.object('props'), field.type);
  const isList = field.type === 'multi-checkbox' || props?.['multiple'] === true;
  return {
    ...field,
    // The source fills an empty checkbox with `false`, be it one box or several.
    value: isList && !Array.isArray(value) ? (value ? [value] : undefined) : (value ?? field.value),
    nullable: /^(input|textarea|checkbox|slider)$/.test(field.type) || undefined,
    ...rest,
    props: {
      type: field.type === 'input' && /^(password|email)$/.test(name) ? name : undefined,
      ...field.props,
      ...props,
    },
  };
}

function choiceOf(controls: Controls, settings: Settings, type: string): FieldConfig {
  const source = settings.object('options');
  const items = source.objects('data');
  const options = staticOptions(items);
  const optionsFrom = type === 'toggle' ? undefined : optionSource(controls, source);
  const labelPosition = source.text('labelPosition');
  const binary = type === 'toggle' || (type === 'multi-checkbox' && options.length === 1 && !optionsFrom);
  const optionLayout = source.text('layout');
  const first = !binary && !optionsFrom && source.flag('autoSelectFirst') ? options.at(0)?.value : undefined;
  const whole = binary || optionsFrom ? undefined : optionsWithOwnKeys(items);
  for (const settings of whole ? [source] : [...items, source]) settings.finish();
  if (binary)
    return { type: type === 'toggle' ? type : 'checkbox', label: options.at(0)?.label, props: { labelPosition } };
  return {
    type,
    value: first,
    options: !whole && (options.length || !optionsFrom) ? options : undefined,
    optionsFrom: optionsFrom ?? whole,
    props: type === 'select' ? {} : { labelPosition, optionLayout },
  };
}

/** `Date(…)`, an ISO text or a calendar day, as a calendar day. */
function dayOf(settings: Settings, key: string): string | undefined {
  const given = settings.any(key);
  if (given === undefined || given === '') return undefined;
  const text = typeof given === 'string' ? given.trim().replace(/^Date\(\s*["']?(.*?)["']?\s*\)$/, '$1') : '';
  const [, year, month, day] = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?!\d)/.exec(text) ?? [];
  // Without a year in front, the text is read as the source reads it, in local time.
  const date = year ? new Date(+year, +month - 1, +day) : new Date(/\d{4}/.test(text) ? text : NaN);
  const parts = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  if (parts[0] >= 1000 && parts[0] <= 9999 && (!year || parts[1] === +month))
    return parts.map((part) => String(part).padStart(2, '0')).join('-');
  settings.error(key, `${JSON.stringify(given)} is no date, and is left out.`);
  return undefined;
}

/** The source hands `props` to its widget. These are the ones that our controls have too. */
function propsOf(source: Settings, type: string): Partial<FieldConfig> {
  const field: JsonObject = {
    placeholder: plainText(source.text('placeholder')),
    readonly: source.flag('readonly') || undefined,
  };
  const props: JsonObject = {};
  if (type === 'datepicker') {
    field['minDate'] = dayOf(source, 'min') ?? dayOf(source, 'minDate');
    field['maxDate'] = dayOf(source, 'max') ?? dayOf(source, 'maxDate');
  } else if (type === 'slider') {
    Object.assign(field, {
      minValue: source.number('min'),
      maxValue: source.number('max'),
      step: source.number('step'),
    });
    props['thumbLabel'] = [source.flag('showCurrentValue'), source.flag('discrete')].includes(true) || undefined;
  } else if (type === 'number') {
    props['step'] = source.number('step');
  } else if (type === 'textarea') {
    Object.assign(props, { rows: source.number('rows'), cols: source.number('cols') });
  } else if (type === 'select') {
    props['multiple'] = source.flag('multiple');
  }
  source.finish();
  return compact({ ...field, props: compact(props) });
}

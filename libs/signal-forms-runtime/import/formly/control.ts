import { ɵisBuiltInType, type FieldConfig } from 'signal-forms-runtime/core';
import { isUsableKey, plainText } from '../common/expression-text';
import { compact, isObject, type JsonObject } from '../common/source-json';
import type { Settings } from '../common/settings';
import { choicesOf, fixedOptions } from './choices';
import type { FieldRules } from './field-rules';
import { isTickMap, type SourceField } from './source-fields';
import { namedRules, rulesOf } from './validation';

/** The props of formly's Material kit that ours has under the same name. */
const SAME_PROPS =
  /^(appearance|floatLabel|color|subscriptSizing|hideRequiredMarker|labelPosition|thumbLabel|indeterminate)$/;
const TAKES_OPTIONS = /^(select|autocomplete|radio|multi-checkbox|chips|ranking)$/;
/** Formly's model has no value for these until the user gives one, so that `model.agreed === false` does not hold before. */
const STARTS_UNSET = /^(input|textarea|checkbox|toggle|slider)$/;

const isOwnType = (type: string) => !ɵisBuiltInType(type) && !/^(datetime|rating|ranking|signature)$/.test(type);

/** What is particular to a field that holds one value. */
export function controlOf(field: SourceField, rules: FieldRules): Partial<FieldConfig> {
  const { settings, props, base } = field;
  const { type } = base;
  const { validators, asyncValidators } = namedRules(settings);
  const required = rules.state('required');
  if (isTickMap(field)) {
    const some = compact({
      type: 'filledCount',
      value: { min: 1 },
      kind: 'required',
      when: required === true ? undefined : required,
    });
    return {
      type: 'group',
      fields: ticksOf(props),
      validators: [...(required ? [some] : []), ...validators],
      asyncValidators,
    };
  }
  if (required && /^(checkbox|toggle)$/.test(type))
    props.warn(
      'approximated',
      'required',
      'Here the box has to be ticked. Formly also accepts one that was ticked and unticked.',
    );
  if (type === 'multi-checkbox' && props.text('type') !== 'array' && settings.any('type') === 'multicheckbox')
    props.warn('approximated', 'type', 'With options from an expression, the value is a list and not an object.');

  const { props: own, ...particular } = byType(type, props, rules);
  const control = {
    placeholder: plainText(props.text('placeholder')),
    required,
    nullable: STARTS_UNSET.test(type) || undefined,
    ...particular,
    ...rulesOf(field, type, rules, validators),
    asyncValidators,
    tabIndex: props.number('tabindex'),
    meta: attributesOf(props),
  };
  const passed = props.keys.filter((key) => SAME_PROPS.test(key) || (isOwnType(type) && !FORMLYS_OWN.test(key)));
  return { ...control, props: { ...Object.fromEntries(passed.map((key) => [key, props.any(key)])), ...own } };
}

/** The props that formly's core reads. Any other is handed on to a type that the application registers. */
const FORMLYS_OWN =
  /^(label|placeholder|description|required|disabled|readonly|min|max|minLength|maxLength|pattern|tabindex|attributes|options|\w+Prop)$/;

function byType(type: string, props: Settings, rules: FieldRules): Partial<FieldConfig> {
  if (TAKES_OPTIONS.test(type) || (isOwnType(type) && props.keys.includes('options'))) {
    const multiple = /^(select|autocomplete)$/.test(type) ? props.flag('multiple') : undefined;
    return { ...choicesOf(props, rules.expression('props.options')), props: { multiple: multiple || undefined } };
  }
  switch (type) {
    case 'input':
      return { props: addonsOf(props) };
    case 'number':
      return { props: { step: props.any('step') === 'any' ? undefined : props.number('step'), ...addonsOf(props) } };
    case 'textarea':
      // Ours always grows with its text.
      props.flag('autosize');
      return {
        props: {
          rows: props.number('rows') ?? props.number('autosizeMinRows'),
          maxRows: props.number('autosizeMaxRows'),
        },
      };
    case 'slider':
      return {
        ...{ minValue: props.number('min') ?? 0, maxValue: props.number('max') ?? 100, step: props.number('step') },
        props: { thumbLabel: props.flag('discrete') },
      };
    case 'file':
      return { multiple: props.flag('multiple'), accept: props.text('accept') };
    default:
      return {};
  }
}

function addonsOf(props: Settings): JsonObject {
  const sides = [
    ['addonLeft', 'prefix', 'icon'],
    ['addonRight', 'suffix', 'suffixIcon'],
  ];
  return Object.fromEntries(
    sides.flatMap(([key, text, icon]) => {
      const addon = props.object(key);
      const entries = [
        [text, plainText(addon.text('text'))],
        [icon, addon.text('icon')],
      ];
      addon.finish();
      return entries;
    }),
  );
}

function attributesOf(props: Settings): FieldConfig['meta'] {
  const attributes = props.object('attributes');
  const entries = attributes.keys.map((name) => [name, attributes.any(name)]);
  const plain = entries.filter(([, value]) => value !== undefined && !isObject(value) && !Array.isArray(value));
  return plain.length ? Object.fromEntries(plain) : undefined;
}

function ticksOf(props: Settings): FieldConfig[] {
  const options = new Map(fixedOptions(props).map((option) => [String(option.value), option]));
  return [...options].flatMap(([key, { label, disabled }]) => {
    if (isUsableKey(key)) return compact({ key, type: 'checkbox', label, nullable: true, disabled });
    props.warn('invalid-key', 'options', `"${key}" cannot be a key, so this option is left out.`);
    return [];
  });
}

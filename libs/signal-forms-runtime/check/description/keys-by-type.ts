import type { FieldConfig } from 'signal-forms-runtime/core';

type Key = keyof FieldConfig;

const ANY: Key[] = [
  ...(['type', 'key', 'label', 'labelHtml', 'props', 'meta', 'className', 'col', 'tabIndex', 'on'] as const),
  ...(['wrappers', 'skipAutoWrappers', 'skipDefaultWrappers', 'hidden', 'disabled', 'readonly', 'logic'] as const),
  ...(['validateWhenHidden', 'excludeValueIfHidden', 'excludeValueIfDisabled', 'excludeValueIfReadonly'] as const),
];
const CHECKED: Key[] = [
  ...ANY,
  ...([
    'required',
    'validators',
    'asyncValidators',
    'debounceMs',
    'validationMessages',
    'validateWhenDisabled',
  ] as const),
  ...(['schema', 'schemas', 'showErrors', 'errorDisplay', 'updateOn'] as const),
];
const HOLDING: Key[] = [...CHECKED, 'value', 'nullable', 'transient', 'whenEmpty', 'loadExpression', 'derivation'];
const LENGTH: Key[] = ['minLength', 'maxLength'];
const VALUE: Key[] = [...HOLDING, ...LENGTH, 'placeholder', 'addons', 'email', 'min', 'max', 'pattern'];
const CHOICE: Key[] = [...VALUE, 'options', 'optionsFrom', 'compareBy'];
const BUTTON: Key[] = [...ANY, 'action', 'validate', 'event', 'eventArgs'];

const rowButtons = (...names: string[]) => names.flatMap((name) => [`${name}-array-item`, `${name}ArrayItem`]);

/** The built-in field types, and the keys that each takes. A type of the host's takes any key. */
export const KEYS_BY_TYPE: readonly (readonly [types: readonly string[], keys: readonly Key[]])[] = [
  [['input'], [...VALUE, 'mask', 'step']],
  [['textarea'], [...VALUE, 'mask']],
  [['number'], [...VALUE, 'step']],
  [['slider'], [...VALUE, 'minValue', 'maxValue', 'step']],
  [['checkbox', 'toggle', 'time', 'hidden'], VALUE],
  [
    ['select', 'autocomplete'],
    [...CHOICE, 'multiple'],
  ],
  [['radio', 'multi-checkbox', 'chips'], CHOICE],
  [
    ['datepicker', 'daterange'],
    [...VALUE, 'minDate', 'maxDate', 'startAt'],
  ],
  [['file'], [...VALUE, 'accept', 'multiple', 'upload']],
  [['group'], [...HOLDING, 'fields']],
  [
    ['array'],
    [
      ...HOLDING,
      ...LENGTH,
      ...(['fields', 'template', 'addButton', 'removeButton', 'rowKey', 'rowSchema'] as const),
      ...(['reorderable', 'duplicable', 'layout', 'asRecord'] as const),
    ],
  ],
  [
    ['row', 'container', 'section', 'page'],
    [...CHECKED, 'fields'],
  ],
  [['variant'], [...CHECKED, 'by', 'cases']],
  [['text', 'html', 'spacer', 'review', 'error-summary'], ANY],
  [['submit', 'next', 'previous'], BUTTON],
  [['button'], [...BUTTON, 'arrayKey', 'template', 'index']],
  [rowButtons('add', 'prepend'), [...BUTTON, 'arrayKey', 'template']],
  [rowButtons('insert'), [...BUTTON, 'arrayKey', 'template', 'index']],
  [rowButtons('remove', 'pop', 'shift'), [...BUTTON, 'arrayKey']],
];

const keysOfType = new Map(KEYS_BY_TYPE.flatMap(([types, keys]) => types.map((type) => [type, new Set<string>(keys)])));

/** The keys of a built-in type. */
export const keysOf = (type: unknown): ReadonlySet<string> | undefined => keysOfType.get(type as string);

export const typesWith = (key: string): string[] =>
  [...keysOfType].flatMap(([type, keys]) => (keys.has(key) && !type.endsWith('ArrayItem') ? [type] : []));

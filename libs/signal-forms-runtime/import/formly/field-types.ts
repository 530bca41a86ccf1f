import type { FieldConfig } from 'signal-forms-runtime/core';
import type { Settings } from '../common/settings';

/** An application's own types, each as a type of ours or as the part of a field that it stands for. */
export type FormlyTypes = Readonly<Record<string, string | Partial<FieldConfig>>>;

const table = (entries: Record<string, string | FieldConfig>) =>
  new Map(Object.entries(entries).map(([name, ours]) => [name, typeof ours === 'string' ? { type: ours } : ours]));

/** An `input` by its `props.type`. */
const INPUTS = table({
  text: 'input',
  ...Object.fromEntries(
    ['email', 'password', 'search', 'tel', 'url'].map((type) => [type, { type: 'input', props: { type } }]),
  ),
  number: 'number',
  range: 'slider',
  date: 'datepicker',
  time: 'time',
  'datetime-local': { type: 'datetime', props: { zone: false } },
  file: 'file',
  hidden: 'hidden',
});

/** The types of formly's UI kits, and the names that its guides give to types of one's own. */
const CONTROLS = new Map([
  ...INPUTS,
  ...table({
    textarea: 'textarea',
    'text-area': 'textarea',
    integer: 'number',
    checkbox: 'checkbox',
    boolean: 'checkbox',
    toggle: 'toggle',
    switch: 'toggle',
    radio: 'radio',
    select: 'select',
    'native-select': 'select',
    enum: 'select',
    autocomplete: 'autocomplete',
    multicheckbox: 'multi-checkbox',
    slider: 'slider',
    datepicker: 'datepicker',
    datetime: 'datetime',
    button: 'button',
  }),
]);

const CONTAINERS = table({ 'formly-group': 'container', object: 'container', tabs: 'tabs', stepper: 'page' });

/** What the application says that a field's type is. */
export function givenType(settings: Settings, types: FormlyTypes): Partial<FieldConfig> {
  const name = settings.text('type');
  const given = name !== undefined && Object.hasOwn(types, name) ? types[name] : undefined;
  return typeof given === 'string' ? { type: given } : { ...given };
}

/** The type of a field that has a `fieldGroup`. `page` says that each of its children is one. */
export function containerType(settings: Settings): FieldConfig {
  const name = settings.text('type') ?? 'formly-group';
  return CONTAINERS.get(name) ?? standIn(settings, name, 'container', 'a plain group');
}

export function arrayType(settings: Settings): FieldConfig {
  const name = settings.text('type') ?? 'array';
  return /^(array|repeat.*)$/.test(name) ? { type: 'array' } : standIn(settings, name, 'array', 'a list of rows');
}

export function controlType(settings: Settings, props: Settings): FieldConfig {
  const name = settings.text('type');
  // Formly keeps the value of such a field, and draws nothing.
  if (name === undefined) return { type: 'hidden' };
  if (/^(input|string|text-field)$/.test(name)) return inputType(props);
  const known = CONTROLS.get(name);
  if (known) return known;
  if (props.keys.includes('options')) return standIn(settings, name, 'select', 'a select');
  return { ...standIn(settings, name, 'input', 'a text field'), ...inputType(props) };
}

function inputType(props: Settings): FieldConfig {
  const name = props.text('type') ?? 'text';
  if (!INPUTS.has(name)) props.warn('approximated', 'type', `An input of the type "${name}" is a text field here.`);
  return INPUTS.get(name) ?? { type: 'input' };
}

function standIn(settings: Settings, name: string, type: string, what: string): FieldConfig {
  const sort = name.startsWith('#') ? 'preset' : 'type';
  settings.warn('approximated', 'type', `"${name}" is a ${sort} of your own, and is ${what} here. Name it in "types".`);
  return { type };
}

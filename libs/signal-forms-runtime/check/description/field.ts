import type {
  AddonConfig,
  ArrayButton,
  Col,
  FieldConfig,
  Mask,
  RowConfig,
  ShowErrors,
  UpdateOn,
  UploadConfig,
  Values,
  WrapperConfig,
} from 'signal-forms-runtime/core';
import * as v from 'valibot';
import { option, optionsFrom } from './choices';
import { keysOf, typesWith } from './keys-by-type';
import {
  anything,
  boolean,
  code,
  count,
  duration,
  either,
  isFunction,
  list,
  map,
  mustBe,
  named,
  needed,
  number,
  object,
  off,
  oneOf,
  openObject,
  optional,
  string,
  unknownKey,
  type Keys,
  type Part,
} from './parts';
import { action, condition, http, logic, ruleSetUse, schemas, validators } from './rules';
import { messages, text } from './text';

export const updateOn = named(
  'UpdateOn',
  either<UpdateOn>({
    string: oneOf('change', 'blur', 'submit'),
    object: object<{ debounceMs: number }>({ debounceMs: needed(duration, 'The pause after the last keystroke.') }),
  }),
);

export const showErrors = either<ShowErrors>(
  { string: oneOf('touched', 'dirty', 'idle', 'submitted', 'always') },
  isFunction,
);

export const wrappers = named(
  'Wrappers',
  either<WrapperConfig[] | null>({
    list: list(
      openObject<WrapperConfig>({ type: needed(string, "The wrapper's name. The other keys are its inputs.") }),
    ),
    null: v.null(),
  }),
);

/** A UI kit may read any prop, so these are offered to editors and none is checked. */
export const props = named(
  'Props',
  openObject<Values>(
    Object.fromEntries(
      Object.entries({
        hint: 'Help under the control.',
        type: 'For an `input`: `text`, `email`, `password`, `number`, `tel`, `url` or `search`.',
        multiple: 'For a `select` or an `autocomplete`: the value is a list.',
        decimals: 'For a `number`: the digits after the point.',
        currency: 'For a `number`: a code such as `EUR`.',
        step: 'For a `number` or a `slider`: the size of a step.',
        rows: 'For a `textarea`: its height in lines.',
        prefix: 'Text before the value.',
        suffix: 'Text after the value.',
        counter: 'Shows how many characters are used.',
        clearable: 'Shows a button that empties the field.',
        optionLayout: 'How the options of a `radio` or a `multi-checkbox` are laid out.',
        icon: "An icon's name.",
        elementType: 'For a `text`: `p`, `span` or `h1` to `h6`.',
      }).map(([key, description]) => [key, optional(anything, description)]),
    ),
  ),
);

const inTwelve = mustBe('from 1 to 12');
const columns = v.pipe(number, v.minValue(1, inTwelve), v.maxValue(12, inTwelve));
const col = either<Col>({
  number: columns,
  object: object<Exclude<Col, number>>({
    xs: optional(columns, 'In a form of any width.'),
    sm: optional(columns, 'In a small form, or a wider one.'),
    md: optional(columns, 'In a medium form, or a wider one.'),
    lg: optional(columns, 'In a large form, or a wider one.'),
    xl: optional(columns, 'In a very large form.'),
  }),
});

const flagOrSignal = either({ boolean }, isFunction);
const addon = named(
  'Addon',
  openObject<AddonConfig>({
    slot: needed(oneOf('prefix', 'suffix'), 'Before or after the text.'),
    type: needed(string, '`text`, `mat-icon`, `mat-button`, `template`, `component`, or a type of the UI kit.'),
    className: optional(string, 'CSS classes.'),
    hidden: optional(flagOrSignal, 'Not drawn.'),
    disabled: optional(flagOrSignal, 'Cannot be pressed.'),
    text: optional(text, 'For `text`, what it shows.'),
    label: optional(text, "A button's text."),
    ariaLabel: optional(text, 'The name for screen readers.'),
    icon: optional(string, "An icon's name."),
    preset: optional(oneOf('clear', 'reset', 'paste', 'copy', 'toggle-password-visibility'), 'A built-in action.'),
    actionRef: optional(string, 'A name in `customFnConfig.actions`.'),
    action: optional(action, 'The action, by name or as a function.'),
  }),
);

const mask = either<Mask>({
  string,
  object: object<Exclude<Mask, string>>({
    pattern: optional(string, '`0` is a digit, `A` and `a` a letter, `*` either, `[…]` optional, and `\\` escapes.'),
    expression: optional(string, 'An expression that gives the pattern.'),
    store: optional(oneOf('raw', 'masked'), "Whether the value holds the pattern's fixed characters."),
  }),
});

const upload = object<UploadConfig>({
  http: optional(http, 'The request that takes a file.'),
  name: optional(string, 'A name in `customFnConfig.uploaders`.'),
  valueExpression: optional(string, "An expression over `response` that gives the file's `ref`."),
  timeoutMs: optional(duration, 'How long an upload may make no progress.'),
});

const arrayButton = named(
  'ArrayButton',
  either<ArrayButton>({
    boolean: off,
    object: object<Exclude<ArrayButton, false>>({
      label: optional(text, "The button's text."),
      props: optional(props, 'Settings of the button.'),
    }),
  }),
);

const day = either<string | Date | null>({ string, null: v.null() }, (value) => value instanceof Date);
const inner: Part<FieldConfig> = v.lazy(() => field);
const row = either<RowConfig>({ object: inner, list: list(inner) });

export const fieldKeys: Keys<FieldConfig> = {
  type: needed(string, 'A built-in field type, or one that the application registers.'),
  key: optional(string, "The value's name. Layouts, texts and buttons need none."),

  label: optional(text, 'The name that the user sees. For a `text` or a button, its content.'),
  labelHtml: optional(text, 'The label as HTML, which is sanitized.'),
  placeholder: optional(text, 'Shown while the control is empty.'),
  props: optional(props, 'Settings of the control, over `defaultProps`.'),
  meta: optional(
    map(v.optional(either<string | number | boolean>({ string, number, boolean }))),
    'Attributes of the native control. Handlers and URLs are not set.',
  ),
  className: optional(string, 'CSS classes.'),
  col: optional(col, "The width in columns of twelve, or columns by the form's width."),
  tabIndex: optional(number, "The control's `tabindex`."),
  wrappers: optional(wrappers, 'Components around the field, outermost first. `null` for none.'),
  skipAutoWrappers: optional(boolean, "Leaves out the wrappers that are registered for the field's type."),
  skipDefaultWrappers: optional(boolean, "Leaves out the config's `defaultWrappers`."),
  addons: optional(list(addon), 'Texts, icons and buttons inside the control.'),

  hidden: optional(condition, 'While this holds, the field is not drawn, validated or submitted.'),
  disabled: optional(condition, 'While this holds, the field takes no edit and is not validated.'),
  readonly: optional(condition, 'While this holds, the field takes no edit.'),
  required: optional(condition, 'While this holds, the field must be filled in.'),
  logic: optional(list(logic), 'States, derivations and actions.'),
  derivation: optional(either({ string }, isFunction), 'An expression that gives the value.'),
  on: optional(map(action), 'Actions by event: `change`, `focus`, `blur`, `click` or any DOM event.'),

  value: optional(anything, 'The default value. For an array with a `template`, its starting rows.'),
  nullable: optional(boolean, 'The empty value is `null`.'),
  whenEmpty: optional(oneOf('keep', 'omit', 'null'), 'How it is submitted while there is nothing in it.'),
  loadExpression: optional(string, 'Gives the value when a load lacks it. It reads `loaded`, what came for the group.'),
  transient: optional(boolean, 'Rules can read the value, and it is never submitted.'),
  updateOn: optional(updateOn, 'When an edit reaches the value.'),
  excludeValueIfHidden: optional(boolean, 'With `false`, the value is submitted while hidden.'),
  excludeValueIfDisabled: optional(boolean, 'The value is not submitted while disabled.'),
  excludeValueIfReadonly: optional(boolean, 'The value is not submitted while read-only.'),

  email: optional(boolean, 'The value must be an e-mail address.'),
  min: optional(number, 'The lowest number allowed.'),
  max: optional(number, 'The highest number allowed.'),
  minLength: optional(count, 'The fewest characters, items or rows allowed.'),
  maxLength: optional(count, 'The most characters, items or rows allowed.'),
  pattern: optional(
    either({ string }, (value) => value instanceof RegExp),
    'A regular expression that the text must match. It is not anchored.',
  ),
  validators: optional(validators, "A list of rules, or a map from a rule's name to its argument."),
  asyncValidators: optional(validators, 'Rules that run once the others pass, and answer later.'),
  debounceMs: optional(duration, 'The pause after an edit before `asyncValidators` run.'),
  validationMessages: optional(messages, 'Messages by error kind. `default` catches the rest.'),
  validateWhenHidden: optional(boolean, 'Validates the field while it is hidden.'),
  validateWhenDisabled: optional(boolean, 'Validates the field while it is disabled.'),
  schema: optional(schemas, 'A Standard Schema for the value, or several.'),
  schemas: optional(list(ruleSetUse), 'Rule sets to apply.'),
  showErrors: optional(showErrors, 'When errors are shown.'),
  errorDisplay: optional(oneOf('first', 'all'), 'How many errors are shown at once.'),

  options: optional(list(option), 'The choices: plain values, or objects with `value` and `label`.'),
  optionsFrom: optional(optionsFrom, 'Choices that are computed or fetched.'),
  compareBy: optional(
    either({ string }, isFunction),
    'The path in an object value that says when two choices are the same.',
  ),
  mask: optional(mask, 'The shape of the text as it is typed, such as `000-AAA`.'),
  minDate: optional(day, 'The first day allowed, such as `2026-03-09`.'),
  maxDate: optional(day, 'The last day allowed.'),
  startAt: optional(day, 'The day that the calendar opens at.'),
  minValue: optional(number, "The slider's low end."),
  maxValue: optional(number, "The slider's high end."),
  step: optional(number, 'The size of a step.'),
  accept: optional(either<string | string[]>({ string, list: list(string) }), 'The media types or extensions allowed.'),
  multiple: optional(boolean, 'Takes several files or choices.'),
  upload: optional(upload, 'Sends each file when it is picked. The value then holds references.'),

  fields: optional(list(row), "A container's fields. For an array, its starting rows."),
  by: optional(string, 'The path of the field whose value picks one of `cases`.'),
  cases: optional(map(list(inner)), 'Fields by the value of `by`. Cases may share keys.'),

  template: optional(row, 'A new row: a list of fields for an object, or one field for a plain value.'),
  addButton: optional(arrayButton, 'The button that adds a row. `false` for none.'),
  removeButton: optional(arrayButton, 'The button that removes a row. `false` for none.'),
  rowKey: optional(string, 'The key that identifies a stored row, such as `id`.'),
  rowSchema: optional(schemas, 'A Standard Schema for each row, or several.'),
  reorderable: optional(boolean, 'The user can move rows.'),
  duplicable: optional(boolean, 'The user can copy a row.'),
  layout: optional(oneOf('cards', 'table'), 'How the rows are drawn.'),
  asRecord: optional(
    object<NonNullable<FieldConfig['asRecord']>>({
      key: needed(string, "The field of a row that holds an entry's key."),
      value: needed(string, "The field of a row that holds an entry's value."),
    }),
    'The rows stand for the entries of an object.',
  ),

  arrayKey: optional(string, 'The array that the button works on. The one around it by default.'),
  index: optional(number, 'Where the new row goes.'),
  action: optional(action, 'What a press runs: a name in `customFnConfig.actions`, or several.'),
  validate: optional(boolean, 'The action runs only if the form passes the check that a submit makes.'),
  event: optional(code('a class'), 'An event class to dispatch on a press.'),
  eventArgs: optional(list(anything), "The arguments of the event's constructor."),
};

function otherKey(key: string, { type }: Values): string | undefined {
  const keys = keysOf(type);
  if (!Object.hasOwn(fieldKeys, key)) {
    if (['hint', 'decimals', 'currency', 'rows', 'appearance', 'prefix', 'suffix', 'clearable'].includes(key)) {
      return `unknown key "${key}". Did you mean "props.${key}"?`;
    }
    return unknownKey(key, [...(keys ?? Object.keys(fieldKeys))]);
  }
  if (!keys || keys.has(key)) return undefined;
  const types = typesWith(key);
  return `a field of type "${type as string}" takes no "${key}".${types.length > 8 ? '' : ` It is for ${types.join(', ')}.`}`;
}

export const field = named('Field', object<FieldConfig>(fieldKeys, otherKey));

import type {
  AddonConfig,
  Col,
  CustomFnConfig,
  FormOptions,
  ShowErrors,
  UpdateOn,
  WrapperConfig,
} from 'signal-forms-runtime/core';
import * as v from 'valibot';
import type { Description } from './description';
import { row, type ObjectIn } from './field-parts';
import { props } from './props';
import {
  anything,
  boolean,
  code,
  count,
  duration,
  either,
  isFunction,
  isObject,
  list,
  map,
  mustBe,
  named,
  needed,
  number,
  object,
  oneOf,
  openObject,
  optional,
  string,
} from './parts';
import { action, condition, validators } from './rules';
import { messages, text } from './text';

const updateOn = named(
  'UpdateOn',
  either<UpdateOn>({
    string: oneOf('change', 'blur', 'submit'),
    object: object<{ debounceMs: number }>({ debounceMs: needed(duration, 'The pause after the last keystroke.') }),
  }),
);

const showErrors = either<ShowErrors>({ string: oneOf('touched', 'dirty', 'idle', 'submitted', 'always') }, isFunction);

const wrappers = named(
  'Wrappers',
  either<WrapperConfig[] | null>({
    list: list(
      openObject<WrapperConfig>({ type: needed(string, "The wrapper's name. The other keys are its inputs.") }),
    ),
    null: v.null(),
  }),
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

const functions = map(code());

const functionsOrObjects = map(
  code('a function, or an object of functions', (value) => isFunction(value) || isObject(value)),
);

const customFnConfig = object<CustomFnConfig>({
  customFunctions: optional(functions, 'For `custom` conditions.'),
  derivations: optional(functions, "For a derivation's `functionName`."),
  asyncConditions: optional(functions, 'For `async` conditions.'),
  asyncDerivations: optional(functions, "For a derivation's `asyncFunctionName`."),
  validators: optional(functions, 'For `custom` validators.'),
  simpleValidators: optional(functions, "ng-forge's older `validators`, which get the value and the form's value."),
  contextValidators: optional(functions, "ng-forge's older name for `validators`."),
  asyncValidators: optional(functionsOrObjects, 'For `async` validators.'),
  httpValidators: optional(functionsOrObjects, 'For `http` validators.'),
  validatorFactories: optional(functions, 'Rules that are used by name, as the built-in ones are.'),
  controlClasses: optional(functions, "Angular's `FormControl`, `FormGroup` and `FormArray`, for `instanceof`."),
  expressionFunctions: optional(functions, 'Functions that expressions may call.'),
  optionSources: optional(functionsOrObjects, 'For `optionsFrom.name`.'),
  uploaders: optional(functions, 'For `upload.name`.'),
  actions: optional(functions, 'For buttons, `on` and `action` logic.'),
});

export const KERNEL = {
  field: {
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
    value: optional(anything, 'The default value. For an array with a `template`, its starting rows.'),
    nullable: optional(boolean, 'The empty value is `null`.'),
    transient: optional(boolean, 'Rules can read the value, and it is never submitted.'),
    updateOn: optional(updateOn, 'When an edit reaches the value.'),
    excludeValueIfHidden: optional(boolean, 'With `false`, the value is submitted while hidden.'),
    excludeValueIfDisabled: optional(boolean, 'The value is not submitted while disabled.'),
    excludeValueIfReadonly: optional(boolean, 'The value is not submitted while read-only.'),
    email: optional(boolean, 'The value must be an e-mail address.'),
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
    showErrors: optional(showErrors, 'When errors are shown.'),
    errorDisplay: optional(oneOf('first', 'all'), 'How many errors are shown at once.'),
    fields: optional(list(row), "A container's fields. For an array, its starting rows."),
  },
  options: {
    showErrors: optional(showErrors, 'When errors are shown. `touched` by default.'),
    updateOn: optional(updateOn, 'When an edit reaches the value. `change` by default.'),
    mode: optional(oneOf('edit', 'display'), '`display` shows the values with no controls.'),
    disabled: optional(boolean, 'Disables the whole form.'),
    excludeValueIfHidden: optional(boolean, 'Hidden values are not submitted. `true` by default.'),
    excludeValueIfDisabled: optional(boolean, 'Disabled values are not submitted.'),
    excludeValueIfReadonly: optional(boolean, 'Read-only values are not submitted.'),
    validateWhenHidden: optional(boolean, 'Validates hidden fields.'),
    validateWhenDisabled: optional(boolean, 'Validates disabled fields.'),
    validateWhenReadonly: optional(boolean, 'Validates read-only fields. `true` by default.'),
    hiddenValues: optional(oneOf('empty', 'kept'), 'What rules read from a hidden field. `empty` by default.'),
    submitArgument: optional(oneOf('value', 'fieldTree'), 'What `submission.action` is given. `value` by default.'),
    strict: optional(boolean, 'With `false`, an unknown key, type, wrapper, action or path is a warning.'),
    allowedOrigins: optional(
      list(string),
      'Other origins that requests may go to. Only the application can grant them.',
    ),
    timeZone: optional(string, "The zone of `today()`, such as `Europe/Berlin`. The machine's by default."),
    dir: optional(oneOf('ltr', 'rtl'), "The writing direction. The locale's by default."),
    idPrefix: optional(string, "The start of each control's id."),
    maxDerivationIterations: optional(number, "Accepted for ng-forge's configs, and has no effect."),
    pagePreloadWindow: optional(number, "Accepted for ng-forge's configs, and has no effect."),
    fieldWindowing: optional(
      either<FormOptions['fieldWindowing']>({
        boolean,
        object: object<ObjectIn<'fieldWindowing'>>({
          eager: optional(number, 'Has no effect.'),
          placeholderHeight: optional(string, 'Has no effect.'),
        }),
      }),
      "Accepted for ng-forge's configs, and has no effect.",
    ),
  },
  config: {
    $schema: optional(string, 'Where an editor finds `config.schema.json`.'),
    validators: optional(validators, 'Rules about the whole value.'),
    asyncValidators: optional(validators, 'Async rules about the whole value.'),
    defaultValidators: optional(validators, 'Rules for every field.'),
    defaultValidationMessages: optional(messages, 'Messages by error kind, for every field.'),
    defaultProps: optional(props, 'Props for every field.'),
    defaultWrappers: optional(wrappers, 'Wrappers around every field.'),
    customFnConfig: optional(named('Functions', customFnConfig), 'The functions that the config names.'),
    externalData: optional(map(anything), 'Values that rules read as `externalData.name`.'),
    submission: optional(
      code('{ action }, with a function', (value) => isObject(value) && isFunction(value['action'])),
      '`{ action }`: the function that saves the value.',
    ),
  },
  families: {
    checkedField: 'anyField',
    layoutField: 'checkedField',
    holdingField: 'checkedField',
    valueField: 'holdingField',
  },
  types: {
    input: 'valueField',
    textarea: 'valueField',
    checkbox: 'valueField',
    toggle: 'valueField',
    hidden: 'valueField',
    group: 'holdingField',
    row: 'layoutField',
    container: 'layoutField',
    section: 'layoutField',
    text: 'anyField',
    html: 'anyField',
    spacer: 'anyField',
    review: 'anyField',
    'error-summary': 'anyField',
  },
  keysOf: {
    anyField: [
      'type',
      'key',
      'label',
      'labelHtml',
      'props',
      'meta',
      'className',
      'col',
      'tabIndex',
      'wrappers',
      'skipAutoWrappers',
      'skipDefaultWrappers',
      'hidden',
      'disabled',
      'readonly',
      'validateWhenHidden',
      'excludeValueIfHidden',
      'excludeValueIfDisabled',
      'excludeValueIfReadonly',
    ],
    checkedField: [
      'required',
      'validators',
      'asyncValidators',
      'debounceMs',
      'validationMessages',
      'validateWhenDisabled',
      'showErrors',
      'errorDisplay',
      'updateOn',
    ],
    layoutField: ['fields'],
    holdingField: ['value', 'nullable', 'transient'],
    valueField: ['minLength', 'maxLength', 'placeholder', 'addons', 'email', 'pattern'],
    group: ['fields'],
  },
} satisfies Description;

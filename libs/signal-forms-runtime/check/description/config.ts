import type { CustomFnConfig, FormConfig, FormOptions, Migration, PersistOptions } from 'signal-forms-runtime/core';
import { field, props, showErrors, updateOn, wrappers } from './field';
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
  named,
  needed,
  number,
  object,
  off,
  oneOf,
  optional,
  string,
  type Keys,
} from './parts';
import { ruleSet, schemas, validators } from './rules';
import { messages } from './text';

/** The object notation of an option. */
type ObjectIn<K extends keyof FormOptions> = Extract<FormOptions[K], object>;

const persist = object<PersistOptions>({
  key: needed(string, "The draft's name in the storage."),
  storage: optional(
    either({ string: oneOf('local', 'session') }, (value) => isObject(value) && isFunction(value['getItem'])),
    '`local` by default.',
  ),
  restore: optional(oneOf('auto', 'ask'), 'With `ask`, the application calls `form.savedDraft.restore()`.'),
  maxAgeMs: optional(duration, 'An older draft is not restored.'),
});

const disableWhileSubmitting = optional(boolean, 'Disabled while a submit runs.');

export const optionKeys: Keys<FormOptions> = {
  showErrors: optional(showErrors, 'When errors are shown. `touched` by default.'),
  updateOn: optional(updateOn, 'When an edit reaches the value. `change` by default.'),
  emptyValues: optional(
    oneOf('keep', 'omit', 'null'),
    'What becomes of blank values before schemas and a submit see them.',
  ),
  loadedValues: optional(
    oneOf('completed', 'kept'),
    'With `kept`, what nobody changed is submitted exactly as the record had it. `completed` by default.',
  ),
  mode: optional(oneOf('edit', 'display'), '`display` shows the values with no controls.'),
  disabled: optional(boolean, 'Disables the whole form.'),
  excludeValueIfHidden: optional(boolean, 'Hidden values are not submitted. `true` by default.'),
  excludeValueIfDisabled: optional(boolean, 'Disabled values are not submitted.'),
  excludeValueIfReadonly: optional(boolean, 'Read-only values are not submitted.'),
  validateWhenHidden: optional(boolean, 'Validates hidden fields.'),
  validateWhenDisabled: optional(boolean, 'Validates disabled fields.'),
  validateWhenReadonly: optional(boolean, 'Validates read-only fields. `true` by default.'),
  hiddenValues: optional(oneOf('empty', 'kept'), 'What rules read from a hidden field. `empty` by default.'),
  dateValues: optional(oneOf('string', 'date'), 'Whether a date field holds `2026-03-09`, the default, or a `Date`.'),
  submitArgument: optional(oneOf('value', 'fieldTree'), 'What `submission.action` is given. `value` by default.'),
  strict: optional(boolean, 'With `false`, an unknown key, type, wrapper, action or path is a warning.'),
  submitButton: optional(
    object<ObjectIn<'submitButton'>>({
      disableWhenInvalid: optional(boolean, 'Disabled while the form is invalid.'),
      disableWhileSubmitting,
    }),
    'When submit buttons are disabled.',
  ),
  nextButton: optional(
    object<ObjectIn<'nextButton'>>({
      disableWhenPageInvalid: optional(boolean, 'Disabled while the page is invalid.'),
      disableWhileSubmitting,
    }),
    'When Next buttons are disabled.',
  ),
  initialPage: optional(
    either<FormOptions['initialPage']>({
      number,
      object: object<ObjectIn<'initialPage'>>({
        index: needed(number, 'Counted from 0.'),
        validate: optional(boolean, 'Stops at an earlier page that has errors.'),
      }),
    }),
    'The page that the form opens at.',
  ),
  allowedOrigins: optional(list(string), 'Other origins that requests may go to. Only the application can grant them.'),
  timeZone: optional(string, "The zone of `today()`, such as `Europe/Berlin`. The machine's by default."),
  dir: optional(oneOf('ltr', 'rtl'), "The writing direction. The locale's by default."),
  persist: optional(
    either<FormOptions['persist']>({ object: persist, boolean: off }),
    'Keeps the draft in a storage while the user works. `false` turns that off.',
  ),
  idPrefix: optional(string, "The start of each control's id."),
  emitFormValueOnEvents: optional(boolean, "ng-forge's event classes carry the form's value."),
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
};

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
  asyncValidators: optional(functionsOrObjects, 'For `async` validators.'),
  httpValidators: optional(functionsOrObjects, 'For `http` validators.'),
  validatorFactories: optional(functions, 'Rules that are used by name, as the built-in ones are.'),
  expressionFunctions: optional(functions, 'Functions that expressions may call.'),
  optionSources: optional(functions, 'For `optionsFrom.name`.'),
  uploaders: optional(functions, 'For `upload.name`.'),
  actions: optional(functions, 'For buttons, `on` and `action` logic.'),
});

const migration = object<Migration>({
  to: needed(count, 'The version that it brings a draft up to.'),
  rename: optional(map(string), 'Old path to new path. `*` stands for every row.'),
  migrate: optional(code(), 'Gives the new value for the old one.'),
});

export const configKeys: Keys<FormConfig> = {
  $schema: optional(string, 'Where an editor finds `config.schema.json`.'),
  fields: needed(list(field), 'The fields, in the order in which they are drawn.'),
  options: optional(named('Options', object<FormOptions>(optionKeys)), "The form's settings."),
  schema: optional(schemas, 'A Standard Schema for the whole value, or several that each run on their own.'),
  jsonSchema: optional(anything, 'A JSON Schema that the submitted value must meet too.'),
  schemas: optional(list(ruleSet), 'Rule sets that fields apply by name.'),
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
  version: optional(count, 'Stored with each draft, for `migrations`.'),
  migrations: optional(list(migration), 'How to bring drafts of older versions up to date.'),
};

/** A whole config. */
export const config = object<FormConfig>(configKeys);

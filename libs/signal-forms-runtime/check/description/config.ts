import type { FormConfig, FormOptions } from 'signal-forms-runtime/core';
import { merged } from './features';
import { field } from './field';
import { list, named, needed, object, optional, type Keys } from './parts';

export const optionKeys: Keys<FormOptions> = merged('options');

export const configKeys: Keys<FormConfig> = {
  fields: needed(list(field), 'The fields, in the order in which they are drawn.'),
  options: optional(named('Options', object<FormOptions>(optionKeys)), "The form's settings."),
  ...merged('config'),
};

/** A whole config. */
export const config = object<FormConfig>(configKeys);

import { type FieldConfig, type FormOptions, type RowConfig, type Use } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import {
  boolean,
  choose,
  either,
  isObject,
  list,
  named,
  namedParts,
  needed,
  object,
  optional,
  string,
  type Part,
} from './parts';

/** The object notation of an option. */
export type ObjectIn<K extends keyof FormOptions> = Extract<FormOptions[K], object>;

/** A field within another. It is looked up by name, since it is made of every feature's keys. */
export const innerField = v.lazy(() => namedParts['Field']) as Part<FieldConfig>;

export const row = either<RowConfig>({ object: innerField, list: list(innerField) });

export const disableWhileSubmitting = optional(boolean, 'Disabled while a submit runs.');

export const use = named('Use', object<Use>({ use: needed(string, 'A name in `definitions` or in `optionLists`.') }));

/** A row, or the name of one. An object with no `type` can only be the name. */
export const template = either<RowConfig | Use>({
  object: choose(v.union([innerField, use]), (input) =>
    isObject(input) && 'use' in input && !('type' in input) ? use : innerField,
  ),
  list: list(innerField),
});

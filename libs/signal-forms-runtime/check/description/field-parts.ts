import { type FieldConfig, type FormOptions, type RowConfig, type Use, type Values } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import {
  anything,
  boolean,
  choose,
  either,
  isObject,
  list,
  named,
  namedParts,
  needed,
  object,
  openObject,
  optional,
  string,
  type Part,
} from './parts';

/** The object notation of an option. */
export type ObjectIn<K extends keyof FormOptions> = Extract<FormOptions[K], object>;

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
        optionLayout: 'How the options of a `radio` or a `multi-checkbox` are laid out: `column`, `row` or `buttons`.',
        icon: "An icon's name.",
        zone: 'For a `datetime`: with `false`, a wall time with no offset.',
        shape: 'For a `rating`: `stars` or `numbers`.',
        minLabel: 'For a `rating`: what its low end means.',
        maxLabel: 'For a `rating`: what its high end means.',
        elementType: 'For a `text`: `p`, `span` or `h1` to `h6`.',
      }).map(([key, description]) => [key, optional(anything, description)]),
    ),
  ),
);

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

import type { FieldConfig, FormOptions, RowConfig, Values } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import { anything, boolean, either, list, named, namedParts, openObject, optional, type Part } from './parts';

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
        optionLayout: 'How the options of a `radio` or a `multi-checkbox` are laid out.',
        icon: "An icon's name.",
        elementType: 'For a `text`: `p`, `span` or `h1` to `h6`.',
      }).map(([key, description]) => [key, optional(anything, description)]),
    ),
  ),
);

/** A field within another. It is looked up by name, since it is made of every feature's keys. */
export const innerField = v.lazy(() => namedParts['Field']) as Part<FieldConfig>;

export const row = either<RowConfig>({ object: innerField, list: list(innerField) });

export const disableWhileSubmitting = optional(boolean, 'Disabled while a submit runs.');

import { type FieldConfig, type OptionConfig, type Use } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import type { Description } from './description';
import { use } from './field-parts';
import { anything, boolean, either, isFunction, list, named, needed, number, object, optional, string } from './parts';
import { text } from './text';

const option = either<Exclude<FieldConfig['options'], Use | undefined>[number]>({
  string,
  number,
  boolean,
  null: v.null(),
  object: named(
    'Option',
    object<OptionConfig>({
      value: needed(anything, "The field's value when this is chosen."),
      label: optional(text, 'What the user sees.'),
      description: optional(text, 'A second line.'),
      group: optional(text, 'The heading that it is listed under.'),
      icon: optional(string, "An icon's name."),
      color: optional(string, 'A CSS colour.'),
      disabled: optional(boolean, 'Shown, but cannot be chosen.'),
      image: optional(string, "A picture's address, on the page's origin or an allowed one."),
      labelHtml: optional(text, 'The label as HTML, which is sanitized.'),
      exclusive: optional(boolean, 'In a multiple choice it goes with no other, as "None of these" does.'),
    }),
  ),
});

export const optionList = list(option);

export const CHOICES = {
  field: {
    options: optional(
      either<FieldConfig['options']>({ list: optionList, object: use }),
      'The choices: plain values, or objects with `value` and `label`. `{ use }` names one of `optionLists`.',
    ),
    compareBy: optional(
      either({ string }, isFunction),
      'The path in an object value that says when two choices are the same.',
    ),
    multiple: optional(boolean, 'Takes several files or choices.'),
  },
  families: { choiceField: 'valueField' },
  types: {
    select: 'choiceField',
    autocomplete: 'choiceField',
    radio: 'choiceField',
    'multi-checkbox': 'choiceField',
    chips: 'choiceField',
  },
  keysOf: { choiceField: ['options', 'compareBy'], select: ['multiple'], autocomplete: ['multiple'] },
} satisfies Description;

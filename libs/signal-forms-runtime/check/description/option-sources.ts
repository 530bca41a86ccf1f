import type { ItemSource, OptionsFrom } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import type { Description } from './description';
import {
  boolean,
  code,
  count,
  duration,
  either,
  list,
  map,
  mustBe,
  named,
  number,
  object,
  oneOf,
  optional,
  string,
  type Keys,
  type Part,
} from './parts';
import { asyncKeys, http } from './rules';

const sourceKeys: Keys<ItemSource> = {
  name: optional(string, 'Source: a name in `customFnConfig.optionSources`.'),
  fn: optional(code(), 'Source: a function.'),
  params: optional(map(string), 'Expressions, for `name` and `fn`. While one is empty, nothing is asked.'),
  http: optional(http, 'Source: a request.'),
  expression: optional(string, 'Source: an expression that gives the list.'),
  items: optional(string, 'The path to the list in the answer.'),
};

const pair = mustBe('[start] or [start, end]');

const slice = v.pipe(v.array(number, pair), v.minLength(1, pair), v.maxLength(2, pair));

const optionsFrom = named(
  'OptionsFrom',
  object<OptionsFrom>({
    ...sourceKeys,
    label: optional(string, "The path to an item's label."),
    description: optional(string, "The path to an item's second line."),
    group: optional(string, "The path to an item's heading."),
    value: optional(
      either<string | string[]>({ string, list: list(string) }),
      "The path to an item's value, or several to gather in an object. The item itself by default.",
    ),
    slice: optional(slice as Part<unknown> as Part<[number, number?]>, 'Keeps the items from `start` up to `end`.'),
    filter: optional(string, 'An expression over `option`. Items for which it is falsy are left out.'),
    search: optional(
      object<NonNullable<OptionsFrom['search']>>({
        minLength: optional(count, 'How many characters to wait for.'),
        debounceMs: optional(duration, 'The pause after a keystroke.'),
      }),
      'The source does the searching, and is given `search`.',
    ),
    pageSize: optional(count, 'Loads a page at a time. The source is given `page`, `offset` and `cursor`.'),
    total: optional(string, 'The path to the number of all items in the answer.'),
    nextCursor: optional(string, "The path to the next page's cursor in the answer."),
    resolve: optional(
      object<ItemSource>(sourceKeys),
      'A source that finds the items of chosen `values` on no loaded page.',
    ),
    position: optional(oneOf('before', 'after'), 'Where the items go among the fixed `options`.'),
    autoSelectFirst: optional(boolean, 'Chooses the first option while the field is empty.'),
    ...asyncKeys,
  }),
);

export const OPTION_SOURCES = {
  field: {
    optionsFrom: optional(optionsFrom, 'Choices that are computed or fetched.'),
  },
  keysOf: { choiceField: ['optionsFrom'] },
} satisfies Description;

import type { FormOptions, Migration, PersistOptions } from 'signal-forms-runtime/core';
import type { Description } from './description';
import {
  code,
  count,
  duration,
  either,
  isFunction,
  isObject,
  list,
  map,
  needed,
  object,
  off,
  oneOf,
  optional,
  string,
} from './parts';

const persist = object<PersistOptions>({
  key: needed(string, "The draft's name in the storage."),
  storage: optional(
    either({ string: oneOf('local', 'session') }, (value) => isObject(value) && isFunction(value['getItem'])),
    '`local` by default.',
  ),
  restore: optional(oneOf('auto', 'ask'), 'With `ask`, the application calls `form.savedDraft.restore()`.'),
  maxAgeMs: optional(duration, 'An older draft is not restored.'),
});

const migration = object<Migration>({
  to: needed(count, 'The version that it brings a draft up to.'),
  rename: optional(map(string), 'Old path to new path. `*` stands for every row.'),
  migrate: optional(code(), 'Gives the new value for the old one.'),
});

export const DRAFTS = {
  options: {
    persist: optional(
      either<FormOptions['persist']>({ object: persist, boolean: off }),
      'Keeps the draft in a storage while the user works. `false` turns that off.',
    ),
  },
  config: {
    version: optional(count, 'Stored with each draft, for `migrations`.'),
    migrations: optional(list(migration), 'How to bring drafts of older versions up to date.'),
  },
} satisfies Description;

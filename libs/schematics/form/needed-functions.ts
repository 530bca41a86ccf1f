import { checkConfig, ɵlistFields } from 'signal-forms-runtime/check';
import * as core from 'signal-forms-runtime/core';
import { entryFunction, LEAN, type Imported, type Kit } from '../kits';

type Provider = Extract<keyof typeof core, `with${string}`>;

/** The entry of each type that has none of its own name. */
const SHARED_ENTRIES: readonly (readonly [RegExp, string])[] = [
  [/^submit$/, 'button'],
  [/^(next|previous)$/, 'page'],
  [/array-?item$/i, 'array'],
  [/^daterange$/, 'datepicker'],
  [/^tab$/, 'tabs'],
];

/** Entries that bring no feature. The runtime draws the types that have no entry, such as `row`. */
const PLAIN = 'checkbox error-summary group html input review section spacer text textarea toggle'.split(' ');

/** What each other entry brings in both kits, which then need not be listed. */
const BROUGHT: Readonly<Record<string, Provider>> = {
  array: 'withArrays',
  autocomplete: 'withChoices',
  button: 'withButtons',
  chips: 'withChoices',
  datepicker: 'withDays',
  datetime: 'withDatetime',
  file: 'withFiles',
  matrix: 'withMatrix',
  'multi-checkbox': 'withChoices',
  number: 'withNumbers',
  page: 'withPages',
  radio: 'withChoices',
  ranking: 'withRanking',
  rating: 'withRating',
  'save-status': 'withAutosave',
  select: 'withChoices',
  signature: 'withSignature',
  slider: 'withNumbers',
  tabs: 'withTabs',
  time: 'withDates',
};

/** The functions that `provideSignalForms` needs to run a config and to draw it. */
export function neededFunctions(config: core.FormConfig, kit: Kit, hasHttpClient: boolean): Imported[] {
  const entries = new Set<string>();
  for (const { type, config: field } of ɵlistFields(config)) {
    const entry = SHARED_ENTRIES.find(([pattern]) => pattern.test(type))?.[1] ?? type;
    if (PLAIN.includes(entry) || Object.hasOwn(BROUGHT, entry)) entries.add(entry);
    if (field.other) entries.add('other-choice');
  }
  // An option and a rule can have one too.
  if (JSON.stringify(config).includes('"labelHtml"')) entries.add('html');

  const features = [...entries].flatMap((entry) => (BROUGHT[entry] ? [core[BROUGHT[entry]]()] : []));
  const names = checkConfig(config, { features })
    .filter(({ code }) => code === 'missing-feature')
    .flatMap(({ message }) => /needs (with\w+)\(\)\. Add/.exec(message)?.[1] ?? []);
  // Without it, requests would pass the application's interceptors by.
  if (hasHttpClient && names.some((name) => /^with(Async|OptionSources|Uploads)$/.test(name)))
    names.push('withHttpClient');

  return [
    ...[...entries].sort().map((entry) => entryFunction(kit, entry)),
    ...[...new Set(names)].sort().map((name) => ({ name, from: LEAN })),
  ];
}

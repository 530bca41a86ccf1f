import { ɵfindField, ɵsplitPath, type ArrayField, type Field, type Values } from 'signal-forms-runtime/core';
import type { CaseRun } from './case-run';
import { sameData } from './same-data';
import { ANYTHING, assertKeys, isObject, optional, ScenarioFault, type Shape } from './scenario-fault';
import { plainUrl } from './stub-server';

/** An expectation that does not hold. `key` is its place in the step. */
export interface Mismatch {
  readonly key: string;
  readonly message: string;
  readonly expected: unknown;
  readonly actual: unknown;
}

type Reader = (run: CaseRun, path: string) => unknown;

const ofField =
  (read: (field: Field) => unknown): Reader =>
  (run, path) =>
    read(run.field(path));

const byPath = (): Readonly<Record<string, Reader>> => ({
  // A loaded key that no field claims has a value too.
  value: (run, path) => {
    const unclaimed = ɵfindField(run.form, path) ? undefined : valueAt(run.form.value(), path);
    return unclaimed === undefined ? run.field(path).value() : unclaimed;
  },
  hidden: ofField((field) => field.hidden()),
  disabled: ofField((field) => field.disabled()),
  readonly: ofField((field) => field.readonly()),
  required: ofField((field) => field.required()),
  invalid: ofField((field) => field.invalid()),
  pending: ofField((field) => field.pending()),
  touched: ofField((field) => field.touched()),
  dirty: ofField((field) => field.dirty()),
  label: ofField((field) => field.label()),
  rows: ofField((field) => (field.role === 'array' ? (field as ArrayField).rows().length : undefined)),
  options: ofField((field) => field.options().map(({ value }) => value)),
  errors: ofField((field) => field.errors().map(({ kind }) => kind)),
  warnings: ofField((field) => field.warnings().map(({ kind }) => kind)),
  messages: ofField((field) => [...field.errors(), ...field.warnings()].map(({ message }) => message)),
  submittedHas: (run, path) => valueAt(lastSubmitted(run), path),
});

const whole = (): Readonly<Record<string, (run: CaseRun) => unknown>> => ({
  valid: ({ form }) => form.valid(),
  page: ({ form }) => form.wizard.index(),
  activeValue: ({ form }) => form.activeValue(),
  changes: ({ form }) => form.changes(),
  requests: ({ server }) => [...server.requests],
  submits: ({ submitted }) => submitted.length,
  submitted: lastSubmitted,
});

const BY_PATH: Shape = ['an object with a path or more', (value) => isObject(value) && Object.keys(value).length > 0];
const PATHS: Shape = [
  'a list with a path or more',
  (value) => Array.isArray(value) && value.length > 0 && value.every((path) => typeof path === 'string'),
];

/** All that differs between an `expect` and the form as it is now. */
export function mismatches(run: CaseRun, expectation: unknown): Mismatch[] {
  const [fieldReaders, formReaders] = [byPath(), whole()];
  const shapes = Object.fromEntries([
    ...Object.keys(fieldReaders).map((key) => [key, optional(BY_PATH)] as const),
    ...Object.keys(formReaders).map((key) => [key, optional(ANYTHING)] as const),
    ['submittedLacks', optional(PATHS)],
  ]);
  assertKeys(expectation, shapes, 'expect');
  const entries = Object.entries(expectation).filter(([, expected]) => expected !== undefined);
  if (!entries.length) throw new ScenarioFault('"expect" is empty, so it checks nothing.', 'expect');

  const found: Mismatch[] = [];
  const compare = (key: string, subject: string, expected: unknown, actual: unknown) => {
    if (key === 'requests' ? sameData(plainUrls(expected), plainUrls(actual)) : sameData(expected, actual)) return;
    const why = key === 'valid' && expected === true ? whyNotValid(run) : '';
    const [wanted, got] = toldApart(show(expected), show(actual));
    const message = `${subject}: expected ${wanted}, got ${got}${why}.`;
    found.push({ key: `expect.${key}`, message, expected, actual });
  };
  for (const [key, expected] of entries) {
    if (key === 'submittedLacks') {
      for (const path of expected as string[]) {
        compare(key, `submitted "${path}"`, undefined, valueAt(lastSubmitted(run), path));
      }
    } else if (key in formReaders) {
      compare(key, key, expected, formReaders[key](run));
    } else {
      for (const [path, value] of Object.entries(expected as Values)) {
        compare(key, `${key} of "${path}"`, value, fieldReaders[key](run, path));
      }
    }
  }
  return found;
}

const plainUrls = (urls: unknown) => (Array.isArray(urls) ? urls.map((url) => plainUrl(String(url))) : urls);

function lastSubmitted(run: CaseRun): unknown {
  if (run.submitted.length) return run.submitted.at(-1);
  throw new ScenarioFault(`nothing has been submitted${whyNotValid(run)}.`, 'expect');
}

function whyNotValid({ form }: CaseRun): string {
  const errors = form.errors().map(({ path, kind }) => `"${path}" has ${kind}`);
  if (errors.length) return ` (${errors.slice(0, 5).join(', ')}${errors.length > 5 ? ', …' : ''})`;
  return form.pending() ? ' (the form is pending)' : '';
}

function valueAt(value: unknown, path: string): unknown {
  for (const key of ɵsplitPath(path, true)) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Values)[key];
  }
  return value;
}

function show(value: unknown): string {
  // JSON would show NaN as null, and refuse a BigInt.
  const plain = (_key: string, item: unknown) =>
    typeof item === 'bigint' || (typeof item === 'number' && !Number.isFinite(item)) ? String(item) : item;
  const text = JSON.stringify(value, plain) ?? 'nothing';
  return text.length > 1000 ? `${text.slice(0, 1000)}…` : text;
}

/** Spells out the characters of texts that only look the same, as a formatted amount with a no-break space does. */
function toldApart(a: string, b: string): string[] {
  if (a.normalize('NFKC') !== b.normalize('NFKC')) return [a, b];
  return [a, b].map((text) =>
    text.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

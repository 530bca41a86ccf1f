import { keysOfIssue } from '../../data/standard-schema';
import { NONE, isList, isRecord, own, toList } from '../../data/values';
import { engineError, rawErrorsFrom, type RawError } from '../tree/raw-error';

/** Issues may be instances of a class, with getters. */
type Entry = Partial<Record<'kind' | 'path' | 'message' | 'id' | 'issues', unknown>> | null | undefined;

/** The keys of a failed result in Standard Schema, Zod and Valibot. Any other key makes it somebody's record. */
const RESULT_KEYS = /^(ok|success|typed|value|output|error|errors|issues)$/;

const isError = (entry: Entry): boolean =>
  typeof own(entry, 'kind') === 'string' ||
  (typeof entry?.message === 'string' &&
    entry.id === undefined &&
    (typeof entry.path === 'string' || isList(entry.path)));

function rawErrorOf(entry: Entry): readonly RawError[] {
  const message = typeof entry === 'string' ? entry : entry?.message;
  const path = isList(entry?.path) ? keysOfIssue(entry as never) : entry?.path;
  // Valibot's issues have a `kind` of their own, which says nothing to a form.
  const isIssue = isList(entry?.path)
    ? typeof own(entry, 'kind') !== 'string' || 'received' in entry
    : isRecord(entry) && 'received' in entry;
  if (typeof own(entry, 'kind') === 'string' && !isIssue) return rawErrorsFrom({ ...entry, path });
  return typeof message === 'string' ? rawErrorsFrom({ kind: isIssue ? 'schema' : 'refused', path, message }) : NONE;
}

export const submitFailed = (cause: unknown): RawError => ({ ...engineError('submitFailed', { cause }), cause });

/** The errors that an action's answer plainly reports. With `takesOne`, a single error needs no list around it. */
export function errorsOfAnswer(answer: unknown, takesOne: boolean): readonly RawError[] {
  const errorsIn = (list: unknown): readonly RawError[] => Array.from(toList(list) as Entry[]).flatMap(rawErrorOf);
  if (isList(answer) || (takesOne && isError(answer as Entry)))
    return errorsIn(Array.from(toList(answer) as Entry[]).filter(isError));
  if (typeof answer !== 'object' || !answer) return NONE;
  const { ok, success, status, errors, issues, error } = answer as Record<string, unknown>;
  const isResult = answer instanceof Error || Object.keys(answer).every((key) => RESULT_KEYS.test(key));
  const listed = errors ?? issues ?? (error as Entry)?.issues;
  const rawErrors = isList(listed) ? errorsIn(listed) : NONE;
  const saysNo =
    (ok === false && (isResult || errors !== undefined || typeof status === 'number')) || answer instanceof Error;
  if (!saysNo && !(isResult && ok !== true && success !== true && (success === false || rawErrors.length))) return NONE;
  if (rawErrors.some(({ severity }) => severity === 'error')) return rawErrors;
  return [
    ...rawErrors,
    submitFailed(typeof status === 'number' ? new Error(`The server answered ${status}.`) : answer),
  ];
}

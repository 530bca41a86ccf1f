import type { ActionError } from '../../config/form';
import { NONE, isList, isRecord, joinPath, own, splitPath, toList } from '../../data/values';

type Keys = readonly string[];

/** The keys under which frameworks put what is about no field. */
const NO_FIELD = /^(base|non_field_errors|__all__|\$)$/;

/** The keys of a JSON Pointer, a JSONPath, or a path with dots or brackets. */
function keysOf(path: unknown): Keys {
  if (isList(path)) return path.map(String);
  if (typeof path !== 'string') return NONE;
  if (/^#?(\/|$)/.test(path)) {
    const segments = path.split('/').slice(1).filter(Boolean);
    const decoded = path.startsWith('#')
      ? segments.map(
          (segment) => new URLSearchParams(`k=${segment.replace(/[+&]/g, encodeURIComponent)}`).get('k') ?? '',
        )
      : segments;
    return decoded.map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~'));
  }
  const quoted = path
    .replace(/^\$(?=[.[])/, '')
    .replace(
      /\[(?:'([^']*)'|([^"'\]][^\]]*))]/g,
      (_all, inQuotes?: string, bare?: string) => `[${JSON.stringify(inQuotes ?? bare)}]`,
    );
  return splitPath(quoted);
}

/** Rails names the rows of `contacts` `contacts_attributes`. */
const pathOf = (keys: Keys): string =>
  keys
    .filter((key) => !NO_FIELD.test(key))
    .map((key) => key.replace(/(?<=.)_attributes$/, ''))
    .reduce(joinPath, '');

const refusal = (keys: Keys, message: string): ActionError => ({ kind: 'refused', path: pathOf(keys), message });

const textIn = (entry: unknown, names: Keys): string | undefined =>
  names.map((name) => own(entry, name)).find((text) => typeof text === 'string' && text) as string | undefined;

/** The place that an entry of a list names. */
function placeOf(entry: unknown): Keys {
  const pointer = own(own(entry, 'source'), 'pointer');
  // JSON:API wraps a record in `data`, and FastAPI says first where in the request it looked.
  if (typeof pointer === 'string') return keysOf(pointer.replace(/^\/data(\/(attributes|relationships))?(?=\/|$)/, ''));
  const loc = own(entry, 'loc');
  if (isList(loc)) return keysOf(loc.slice(loc[0] === 'body' ? 1 : 0));
  return keysOf(['pointer', 'path', 'field', 'name'].map((name) => own(entry, name)).find((path) => path != null));
}

/** A list of entries that each name their place: RFC 9457, JSON:API, Spring, FastAPI, and `validateData`. */
function fromList(list: readonly unknown[]): ActionError[] {
  return list.flatMap((entry): ActionError | readonly ActionError[] => {
    if (typeof entry === 'string') return refusal(NONE, entry);
    if (typeof own(entry, 'kind') === 'string') return { ...(entry as ActionError), path: pathOf(placeOf(entry)) };
    const message = textIn(entry, ['detail', 'message', 'defaultMessage', 'msg', 'reason', 'title']);
    return message ? refusal(placeOf(entry), message) : NONE;
  });
}

/** Lists of messages by field, nested or under paths: ASP.NET, Laravel, Rails and Django REST. */
function fromMap(value: unknown, keys: Keys, takesText: boolean): ActionError[] {
  if (typeof value === 'string') return takesText && value ? [refusal(keys, value)] : [];
  if (isRecord(value))
    return Object.entries(value).flatMap(([key, inner]) => fromMap(inner, [...keys, ...keysOf(key)], takesText));
  return toList(isList(value) ? value : NONE).flatMap((item, index) => {
    const message = typeof item === 'string' ? item : textIn(item, ['message', 'error']);
    return message ? refusal(keys, message) : fromMap(item, [...keys, String(index)], takesText);
  });
}

function errorsIn(body: unknown): ActionError[] {
  if (isList(body) && !body.some((entry) => isRecord(entry) && Object.values(entry).every(isList)))
    return fromList(body);
  const listed = ['errors', 'invalid-params', 'invalid_params', 'violations', 'fieldErrors', 'ModelState', 'detail']
    .map((name) => own(body, name))
    .find((part) => isRecord(part) || isList(part));
  // In a bare map, `detail` and `errors` may be fields like any other.
  const isBare = isRecord(body) && Object.values(body).every((part) => typeof part === 'object');
  const isFieldNamed =
    isBare && listed === own(body, 'detail') && toList(listed).every((item) => typeof item === 'string');
  if (listed && !isFieldNamed) return isList(listed) ? fromList(listed) : fromMap(listed, NONE, true);
  return isBare ? fromMap(body, NONE, false) : [];
}

function parsed(body: unknown): unknown {
  try {
    return typeof body === 'string' ? JSON.parse(body) : body;
  } catch {
    return undefined;
  }
}

/**
 * A submit action's errors, from an `HttpErrorResponse` or from the body of a refusal: RFC 9457, JSON:API, ASP.NET, Spring,
 * Laravel, Rails, Django REST, FastAPI, or `validateData`'s own. Anything else gives `submitFailed`, so the list is never empty.
 */
export function serverErrors(answer: unknown): ActionError[] {
  const response = answer as { status?: unknown; error?: unknown } | null | undefined;
  const isResponse =
    typeof answer === 'object' && !!answer && 'headers' in answer && typeof response?.status === 'number';
  const body = parsed(isResponse ? response?.error : answer);
  const given = isResponse ? response?.status : own(body, 'status');
  const status = typeof given === 'number' ? given : undefined;
  // The body of a 412 is the stored record, if anything.
  const mayList = !isResponse || status === 400 || status === 409 || status === 422;
  const errors = mayList && !(body instanceof Error) ? errorsIn(body) : [];
  if (errors.some(({ severity }) => severity !== 'warning')) return errors;
  const isStale = status === 409 || status === 412;
  const said =
    status && status >= 400 && status < 500 && status !== 412 ? textIn(body, ['detail', 'message']) : undefined;
  // `fetch` throws a TypeError when there is no connection.
  const isOffline = status === 0 || (answer instanceof TypeError && /fetch|network|load failed/i.test(answer.message));
  const part = isOffline
    ? 'offline'
    : !status || status < 400
      ? undefined
      : isStale
        ? 'stale'
        : status < 500
          ? 'refused'
          : 'server';
  return [
    ...errors,
    {
      kind: 'submitFailed',
      ...(said && { message: said }),
      params: { ...(part && { part }), ...(status && { status }), cause: answer },
    },
  ];
}

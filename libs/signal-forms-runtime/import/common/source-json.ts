import { MAX_SOURCE_DEPTH, MAX_SOURCE_VALUES } from './limits';
import { at, Refusal, type Report } from './report';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Without the keys that hold `undefined` or an empty `props` or list of rules, so that configs read well as JSON. */
export function compact<T extends object>(object: T): T {
  const blank = (key: string, value: unknown) =>
    value === undefined ||
    (['props', 'validators', 'asyncValidators', 'logic'].includes(key) && !Object.keys(value as object).length);
  return Object.fromEntries(Object.entries(object).filter(([key, value]) => !blank(key, value))) as T;
}

/** A private copy of a source as plain JSON, so that the caller's object is neither changed nor shared. */
export function copySource(source: unknown, report: Report, place = ''): unknown {
  const trail: (string | number)[] = [];
  let values = 0;

  const copyAt = (step: string | number, value: unknown) => {
    trail.push(step);
    const result = copy(value);
    trail.pop();
    return result;
  };

  const copy = (value: unknown): unknown => {
    if (++values > MAX_SOURCE_VALUES)
      throw new Refusal('limit', place, `The source holds over ${MAX_SOURCE_VALUES} values.`);
    if (trail.length > MAX_SOURCE_DEPTH) {
      const message = `The source is nested over ${MAX_SOURCE_DEPTH} levels deep, or holds itself.`;
      throw new Refusal('limit', at(place, ...trail.slice(0, 8)), message);
    }
    if (value instanceof Date) return value.toJSON();
    if (value instanceof RegExp) return { source: value.source, flags: value.flags };
    if (value === Number) return 'Number'; // IMask's number mask, as its JSON configs spell it.
    if (Array.isArray(value)) return Array.from(value, (item, index) => copyAt(index, item) ?? null);
    if (isObject(value)) {
      const entries = Object.entries(value).map(([key, item]) => [key, copyAt(key, item)]);
      return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
    }
    if (value == null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
      return value;
    const what = typeof value === 'number' ? String(value) : `A ${typeof value}`;
    report.warn('unsupported', at(place, ...trail), `${what} is not JSON, and is left out.`);
    return undefined;
  };

  return copy(source);
}

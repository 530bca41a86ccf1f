import { LIMITS, nestedTooDeep } from './limits';
import { isList, isRecord } from './values';

/** Copies lists, dates and plain objects, so that nothing is shared with the caller. Files and class instances stay. */
export function plainCopy<T>(value: T, depth = 0): T {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > LIMITS.nesting) throw nestedTooDeep();
  if (isList(value)) return value.map((item) => plainCopy(item, depth + 1)) as T;
  // A day has a `toJSON` of its own.
  if (value instanceof Date)
    return Object.defineProperties(new Date(value), Object.getOwnPropertyDescriptors(value)) as T;
  if (!isRecord(value) || (typeof value.constructor === 'function' && value.constructor.name !== 'Object'))
    return value;
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(value)) if (key !== '__proto__') copy[key] = plainCopy(value[key], depth + 1);
  return copy as T;
}

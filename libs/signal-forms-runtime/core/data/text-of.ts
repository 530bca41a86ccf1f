import { toDay } from './calendar-day';
import { isFile } from './file-like';
import { isList } from './values';

/** A value as text. An empty one gives `''`, a `Date` its day and a file its name. It runs no code of the value's. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isList(value)) return Array.from(value, textOf).join();
  if (value instanceof Date) return toDay(value) ?? '';
  if (isFile(value)) return value.name;
  if (value == null || typeof value === 'function' || (typeof value === 'number' && !Number.isFinite(value))) return '';
  return typeof value === 'object' && !(value instanceof RegExp) ? '[object Object]' : String(value);
}

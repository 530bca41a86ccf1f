import type { Values } from 'signal-forms-runtime/core';

/** Deep equality as far as JSON can say it: a `Date` equals its day or its instant, and an undefined key is no key. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a instanceof Date) return sameDate(a, b);
  if (b instanceof Date) return sameDate(b, a);
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b || Object.is(a, b);
  if (Array.isArray(a) || Array.isArray(b)) {
    return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => sameData(item, b[i]));
  }
  const own = (object: object, key: string) => (Object.hasOwn(object, key) ? (object as Values)[key] : undefined);
  return Object.keys({ ...a, ...b }).every((key) => sameData(own(a, key), own(b, key)));
}

function sameDate(date: Date, other: unknown): boolean {
  if (other instanceof Date) return date.getTime() === other.getTime();
  if (typeof other !== 'string') return false;
  const day = /^(\d{4})-(\d\d)-(\d\d)(T.+)?$/.exec(other);
  if (!day) return false;
  if (day[4]) return date.getTime() === Date.parse(other);
  return date.getFullYear() === +day[1] && date.getMonth() + 1 === +day[2] && date.getDate() === +day[3];
}

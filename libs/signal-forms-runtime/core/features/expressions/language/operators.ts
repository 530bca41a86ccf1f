import { toDay } from '../../../data/calendar-day';
import { textOf } from '../../../data/text-of';
import { isBlank, isList } from '../../../data/values';
import { add, divide, multiply, remainder } from './decimal';
import { checkNesting, checkSize, spend, spendOn } from './limits';

/** What comes into an expression or out of a step: never a function, `NaN`, an infinity, `-0` or an invalid date. */
export function clean(value: unknown): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : null;
  if (value instanceof Date) return isNaN(+value) ? null : value;
  return typeof value === 'function' ? undefined : value;
}

/** A value as text. An empty one gives `''`, a `Date` its day and a file its name. It runs no code of the value's. */
export function toText(value: unknown): string {
  return isList(value) ? join(value, ',') : textOf(value);
}

export function join(list: readonly unknown[], separator: string, depth = 1): string {
  checkNesting(depth);
  spend(list.length + 1);
  let size = -separator.length;
  const texts = list.map((item) => {
    const text = isList(item) ? join(item, ',', depth + 1) : toText(item);
    checkSize((size += separator.length + text.length));
    spendOn(text);
    return text;
  });
  return texts.join(separator);
}

/** A value as a finite number, or `null` if it is empty, blank or no number. */
export function toNumber(value: unknown): number | null {
  if (typeof value !== 'number' && typeof value !== 'boolean' && !(value instanceof Date)) {
    const text = toText(value);
    spendOn(text);
    value = text.trim() || NaN;
  }
  return clean(Number(value)) as number | null;
}

/** Makes a function of numbers take any values, and give empty if one of them is. */
export function numeric(operate: (...numbers: number[]) => number): (...values: unknown[]) => unknown {
  return (...values) => {
    const numbers = values.map(toNumber);
    return numbers.includes(null) ? null : clean(operate(...(numbers as number[])));
  };
}

const isInstant = (value: unknown): value is string =>
  typeof value === 'string' && /^[\d-]{10}T[\d:.]{5,18}(Z|[+-]\d\d:\d\d)$/.test(value);

/**
 * A side of a comparison as a primitive. A `Date` meets text as its day, and anything else as its time. Two texts with
 * offsets meet as their times.
 */
function comparable(value: unknown, other: unknown): string | number {
  if (isInstant(value) && isInstant(other)) return Date.parse(value);
  if (value instanceof Date) return typeof other === 'string' ? toText(value) : +value;
  if (other instanceof Date && typeof value === 'string') return toDay(value) ?? NaN;
  const primitive = typeof value === 'object' ? toText(value) : value;
  spendOn(primitive);
  return primitive as string | number;
}

/** `===`, by which all empties are one, and a date equals the same date in either form. */
export function same(a: unknown, b: unknown): boolean {
  if (isBlank(a) || isBlank(b)) return isBlank(a) && isBlank(b);
  if (a instanceof Date || b instanceof Date) return comparable(a, b) === comparable(b, a);
  if (typeof a === 'string') spendOn(a);
  return a === b;
}

function alike(a: unknown, b: unknown): boolean {
  if (isBlank(a) || isBlank(b) || typeof a === typeof b) return same(a, b);
  // eslint-disable-next-line eqeqeq -- this is the language's own `==`
  return comparable(a, b) == comparable(b, a);
}

function ordering(holds: (a: string | number, b: string | number) => boolean): Operator {
  return (a, b) => !isBlank(a) && !isBlank(b) && holds(comparable(a, b), comparable(b, a));
}

/** Joins two values as text. */
export function concatenate(a: unknown, b: unknown): string {
  const text = toText(a) + toText(b);
  checkSize(text.length);
  return text;
}

const joins = (value: unknown) => typeof value === 'string' || (typeof value === 'object' && value !== null);

type Operator = (a: unknown, b: unknown) => unknown;

const sum = /* @__PURE__ */ numeric(add);

/** The operators that evaluate both sides. */
export const BINARY: Readonly<Record<string, Operator>> = {
  '+': (a, b) => (joins(a) || joins(b) ? concatenate(a, b) : sum(a, b)),
  '-': /* @__PURE__ */ numeric((a, b) => add(a, -b)),
  '*': /* @__PURE__ */ numeric(multiply),
  '/': /* @__PURE__ */ numeric(divide),
  '%': /* @__PURE__ */ numeric(remainder),
  '**': /* @__PURE__ */ numeric((a, b) => a ** b),
  '===': same,
  '!==': (a, b) => !same(a, b),
  '==': alike,
  '!=': (a, b) => !alike(a, b),
  '<': /* @__PURE__ */ ordering((a, b) => a < b),
  '<=': /* @__PURE__ */ ordering((a, b) => a <= b),
  '>': /* @__PURE__ */ ordering((a, b) => a > b),
  '>=': /* @__PURE__ */ ordering((a, b) => a >= b),
};

/** For each operator that may skip its right side: whether the left one is the result. */
export const SETTLES: Readonly<Record<string, (left: unknown) => boolean>> = {
  '&&': (left) => !left,
  '||': (left) => !!left,
  '??': (left) => !isBlank(left),
};

export const UNARY: Readonly<Record<string, (value: unknown) => unknown>> = {
  '!': (value) => !value,
  '+': toNumber,
  '-': /* @__PURE__ */ numeric((value) => -value),
};

import { addDays, addMonths, dayInZone, daysBetween, dayToDate, toDay, yearsBetween } from '../../../data/calendar-day';
import { isBlank, isList, isRecord } from '../../../data/values';
import { add, divide, round } from './decimal';
import { checkNesting, spend } from './limits';
import { BINARY, clean, numeric, toNumber, toText } from './operators';
import type { ExpressionScope } from './scope';

type BuiltIn = (args: unknown[], scope: ExpressionScope) => unknown;

/** Making an `Intl` formatter takes as long as this many steps. */
const INTL_STEPS = 200;

/** The arguments, with groups opened, lists opened at any depth, and empties left out. */
function answers(args: readonly unknown[], scope: ExpressionScope): unknown[] {
  return flatten(
    args.map((arg) => scope.fieldsOf(arg) ?? arg),
    Infinity,
  ).filter((value) => !isBlank(clean(value)));
}

/** The same with every object opened. `count` takes a row or a chosen object for one answer, but it is no amount. */
function amounts(args: readonly unknown[], scope: ExpressionScope): unknown[] {
  return answers(args, scope).flatMap((value) =>
    isRecord(value) ? amounts(scope.fieldsOf(value) ?? Object.values(value), scope) : [value],
  );
}

/** `Array.prototype.flat`, paid for list by list. */
export function flatten(list: readonly unknown[], levels: number, into: unknown[] = [], depth = 1): unknown[] {
  checkNesting(depth);
  spend(list.length);
  for (const item of list) {
    if (depth <= levels && isList(item)) flatten(item, levels, into, depth + 1);
    else into.push(item);
  }
  return into;
}

function numbers(args: readonly unknown[], scope: ExpressionScope): number[] {
  return amounts(args, scope)
    .map(toNumber)
    .filter((value) => value !== null);
}

const total = (list: readonly number[]) => list.reduce((sum, value) => (isFinite(sum) ? add(sum, value) : sum), 0);

function extreme(beats: '<' | '>'): BuiltIn {
  return (args, scope) =>
    amounts(args, scope)
      .map((value) => (toDay(value) ? value : toNumber(value)))
      .reduce((best, value) => (best === null || BINARY[beats](value, best) ? value : best), null);
}

/** Moves a date, and gives it back in the form that it came in. */
function shifting(shift: (day: string, count: number) => string | null): BuiltIn {
  return ([date, amount]) => {
    const [day, count] = [toDay(date), toNumber(amount)];
    const moved = day && count !== null ? shift(day, Math.trunc(count)) : null;
    return moved && date instanceof Date ? dayToDate(moved) : moved;
  };
}

function between(measure: (from: string, to: string) => number): BuiltIn {
  return (args) => {
    const [from, to] = args.map(toDay);
    return from && to ? measure(from, to) : null;
  };
}

/** `Intl` options with only primitives in them, since `Intl` would turn a list into text at any cost. */
export function intlOptions(options: unknown): object {
  spend(INTL_STEPS);
  const entries = options && typeof options === 'object' && !isList(options) ? Object.entries(options) : [];
  spend(entries.length);
  return Object.fromEntries(entries.filter(([, value]) => !isBlank(clean(value)) && typeof value !== 'object'));
}

function numberStyle(style: unknown): object {
  if (typeof style === 'number') return { minimumFractionDigits: style, maximumFractionDigits: style };
  return style && typeof style === 'string' ? { style: 'currency', currency: style } : (style as object);
}

/** The functions that every expression may call. `selected` takes a path, not a value, and so is the compiler's. */
export const FUNCTIONS: Readonly<Record<string, BuiltIn>> = {
  Number: ([value]) => toNumber(value),
  String: ([value]) => toText(value),
  Boolean: ([value]) => !!value,
  isEmpty: ([value]) => isBlank(value) || (isList(value) && !value.length),
  sum: (args, scope) => total(numbers(args, scope)),
  avg: (args, scope) => {
    const list = numbers(args, scope);
    return numeric(divide)(total(list), list.length);
  },
  min: /* @__PURE__ */ extreme('<'),
  max: /* @__PURE__ */ extreme('>'),
  count: (args, scope) => answers(args, scope).length,
  round: ([value, digits = 0]) => numeric(round)(value, digits),
  today: (_, scope) => {
    if (scope.timeZone()) spend(INTL_STEPS / 10);
    return dayInZone(scope.now(), scope.timeZone());
  },
  addDays: /* @__PURE__ */ shifting(addDays),
  addMonths: /* @__PURE__ */ shifting(addMonths),
  addYears: /* @__PURE__ */ shifting((day, years) => addMonths(day, years * 12)),
  daysBetween: /* @__PURE__ */ between(daysBetween),
  yearsBetween: /* @__PURE__ */ between(yearsBetween),
  formatNumber: ([value, style], scope) =>
    toNumber(value)?.toLocaleString(scope.locale(), intlOptions(numberStyle(style))) ?? '',
  formatDate: ([value, style], scope) => {
    const day = toDay(value);
    const options = intlOptions(style && typeof style === 'object' ? style : { dateStyle: style || 'medium' });
    return day ? new Date(day).toLocaleDateString(scope.locale(), { ...options, timeZone: 'UTC' }) : '';
  },
};

/** The names of the functions that need no registration. */
export const BUILT_IN_FUNCTIONS: readonly string[] = /* @__PURE__ */ (() => [...Object.keys(FUNCTIONS), 'selected'])();

/** All of `Math` but `random`: a rule gives the same answer in the browser and on the server. */
export function mathMembers(): string[] {
  return Object.getOwnPropertyNames(Math).filter((name) => !/random|sumPrecise|f16round/.test(name));
}

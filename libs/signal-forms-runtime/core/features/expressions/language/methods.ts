import { dayToDate, toDay } from '../../../data/calendar-day';
import { isBlank, isList } from '../../../data/values';
import { fail } from './expression-error';
import { flatten, intlOptions } from './functions';
import { checkSize, spend, spendOn } from './limits';
import { clean, join, same, toNumber, toText } from './operators';
import type { ExpressionScope } from './scope';
import { TEXT_METHODS, callNative, matching } from './text-methods';

type Method<T = never> = (receiver: T, args: unknown[], name: string, scope: ExpressionScope) => unknown;
type Callback = (...args: unknown[]) => unknown;
type Kind = 'text' | 'list' | 'number' | 'date' | 'pattern' | 'boolean' | 'object';

const ITERATING = 'map filter find findLast findIndex findLastIndex some every reduce reduceRight';

/** Which argument of a method may be a function, or -1. */
export function callbackIndex(name: string): number {
  if (name.startsWith('replace')) return 1;
  return `${ITERATING} flatMap sort toSorted`.split(' ').includes(name) ? 0 : -1;
}

const iterate: Method<unknown[]> = (list, args, name) => {
  // With nothing to start from, JavaScript throws.
  if (name.startsWith('reduce') && !list.length) return args[1];
  return (list as unknown as Record<string, Callback>)[name](...args);
};

const search: Method<unknown[]> = (list, [sought, ...from], name) => {
  spendOn(list);
  const hits = list.map((item) => same(clean(item), sought));
  return callNative(hits, [true, ...from], name);
};

const sort: Method<unknown[]> = (list, [compare]) => {
  const byText = (a: unknown, b: unknown) => {
    const [x, y] = [toText(a), toText(b)];
    spend(1 + (x.length >> 7));
    return x < y ? -1 : +(x > y);
  };
  return [...list].sort(compare ? (a, b) => toNumber((compare as Callback)(a, b)) ?? 0 : byText);
};

const inLocale: Method<object> = (receiver, [locale, options], name, scope) =>
  (receiver as Record<string, Callback>)[name](toText(locale) || scope.locale(), intlOptions(options));

function defineMethods(): Map<string, Partial<Record<Kind, Method>>> {
  const dateParts = ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'];
  const list: Record<string, Method<unknown[]>> = {
    [ITERATING]: iterate,
    'at slice': callNative,
    'includes indexOf lastIndexOf': search,
    'sort toSorted': sort,
    'reverse toReversed': (items) => [...items].reverse(),
    flat: (items, [levels = 1]) => flatten(items, toNumber(levels) ?? 0),
    flatMap: (items, [callback]) => flatten(items.map(callback as Callback), 1),
    concat: (items, args) => {
      args.forEach(spendOn);
      return items.concat(...args);
    },
    join: (items, [separator = ',']) => join(items, toText(separator)),
    toString: toText,
  };
  const pattern: Record<string, Method<RegExp>> = {
    test: (regex, [value]) => {
      const text = toText(value);
      spendOn(text);
      return matching(regex, text, () => regex.test(text));
    },
  };
  const tables: Partial<Record<Kind, Record<string, Method>>> = {
    text: { ...TEXT_METHODS, 'toLocaleLowerCase toLocaleUpperCase': inLocale },
    list,
    pattern,
    number: { 'toFixed toPrecision toExponential toString': callNative, toLocaleString: inLocale },
    boolean: { toString: toText },
    date: {
      [dateParts.map((part) => `get${part} getUTC${part}`).join(' ')]: callNative,
      'getTime getTimezoneOffset toISOString toJSON toDateString toTimeString toUTCString': callNative,
      'toLocaleString toLocaleDateString toLocaleTimeString': inLocale,
      toString: toText,
    },
  };
  const byName = new Map<string, Partial<Record<Kind, Method>>>();
  for (const [kind, table] of Object.entries(tables)) {
    for (const [names, method] of Object.entries(table)) {
      for (const name of names.split(' ')) byName.set(name, { ...byName.get(name), [kind]: method });
    }
  }
  return byName;
}

let defined: ReturnType<typeof defineMethods> | undefined;

/** The allow-list: each method's name, and what it does for each kind of value. None changes its receiver. */
export function methods(): ReadonlyMap<string, Partial<Record<Kind, Method>>> {
  return (defined ??= defineMethods());
}

function kindOf(value: unknown): Kind {
  if (typeof value === 'string') return 'text';
  if (isList(value)) return 'list';
  if (value instanceof Date) return 'date';
  return value instanceof RegExp ? 'pattern' : (typeof value as Kind);
}

/** Calls an allowed method. A day written as text has the methods of a `Date` too. */
export function callMethod(receiver: unknown, name: string, args: unknown[], scope: ExpressionScope): unknown {
  const byKind = methods().get(name) ?? {};
  const kind = kindOf(receiver);
  const method = byKind[kind];
  if (!method) {
    if (isBlank(receiver)) return undefined;
    const day = byKind.date && toDay(receiver);
    return day ? callMethod(dayToDate(day), name, args, scope) : fail(`this ${kind} has no method "${name}"`);
  }
  // A list is paid for by its result or its callback, so that `at` and `find` stay cheap on a long one.
  if (kind === 'text') spendOn(receiver);
  const result = method(receiver as never, args, name, scope);
  if (typeof result === 'string' || isList(result)) checkSize(result.length);
  spendOn(result);
  return clean(result);
}

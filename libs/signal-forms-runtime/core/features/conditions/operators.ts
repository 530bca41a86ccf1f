import type { Operator } from '../../config/rules';
import { toDay } from '../../data/calendar-day';
import { compilePattern, runPattern } from '../../data/pattern';
import { textOf } from '../../data/text-of';
import { deepEqual, isBlank, isEmpty, isList } from '../../data/values';
import { wording } from '../../data/wording';

type Test = (value: unknown) => boolean;

/** Strict, except that the empties equal one another and a `Date` equals its day. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (isBlank(a) || isBlank(b)) return isBlank(a) && isBlank(b);
  return a instanceof Date || b instanceof Date ? toDay(a) === toDay(b) : deepEqual(a, b);
}

/** Days and times compare as text, everything else as numbers. An empty side is neither above nor below. */
function ordered(holds: (difference: number) => boolean): (expected: unknown) => Test {
  const rank = (value: unknown): number =>
    isBlank(value)
      ? NaN
      : Number(
          (toDay(value) ?? textOf(value))
            .replace(/(?<=\d\d)[-:](?=\d\d)/g, '')
            .replace('true', '1')
            .replace('false', '0'),
        );
  return (expected) => (value) => holds(rank(value) - rank(expected));
}

const holdsItem = (list: unknown, item: unknown): boolean =>
  isList(list) ? list.some((entry) => sameValue(entry, item)) : !isBlank(list) && textOf(list).includes(textOf(item));

function among(expected: unknown): Test {
  if (!isList(expected)) throw new Error(wording`this operator needs a list as its value.`);
  return (value) => holdsItem(expected, value);
}

const negated =
  (make: (expected: unknown) => Test) =>
  (expected: unknown): Test => {
    const test = make(expected);
    return (value) => !test(value);
  };

/** The operators of a `fieldValue` condition. Each makes a test from the condition's `value`. */
export const OPERATORS: Readonly<Record<Operator, (expected: unknown) => Test>> = {
  equals: (expected) => (value) => sameValue(value, expected),
  notEquals: (expected) => (value) => !sameValue(value, expected),
  greater: /* @__PURE__ */ ordered((difference) => difference > 0),
  less: /* @__PURE__ */ ordered((difference) => difference < 0),
  greaterOrEqual: /* @__PURE__ */ ordered((difference) => difference >= 0),
  lessOrEqual: /* @__PURE__ */ ordered((difference) => difference <= 0),
  contains: (expected) => (value) => (isList(value) ? value.join() : textOf(value)).includes(textOf(expected)),
  startsWith: (expected) => (value) => textOf(value).startsWith(textOf(expected)),
  endsWith: (expected) => (value) => textOf(value).endsWith(textOf(expected)),
  matches(expected) {
    const [, source = String(expected), flags = ''] = /^\/(.*)\/([a-z]*)$/s.exec(String(expected)) ?? [];
    const pattern = compilePattern(source, flags.replace(/[gy]/g, ''));
    return (value) => {
      const text = textOf(value);
      return runPattern(pattern, text, () => pattern.test(text));
    };
  },
  includes: (expected) => (value) => holdsItem(value, expected),
  notIncludes: (expected) => (value) => !holdsItem(value, expected),
  in: among,
  notIn: /* @__PURE__ */ negated(among),
  empty: () => isEmpty,
  notEmpty: () => (value) => !isEmpty(value),
};

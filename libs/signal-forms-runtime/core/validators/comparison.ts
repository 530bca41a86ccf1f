import { toDay } from '../data/calendar-day';
import { deepEqual } from '../data/values';
import { needs } from './rule-argument';
import type { RuleDefinitions } from './rule-definition';

const anyValue = (raw: unknown) => (raw === undefined ? needs('a value', raw) : raw);
const comparable = (value: unknown) => (value instanceof Date ? toDay(value) : value);
const same = (a: unknown, b: unknown) => deepEqual(comparable(a), comparable(b));

export const COMPARISON_RULES: RuleDefinitions = {
  equalsTo: { argument: anyValue, check: (value, other) => (same(value, other) ? null : { other }) },
  differentTo: { argument: anyValue, check: (value, other) => (same(value, other) ? { other } : null) },
  oneOf: {
    argument: (raw) => (Array.isArray(raw) ? raw : needs('a list of values', raw)),
    check(value, values: unknown[]) {
      const listed = (item: unknown) => values.some((allowed) => same(item, allowed));
      return listed(value) || (Array.isArray(value) && value.every(listed)) ? null : { values };
    },
  },
};

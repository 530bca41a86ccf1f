import { toDay } from '../../data/calendar-day';
import { isEmpty, isRecord } from '../../data/values';
import { advice } from '../../data/wording';
import { needs } from '../../kernel/values/rule-argument';
import type { RuleDefinition, RuleDefinitions } from '../../kernel/values/rule-definition';

/** The day of a date, or the days that a range has. `null` stands for what is no day. */
function daysOf(value: unknown): (string | null)[] {
  return (isRecord(value) ? [value['start'], value['end']] : [value])
    .filter((day) => !isEmpty(day))
    .map((day) => toDay(day));
}

function dayLimit(bound: 'min' | 'max'): RuleDefinition {
  return {
    argument: (raw) => toDay(raw) ?? needs(advice`a day such as "2026-03-09"`, raw),
    check(value, limit: string) {
      const actual = daysOf(value).find((day) => day && (bound === 'min' ? day < limit : day > limit));
      return actual ? { [bound]: limit, [bound + 'Date']: limit, limit, actual } : null;
    },
  };
}

export const DATE_RULES: RuleDefinitions = {
  date: {
    check(value) {
      const [start, end = start] = daysOf(value);
      return start && end && start <= end ? null : {};
    },
  },
  minDate: /* @__PURE__ */ dayLimit('min'),
  maxDate: /* @__PURE__ */ dayLimit('max'),
};

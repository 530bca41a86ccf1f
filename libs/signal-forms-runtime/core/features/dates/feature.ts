import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { isRecord } from '../../data/values';
import { offer, type Feature } from '../../kernel/tree/feature';
import { isFilled } from '../../kernel/values/rules';
import { dayKind, rangeKind, timeKind } from './kinds';
import { DATES_MESSAGES, TIMES_MESSAGES } from './messages';
import { DATES_OUTLINE, TIMES_OUTLINE } from './outline';
import { DATE_RULES } from './rules';

/** A range needs both days to pass `required`. */
const hasBothDays = (value: unknown): boolean =>
  isRecord(value) ? !!value['start'] && !!value['end'] : isFilled(value);

export const DATES: Feature = {
  outline: DATES_OUTLINE,
  types: { datepicker: { kind: dayKind }, daterange: { kind: rangeKind } },
  rules: DATE_RULES,
  keys: { minDate: 'minDate', maxDate: 'maxDate' },
  finishField(_compilation, plan) {
    if (plan.kind?.name === 'daterange') plan.traits = { ...plan.traits, isFilled: hasBothDays };
  },
  messages: DATES_MESSAGES,
};

export const TIMES: Feature = {
  outline: TIMES_OUTLINE,
  brings: [DATES],
  types: { time: { kind: timeKind } },
  messages: TIMES_MESSAGES,
};

/** The types `datepicker`, `daterange` and `time`, and the rules for dates. */
export const withDates = (): SignalFormsFeature => offer(TIMES);

/** `withDates()` without the type `time`. */
export const withDays = (): SignalFormsFeature => offer(DATES);

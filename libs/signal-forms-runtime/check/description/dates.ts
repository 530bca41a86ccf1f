import * as v from 'valibot';
import type { Description } from './description';
import { either, oneOf, optional, string } from './parts';

const day = either<string | Date | null>({ string, null: v.null() }, (value) => value instanceof Date);

export const DATES = {
  field: {
    minDate: optional(day, 'The first day allowed, such as `2026-03-09`.'),
    maxDate: optional(day, 'The last day allowed.'),
    startAt: optional(day, 'The day that the calendar opens at.'),
  },
  options: {
    dateValues: optional(oneOf('string', 'date'), 'Whether a date field holds `2026-03-09`, the default, or a `Date`.'),
  },
  families: { dayField: 'valueField' },
  types: { time: 'valueField', datepicker: 'dayField', daterange: 'dayField' },
  keysOf: { dayField: ['minDate', 'maxDate', 'startAt'] },
} satisfies Description;

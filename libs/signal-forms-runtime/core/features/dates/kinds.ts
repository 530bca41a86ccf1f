import type { FieldKind, FieldKindFactory, Parsed } from '../../config/field-kind';
import type { FormOptions } from '../../config/form-config';
import { dayToDate, toDay } from '../../data/calendar-day';
import { isEmpty, isRecord } from '../../data/values';
import { isNoValue, plainKind } from '../../kernel/values/kinds';
import { formatDay, parseDay, parseRange } from './date-text';
import type {} from './keys';
import { formatTime, parseTime } from './time-text';

const isTime = (value: unknown): value is string =>
  typeof value === 'string' && /^([01]\d|2[0-3]):[0-5]\d$/.test(value);

/** What is no day stays as it is, for the `date` rule and the server to refuse. */
function storedDay(value: unknown, options: FormOptions): unknown {
  const day = toDay(value);
  if (!day) return isNoValue(value) || value === '' ? null : value;
  return options.dateValues === 'date' ? dayToDate(day) : day;
}

function dayText(value: unknown, locale: string): string {
  const day = toDay(value);
  return day ? formatDay(day, locale) : String(value ?? '');
}

function dated(
  base: FieldKind,
  parse: (typed: string, locale: string) => Parsed,
  normalize: (value: unknown) => unknown,
  format: FieldKind['format'],
): FieldKind {
  return {
    ...base,
    normalize,
    format,
    parse(typed, locale) {
      const parsed = parse(typed, locale);
      return 'value' in parsed ? { value: normalize(parsed.value) } : parsed;
    },
  };
}

function isRange(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const [start, end] = [toDay(value['start']), toDay(value['end'])];
  return (
    Object.entries(value).every(([key, day]) => (key === 'start' || key === 'end') && (day === null || toDay(day))) &&
    !(start && end && end < start)
  );
}

export const dayKind: FieldKindFactory = (_field, options) =>
  dated(
    plainKind('date', null, (value) => !!toDay(value)),
    parseDay,
    (value) => storedDay(value, options),
    dayText,
  );

export const rangeKind: FieldKindFactory = (_field, options) =>
  dated(
    plainKind('daterange', null, isRange),
    parseRange,
    (value) => {
      if (!isRecord(value)) return isEmpty(value) || isNoValue(value) ? null : value;
      if (Object.keys(value).some((key) => key !== 'start' && key !== 'end')) return value;
      const [start, end] = [storedDay(value['start'], options), storedDay(value['end'], options)];
      return start === null && end === null ? null : { start, end };
    },
    (value, locale) =>
      isRecord(value) ? `${dayText(value['start'], locale)} – ${dayText(value['end'], locale)}` : String(value ?? ''),
  );

export const timeKind: FieldKindFactory = () =>
  dated(
    plainKind('time', null, isTime),
    parseTime,
    (value) => {
      if (isNoValue(value) || value === '') return null;
      if (value instanceof Date) return value.toTimeString().slice(0, 5);
      // Databases add seconds.
      return typeof value === 'string' ? value.replace(/^(\d\d:\d\d):00(\.0+)?$/, '$1') : value;
    },
    (value, locale) => (isTime(value) ? formatTime(value, locale) : String(value ?? '')),
  );

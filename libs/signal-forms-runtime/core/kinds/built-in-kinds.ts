import type { FieldConfig } from '../config/field-config';
import type { FormOptions } from '../config/form-config';
import { dayToDate, toDay } from '../data/calendar-day';
import { isEmpty, isRecord } from '../data/values';
import { formatDay, parseDay, parseRange } from './date-text';
import type { FieldKind, FieldKindFactory, Parsed } from './field-kind';
import { isFileLike } from './file-like';
import { formatNumber, numberStyle, parseNumber } from './number-text';
import { formatTime, parseTime } from './time-text';

const isMissing = (value: unknown) => value === undefined || Number.isNaN(value instanceof Date ? +value : value);
const isTime = (value: unknown): value is string =>
  typeof value === 'string' && /^([01]\d|2[0-3]):[0-5]\d$/.test(value);

/** A kind that keeps values as they come. `''` is empty too, unless it could be a choice. */
function kind(
  name: string,
  empty: unknown,
  accepts: FieldKind['accepts'],
): Required<Pick<FieldKind, 'normalize'>> & FieldKind {
  const keepsBlank = name === 'choice' || name === 'any';
  return {
    name,
    empty,
    accepts,
    normalize: (value) => (isMissing(value) || (value === '' && !keepsBlank) ? empty : value),
  };
}

const TEXT = /* @__PURE__ */ kind('text', '', (value) => typeof value === 'string');
const text = () => TEXT;
const boolean = () => kind('boolean', false, (value) => typeof value === 'boolean');
const list = () => kind('list', [], Array.isArray);
const single = () => kind('choice', null, () => true);
const choice = (field: FieldConfig) => ((field.props?.['multiple'] ?? field.multiple) ? list() : single());

function number(field: FieldConfig, empty: unknown): FieldKind {
  const style = numberStyle(field.props);
  return {
    ...kind('number', empty, Number.isFinite),
    parse: (typed, locale) => parseNumber(typed, locale, style),
    format: (value, locale) => (typeof value === 'number' ? formatNumber(value, locale, style) : String(value ?? '')),
  };
}

/** What is no day stays as it is, for the `date` rule and the server to refuse. */
function storedDay(value: unknown, options: FormOptions): unknown {
  const day = toDay(value);
  if (!day) return isMissing(value) || value === '' ? null : value;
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

/** The kind of every built-in type that has a value. */
export const BUILT_IN_KINDS: Readonly<Record<string, FieldKindFactory>> = {
  input: text,
  textarea: text,
  number: (field) => number(field, null),
  slider: (field) => number(field, field.minValue ?? field.min ?? field.props?.['min'] ?? 0),
  checkbox: boolean,
  toggle: boolean,
  radio: single,
  select: choice,
  autocomplete: choice,
  'multi-checkbox': list,
  chips: list,
  file: () => kind('files', [], (value) => Array.isArray(value) && value.every(isFileLike)),
  hidden: () => kind('any', null, () => true),
  datepicker: (_, options) =>
    dated(
      kind('date', null, (value) => !!toDay(value)),
      parseDay,
      (value) => storedDay(value, options),
      dayText,
    ),
  daterange: (_, options) =>
    dated(
      kind('daterange', null, isRange),
      parseRange,
      (value) => {
        if (!isRecord(value)) return isEmpty(value) || isMissing(value) ? null : value;
        if (Object.keys(value).some((key) => key !== 'start' && key !== 'end')) return value;
        const [start, end] = [storedDay(value['start'], options), storedDay(value['end'], options)];
        return start === null && end === null ? null : { start, end };
      },
      (value, locale) =>
        isRecord(value) ? `${dayText(value['start'], locale)} – ${dayText(value['end'], locale)}` : String(value ?? ''),
    ),
  time: () =>
    dated(
      kind('time', null, isTime),
      parseTime,
      (value) => {
        if (isMissing(value) || value === '') return null;
        if (value instanceof Date) return value.toTimeString().slice(0, 5);
        // Databases add seconds.
        return typeof value === 'string' ? value.replace(/^(\d\d:\d\d):00(\.0+)?$/, '$1') : value;
      },
      (value, locale) => (isTime(value) ? formatTime(value, locale) : String(value ?? '')),
    ),
};

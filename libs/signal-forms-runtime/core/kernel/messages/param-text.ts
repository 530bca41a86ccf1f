import { toDay } from '../../data/calendar-day';
import { isFileLike } from '../../data/file-like';
import { dateFormat, numberFormat, perLocale, plainNumber } from '../../data/intl';
import { isList, toJson } from '../../data/values';

function sizeText(bytes: number, locale: string): string {
  const power = Math.min(3, Math.floor(Math.log2(bytes || 1) / 10));
  return numberFormat(locale, {
    style: 'unit',
    unit: ['', 'kilo', 'mega', 'giga'][power] + 'byte',
    unitDisplay: power ? 'short' : 'long',
    maximumFractionDigits: 2,
  }).format(bytes / 1024 ** power);
}

/** A message's param as people of a locale read it. With `unit: 'byte'`, numbers are file sizes. */
export function paramText(value: unknown, locale: string, unit?: unknown): string {
  if (typeof value === 'number') return unit === 'byte' ? sizeText(value, locale) : plainNumber(value, locale);
  if (isList(value)) {
    const list = perLocale('list', locale, (tag) => new Intl.ListFormat(tag, { type: 'disjunction' }));
    return list.format(value.map((item) => paramText(item, locale)));
  }
  const day = toDay(value);
  if (day && (day === value || value instanceof Date))
    return dateFormat(locale, { dateStyle: 'medium' }).format(new Date(day));
  if (isFileLike(value)) return value.name;
  return value && typeof value === 'object' && !(value instanceof RegExp) ? toJson(value) : String(value ?? '');
}

import type { Parsed } from '../../config/field-kind';
import { toDay } from '../../data/calendar-day';
import { dateFormat, partOf, perLocale } from '../../data/intl';
import { plainText, wordsOf } from '../../data/plain-text';

const NUMERIC = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
// Its day cannot be taken for a month, so it shows the locale's order.
const EXAMPLE = '2026-12-31';

/** A day in digits, in the locale's order. */
export function formatDay(day: string, locale: string): string {
  // Intl drops a year's leading zeros, and a short year does not read back.
  return day < '1' ? day : dateFormat(locale, NUMERIC).format(new Date(day));
}

function calendarOf(locale: string) {
  return perLocale('calendar', locale, () => ({
    /** Such as `dmy`. */
    order: dateFormat(locale, NUMERIC)
      .formatToParts(0)
      .map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : ''))
      .join(''),
    // A month's name may change its form next to a day, as in Polish and Russian.
    months: Array.from({ length: 12 }, (_, month) =>
      (['long', 'short'] as const).flatMap((width) =>
        [undefined, 'numeric' as const].flatMap((day) =>
          wordsOf(partOf(dateFormat(locale, { month: width, day }).formatToParts(Date.UTC(2026, month)), 'month')),
        ),
      ),
    ),
    /** Weekdays, and words such as "de" and "年". */
    fillers: Array.from({ length: 7 }, (_, day) =>
      wordsOf(
        dateFormat(locale, { dateStyle: 'full' })
          .formatToParts(day * 864e5)
          .map(({ type, value }) => (type === 'month' || type === 'day' ? ' ' : value))
          .join(''),
      ),
    )
      .flat()
      .concat('st nd rd th of er º 年 月 日 号'.split(' ')),
  }));
}

/** From 1 to 12, or 0 for a word that starts the name of no month, or of two. */
function monthOf(word: string, locale: string): number {
  const fits = calendarOf(locale).months.map((names) =>
    names.some((name) => name === word || (word.length > 2 && name.startsWith(word))),
  );
  const index = fits.indexOf(true);
  if (index < 0) return locale === 'en' ? 0 : monthOf(word, 'en');
  return index === fits.lastIndexOf(true) ? index + 1 : 0;
}

/** `order` says which of the numbers is the year, the month and the day. */
function dayFrom(numbers: readonly string[], order: string): string | null {
  return toDay([...'ymd'].map((unit) => numbers[order.indexOf(unit)].padStart(2, '0')).join('-'));
}

/** Reads a calendar day as people write it in a locale. */
export function parseDay(typed: string, locale: string): Parsed {
  const text = plainText(typed);
  if (!text) return { value: null };
  const refuse = (reason: string): Parsed => ({ reason, params: { example: formatDay(EXAMPLE, locale) } });
  if (text.length > 100) return refuse('date');
  const iso = /^\d{4}-\d\d-\d\d[T ]\d\d:/.test(text) && toDay(text.replace(' ', 'T'));
  if (iso) return { value: iso };

  const { order: localOrder, fillers } = calendarOf(locale);
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const words = wordsOf(text);
  const isFiller = (word: string) => [...fillers, ...calendarOf('en').fillers].some((known) => known.startsWith(word));
  const name = numbers.length < 3 ? words.findLast((word) => monthOf(word, locale)) : undefined;
  if (name) words.splice(words.lastIndexOf(name), 1);
  if (!words.every(isFiller) || /:/.test(text)) return refuse('date');

  if (/^\d{8}$/.test(text)) {
    // From 1900 on, the first two digits of a year are no month, so only one reading is a day.
    const yearFirst = /^(19|2\d)\d\d[01]/.test(text) || localOrder[0] === 'y';
    const cut = yearFirst ? /(.{4})(..)(..)/ : /(..)(..)(19..|2...)$/;
    const value = cut.test(text) && dayFrom(cut.exec(text)!.slice(1), yearFirst ? 'ymd' : localOrder);
    return value ? { value } : refuse('date');
  }

  if (name) numbers.splice(1, 0, `${monthOf(name, locale)}`);
  if (numbers.length < 2 || numbers.length > 3) return refuse('date');
  // No window for two-digit years suits both a birth date and an expiry date.
  if (numbers.every((number) => number.length < 4)) return refuse('year');
  if (numbers.length < 3) return refuse('date');
  const order = numbers[0].length === 4 ? 'ymd' : name ? 'dmy' : localOrder;
  if (numbers[order.indexOf('y')].length !== 4) return refuse('order');

  const value = dayFrom(numbers, order);
  const swapped = !name && order !== 'ymd' && dayFrom([numbers[1], numbers[0], numbers[2]], order);
  // Dots are the mark of the countries that put the day first.
  if (swapped && (!value || (order === 'mdy' && swapped !== value && text.includes('.')))) return refuse('order');
  return value ? { value } : refuse('day');
}

/** Reads two days, of which one may be missing. */
export function parseRange(typed: string, locale: string): Parsed {
  const text = plainText(typed.replace(/[–—~〜～]/g, ' - '));
  const refuse = (reason: string): Parsed => ({
    reason,
    params: { example: `${formatDay('2026-12-01', locale)} – ${formatDay(EXAMPLE, locale)}` },
  });
  if (text.length > 200) return refuse('range');
  const halves = /^((?:\D*\d+(?!\d)){3})(\D+\d+\D+\d+\D+\d+\D*)$/.exec(text)?.slice(1) ?? ` ${text} `.split(/ - | to /);
  if (halves.length > 2) return refuse('range');
  const days: (string | null)[] = [];
  for (const half of halves) {
    const day = parseDay(half.replace(/^\D* (-|to) /, ''), locale);
    if ('reason' in day) return day.reason === 'date' ? refuse('range') : day;
    days.push(day.value as string | null);
  }
  const [start, end = null] = days;
  if (start && end && end < start) return refuse('rangeOrder');
  return { value: start || end ? { start, end } : null };
}

import type { Parsed } from '../../config/field-kind';
import { toDay } from '../../data/calendar-day';
import { dateFormat, perLocale } from '../../data/intl';
import { plainText, tokensOf } from '../../data/plain-text';
import { isFiller, monthOf, wordsIn } from './date-words';

const NUMERIC = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
// Its day cannot be taken for a month, so it shows the locale's order.
const EXAMPLE = '2026-12-31';

/** A date's numbers as they are written, and among them a month that was written as a word. */
type Parts = (string | number)[];

/** Such as `dmy`. */
const orderOf = (locale: string): string =>
  dateFormat(locale, NUMERIC)
    .formatToParts(0)
    .map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : ''))
    .join('');

/** Whether a year, where people count in another calendar too, is more likely of that. */
const isOwnYear = (year: number, locale: string): boolean =>
  (year < 1700 || year > 2300) &&
  /^(ar|fa|ps|ur|ckb|lrc|mzn|he|th|lo|km|bn|ms)\b|-arab|-ca-(?!greg|iso)/i.test(perLocale('', locale, String));

/** A day in digits, in the locale's order. */
export function formatDay(day: string, locale: string): string {
  // A page's first `Intl.DateTimeFormat` takes as long as drawing a few fields, and the default locale needs none.
  if (locale === 'en' && day >= '1') return day.replace(/(.+)-(..)-(..)/, '$2/$3/$1');
  // Intl drops a year's leading zeros, and a short year does not read back. Nor does Kyrgyz 2026-09-03 for March.
  const text = day < '1' ? day : dateFormat(orderOf(locale) === 'ydm' ? 'de' : locale, NUMERIC).format(new Date(day));
  return isOwnYear(parseInt(day), locale) ? `${text} AD` : text;
}

/** Gives nothing if a word is not accounted for. */
function partsOf(tokens: readonly string[], locale: string): Parts | undefined {
  const parts: Parts = tokens.filter((token) => /\d/.test(token));
  const words = wordsIn(tokens);
  const name = words.filter((word) => !isFiller(word, locale));
  // Spanish "mar" is Tuesday, or else March.
  if (!name.length && parts.length < 3) name.push(...words.filter((word) => monthOf(word, locale)).slice(-1));
  if (!name.length) return parts.length || !words.length ? parts : undefined;
  const month = monthOf(name.join(' '), locale);
  parts.splice(tokens.slice(0, tokens.lastIndexOf(name[0])).filter((token) => /\d/.test(token)).length, 0, month);
  return month ? parts : undefined;
}

/** The day, or the reason why there is none. */
function dayOf(parts: Parts | undefined, text: string, locale: string): string {
  const isGregorian = /\bAD\b/i.test(text);
  const isThai = !isGregorian && /^th\b|buddh/i.test(locale);
  const local = orderOf(locale).replace('ydm', 'dmy');
  if (parts?.length === 1) {
    // From 1900 on, the first two digits of a year are no month, so only one reading is a day.
    const yearFirst = local[0] === 'y' || /^(19|2\d)\d\d(0|1[0-2])/.test(`${parts}`);
    parts = (yearFirst ? /^([12]...)(..)(..)$/ : /^(..)(..)(19..|2...|..)$/).exec(`${parts}`)?.slice(1);
  }
  const written = parts?.find((part) => /.{4}/.test(`${part}`)) ?? /\d{4}/.exec(text)?.[0] ?? 2000;
  const year = isThai && /^2[4-7]/.test(`${written}`) ? +written - 543 : written;
  if (!isGregorian && isOwnYear(+year, locale)) return 'calendar';
  if (!parts || parts.length < 2 || parts.length > 3) return 'date';
  const at = parts.indexOf(written);
  // No window for two-digit years suits both a birth date and an expiry date.
  if (at < 0) return 'year';
  const [first, second] = parts.filter((_, index) => index !== at);
  if (!second) return 'date';

  const named = typeof first === 'number' || typeof second === 'number';
  const monthFirst = named ? typeof first === 'number' : !at || local === 'mdy';
  const [value, swapped] = [monthFirst, !monthFirst].map((inOrder) =>
    toDay([year, ...(inOrder ? [first, second] : [second, first])].map((part) => `${part}`.padStart(2, '0')).join('-')),
  );
  if (named) return value ?? 'day';
  // "3rd" and "3月" say which number is which, and so may contradict the locale.
  if (at && (at < 2 || local[0] === 'y' || /\d(st|nd|rd|th|er|º|°|月|日)| of /i.test(text))) return 'order';
  // Dots are the mark of the countries that put the day first.
  const mayBeSwapped = at ? !value || (monthFirst && /\d\./.test(text)) : orderOf(locale) === 'ydm' && +year > 999;
  return swapped && swapped !== value && mayBeSwapped ? 'order' : (value ?? 'day');
}

/** Reads a calendar day as people write it in a locale. */
export function parseDay(typed: string, locale: string): Parsed {
  const text = plainText(typed);
  if (!text) return { value: null };
  // A timestamp comes from a program.
  const iso = /:/.test(text) && !isOwnYear(parseInt(text), locale) && toDay(text);
  const day = iso || (/~|.{100}/.test(text) ? 'date' : dayOf(partsOf(tokensOf(text), locale), text, locale));
  return toDay(day) ? { value: day } : { reason: day, params: { example: formatDay(EXAMPLE, locale) } };
}

/** Reads two days, of which one may be missing. What both have in common may be written once: "1–9 March 2026". */
export function parseRange(typed: string, locale: string): Parsed {
  // Finnish "to" is Thursday.
  const text = plainText(
    typed.replace(/[–—至到]|\s-\s|^\s*-|\b(to|bis|au)\b/gi, (link, word) =>
      word && isFiller(word, locale) ? link : '~',
    ),
  );
  const refuse = (reason: string): Parsed => ({
    reason: reason.replace(/^date$/, 'range'),
    params: { example: `${formatDay('2026-12-01', locale)} – ${formatDay(EXAMPLE, locale)}` },
  });
  // A weekday alone is no end.
  if (/.{200}|~ ?[\p{L}]\D*$/u.test(text)) return refuse('range');
  const tokens = tokensOf(text);
  const halvesAt = (at: number) => [tokens.slice(0, at), tokens.slice(at)].map((half) => partsOf(half, locale));
  const isLink = (token: string) => /^(~|al?|تا)$/.test(token) || (token === '-' && !/-.*-/.test(text));
  const cut = tokens.findIndex((token, at) => {
    const [left, right] = halvesAt(at).map((parts) => (/^\d{8}$/.test(`${parts}`) ? 3 : (parts?.length ?? 4)));
    return left < 4 && right < 4 && (left + right > 5 || (isLink(token) && (!at || left + right > 3)));
  });
  let [left, right] = halvesAt(cut < 0 ? tokens.length : cut);
  const differing = left?.length && right?.length && Math.min(left.length + right.length - 3, 3);
  const isShort = !!differing && differing % 3 > 0 && !/\d{4}.*\d{4}/.test(text);
  if (isShort) [left, right] = [left!.concat(right!.slice(differing)), left!.slice(0, -differing).concat(right!)];

  const days = [left, right].map((parts) => (parts?.length === 0 ? null : dayOf(parts, text, locale)));
  const reason = days.find((day) => day && !toDay(day));
  if (reason) return refuse(reason);
  const [start, end] = days;
  if (start && end && end < start) return refuse('rangeOrder');
  // Only the day, or the day and the month, are written twice.
  if (isShort && (start === end || !end!.startsWith(start!.slice(0, 10 - differing * 3)))) return refuse('range');
  return { value: start || end ? { start, end } : null };
}

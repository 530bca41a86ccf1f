import type { Parsed } from '../../config/field-kind';
import { dateFormat, partOf } from '../../data/intl';
import { plainText, wordsOf } from '../../data/plain-text';

/** `HH:mm` on the locale's clock. */
export function formatTime(time: string, locale: string): string {
  return dateFormat(locale, { hour: 'numeric', minute: '2-digit' }).format(new Date(`1970-01-01T${time}Z`));
}

/** Reads a time of day as `HH:mm`. */
export function parseTime(typed: string, locale: string): Parsed {
  const text = plainText(typed);
  if (!text) return { value: null };
  const refuse = (reason: string): Parsed => ({ reason, params: { example: formatTime('14:30', locale) } });
  const [, hours, minutes = '00'] =
    /^[^\d-]*(\d\d?)(?:(?: ?[:.hu] ?|[時时点시] ?|)(\d\d|(?<=[時时点])\d))?(?::00)?[^\d:]*$/i.exec(text) ?? [];
  if (!hours) return refuse('time');

  const word = wordsOf(text.replace(/[時时点分시분]|uhr|uur|(?<=\d ?)[hu](?!\p{L})/giu, '')).join('');
  const periods = [0, 13].map((hour) =>
    wordsOf(partOf(dateFormat(locale, { hour: 'numeric', hour12: true }).formatToParts(hour * 36e5), 'dayPeriod')),
  );
  let hour = +hours;
  if (word) {
    const half = ['a', 'p'].findIndex((letter, i) => [periods[i].join(''), letter, letter + 'm'].includes(word));
    if (half < 0 || (half ? !hour : hour > 12)) return refuse('time');
    if (hour < 13) hour = (hour % 12) + half * 12;
  } else if (hour && hours.length < 2 && dateFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12) {
    return refuse('period');
  }
  return hour < 24 && +minutes < 60
    ? { value: `${hour}`.padStart(2, '0') + ':' + minutes.padStart(2, '0') }
    : refuse('time');
}

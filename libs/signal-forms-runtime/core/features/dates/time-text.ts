import type { Parsed } from '../../config/field-kind';
import { dateFormat } from '../../data/intl';
import { plainText, tokensOf } from '../../data/plain-text';

/** Words, the hour, the minutes with no seconds or with none that count, and words. */
const CLOCK =
  /^(\D*)(\d\d?)(?:(?: ?(?:[:.hu時时点點시]|uhr) ?)?(\d\d|(?<=[時时点點시] ?)\d)(?: ?(?:min|[分분]))?(?:(?:[:. ]|(?<=[分분]))00 ?[s秒초]?)?)?(\D*)$/i;
const EVERYDAY = /(?<=\d ?)(?:[時时点點시]|(?:h|hs|hrs|u|uhr|uur)(?![\p{L}]))|^klo?\b/giu;

/** `HH:mm` on the locale's clock. */
export function formatTime(time: string, locale: string): string {
  return dateFormat(locale, { hour: 'numeric', minute: '2-digit' }).format(new Date(`1970-01-01T${time}Z`));
}

/** Reads a time of day as `HH:mm`. */
export function parseTime(typed: string, locale: string): Parsed {
  const text = plainText(typed);
  if (!text) return { value: null };
  const refuse = (reason: string): Parsed => ({ reason, params: { example: formatTime('14:30', locale) } });
  const [, before, hours, minutes = '0', after] = CLOCK.exec(text) ?? [];
  if (!hours || +hours > 23 || +minutes > 59) return refuse('time');

  const wordsIn = (words: string) =>
    tokensOf(
      plainText(words)
        .replace(EVERYDAY, '')
        .replace(/\d:\d|[\d分분]/g, ' '),
    );
  const printed = (hour: number, style: Intl.DateTimeFormatOptions) =>
    wordsIn(dateFormat(locale, style).format((hour * 60 + +minutes) * 6e4));
  // Such as the Thai "น." after any time.
  const fillers = [{ timeStyle: 'short' } as const, { hour: 'numeric' } as const].flatMap((style) =>
    printed(0, { ...style, hour12: false }),
  );
  const periodIn = (words: string[]) => words.filter((word) => !fillers.includes(word)).join('');
  const period = periodIn(wordsIn(`${before}0${after}`));
  const twelve = { hour: 'numeric', minute: '2-digit', hour12: true } as const;
  const styles = [twelve, { ...twelve, dayPeriod: 'short' }, { timeStyle: 'short' }] as const;
  const hour = period
    ? (+hours > 12 ? [+hours] : [+hours % 12, (+hours % 12) + 12]).find(
        (each) =>
          (each < 12 ? /^am?$/ : /^pm?$/).test(period) ||
          styles.some((style) => periodIn(printed(each, style)) === period),
      )
    : +hours;
  if (hour === undefined || (!+hours && period[0] === 'p')) return refuse('time');
  if (!period && hour && hours.length < 2 && dateFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12)
    return refuse('period');
  return { value: `${hour}`.padStart(2, '0') + ':' + minutes.padStart(2, '0') };
}

import { dateFormat, perLocale } from '../../data/intl';
import { tokensOf } from '../../data/plain-text';

const STYLES: readonly Intl.DateTimeFormatOptions[] = [
  {},
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { month: 'short' },
  { month: 'long' },
  { month: 'short', day: 'numeric' },
];
const WEEKDAYS: typeof STYLES = [{ dateStyle: 'full' }, { weekday: 'long' }, { weekday: 'short' }];
/** What people write into a date, and `Intl` does not. */
const EVERYDAY = 'ad the of st nd rd th er º ° le del den ngay года م พศ 年 月 日 号';

export const wordsIn = (tokens: readonly string[]): string[] => tokens.filter((token) => !/[-~\d]/.test(token));

/** The words of a locale's dates, learnt from what `Intl` prints. */
function wordsOf(locale: string) {
  return perLocale('words', locale, () => {
    const printed = (style: Intl.DateTimeFormatOptions, month: number, day = 1, days = 0) => {
      const [start, end] = [day, day + days].map((date) => Date.UTC(2026, month, date));
      return wordsIn(tokensOf(dateFormat(locale, style).formatRange(start, end)));
    };
    // January and October start on the same weekday, so what they share is no month's name.
    const shared = (style: Intl.DateTimeFormatOptions, day?: number, days?: number) =>
      printed(style, 0, day, days).filter((word) => printed(style, 9, day, days).includes(word));
    const literals = STYLES.flatMap((style) => [0, 1, 365].flatMap((days) => shared(style, 1, days)));
    return {
      /** Weekdays, and words such as "de" and "年". */
      fillers: [1, 2, 3, 4, 5, 6, 7]
        .flatMap((day) => WEEKDAYS.flatMap((style) => shared(style, day)))
        .concat(literals, EVERYDAY.split(' ')),
      // A month's name may change its form next to a day, as in Polish and Russian.
      months: Array.from({ length: 12 }, (_, month) =>
        STYLES.flatMap((style) =>
          [0, 1].map((days) =>
            printed(style, month, 1, days)
              .filter((word) => !literals.includes(word))
              .join(' '),
          ),
        ),
      ),
    };
  });
}

const starts = (known: string, word: string) => known === word || (word.length > 2 && known.startsWith(word));

export const isFiller = (word: string, locale: string): boolean =>
  [locale, 'en'].some((each) => wordsOf(each).fillers.some((known) => starts(known, word)));

/** From 1 to 12, or 0 for a name that is no month's, or could be that of two. */
export function monthOf(name: string, locale: string): number {
  if (name === 'mrz' || name === 'maerz') return 3;
  const { months } = wordsOf(locale);
  const exact = months.findIndex((names) => names.includes(name));
  // Finnish "mar" starts the name of November, and is English for March.
  const fits = months.map((names, month) =>
    [...names, ...wordsOf('en').months[month]].some((known) => starts(known, name)),
  );
  return exact + 1 || (fits.filter(Boolean).length === 1 ? fits.indexOf(true) + 1 : 0);
}

const made = /* @__PURE__ */ new Map<string, unknown>();

/** Builds a costly thing once for a locale. A malformed locale counts as English, where `Intl` would throw. */
export function perLocale<T>(key: string, locale: string, make: (locale: string) => T): T {
  key += locale;
  if (!made.has(key)) {
    // On a server the locales come from requests.
    if (made.size > 500) made.clear();
    try {
      locale = Intl.getCanonicalLocales(locale.replaceAll('_', '-'))[0];
    } catch {
      locale = 'en';
    }
    made.set(key, make(locale));
  }
  return made.get(key) as T;
}

export function numberFormat(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return perLocale('n' + JSON.stringify(options), locale, (tag) => new Intl.NumberFormat(tag, options));
}

/** Gregorian and in UTC, so that `new Date('2026-03-09')` is that day everywhere. */
export function dateFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return perLocale(
    'd' + JSON.stringify(options),
    locale,
    (tag) => new Intl.DateTimeFormat(tag, { ...options, calendar: 'gregory', timeZone: 'UTC' }),
  );
}

/** The text of the first part of a type in what `formatToParts` gave. */
export function partOf(parts: readonly { type: string; value: string }[], type: string): string {
  return parts.find((part) => part.type === type)?.value ?? '';
}

/** A number in full, with no currency and no fixed decimals. */
export function plainNumber(value: number, locale: string): string {
  // A page's first `Intl.NumberFormat` takes as long as drawing a dozen fields, and a count in English needs none.
  if (/^en(-[A-Z]{2})?$/.test(locale) && /^\d{1,4}$/.test(`${value}`)) return `${value}`;
  // A whole number of four digits is as often a year as an amount.
  return numberFormat(locale, { maximumSignificantDigits: 21, useGrouping: value % 1 ? 'auto' : 'min2' }).format(value);
}

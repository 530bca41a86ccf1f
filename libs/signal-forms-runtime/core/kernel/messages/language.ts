const canonical = (tag: string) => tag.toLowerCase().replaceAll('_', '-') + '-';

/** How well texts tagged `tag` serve a locale: 0 for another language, 1 for another region, more for a closer match. */
export function closeness(tag: string, locale: string): number {
  const [offered, wanted] = [canonical(tag), canonical(locale)];
  return wanted.startsWith(offered) ? offered.length : +(offered.split('-')[0] === wanted.split('-')[0]);
}

/** For `de-AT`: that tag, else `de`, else any German, else English, else the first. */
export function bestLanguage(tags: readonly string[], locale: string): string {
  const rank = (tag: string) => closeness(tag, locale) * 100 + closeness(tag, 'en');
  return tags.reduce((best, tag) => (rank(tag) > rank(best) ? tag : best), tags[0]);
}

/** The direction in which a locale is written. */
export function directionOf(locale: string): 'ltr' | 'rtl' {
  const tag = canonical(locale);
  const script = /^\w+-([a-z]{4})-/.exec(tag)?.[1];
  const rtl = script
    ? /arab|hebr|thaa|nkoo|adlm|syrc|rohg/.test(script)
    : /^(ar|he|iw|fa|ur|ps|sd|ug|yi|dv|ckb|ks|syr)-/.test(tag);
  return rtl ? 'rtl' : 'ltr';
}

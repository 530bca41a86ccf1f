import { describe, expect, it } from 'vitest';
import type { LocaleCatalogue } from 'signal-forms-runtime/core';
import * as locales from 'signal-forms-runtime/locales';

const { allLocales, en } = locales;
type Entries = Record<string, string | Record<string, string>>;
const entriesOf = ({ messages, ui }: LocaleCatalogue) => ({ ...messages, ...ui }) as Entries;
const holesOf = (text: string) => [...new Set(text.match(/{{.*?}}/g))].sort();
const english = entriesOf(en);

// Languages whose nouns stay the same after any number, and German "Zeichen", need no plural forms.
const needsNoForms = (locale: string, text: string) =>
  ['ja', 'zh', 'tr'].includes(locale) || (locale === 'de' && /Zeichen/.test(text));

it('exports each language under its tag', () => {
  expect(allLocales.map(({ locale }) => locale).join(' ')).toBe('en de fr es pt it nl pl ru tr ar ja zh');
  for (const catalogue of allLocales) expect(locales).toHaveProperty(catalogue.locale, catalogue);
});

describe.each(allLocales)('the catalogue $locale', (catalogue) => {
  const entries = entriesOf(catalogue);
  const { locale } = catalogue;

  it('has every key, and no other', () => {
    expect(Object.keys(entries).sort()).toEqual(Object.keys(english).sort());
  });

  it('has every plural category of its language', () => {
    const categories = new Intl.PluralRules(locale).resolvedOptions().pluralCategories.sort();
    for (const [key, entry] of Object.entries(entries)) {
      if (typeof entry === 'object') expect(Object.keys(entry).sort(), key).toEqual(categories);
      else if (typeof english[key] === 'object') expect(needsNoForms(locale, entry), key).toBe(true);
    }
  });

  it('has the holes of the English text', () => {
    for (const [key, entry] of Object.entries(entries)) {
      const model = english[key];
      const holes = holesOf(typeof model === 'string' ? model : model['other']);
      for (const [category, text] of Object.entries(typeof entry === 'string' ? { other: entry } : entry)) {
        // A form for exactly one number may spell that number out.
        const spelt = ['zero', 'one', 'two'].includes(category) && !['fr', 'pt', 'ru'].includes(locale);
        const counts = (hole: string) => !spelt || !/count|limit/.test(hole);
        expect(holesOf(text).filter(counts), `${key} ${category}`).toEqual(holes.filter(counts));
      }
    }
  });
});

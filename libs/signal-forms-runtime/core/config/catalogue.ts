import type { Message } from './text';

/** A text for each plural category of its language. The param `count` picks one, else `limit`, else `max` or `min`. */
export type PluralForms = Readonly<Partial<Record<Intl.LDMLPluralRule, string>>> & { readonly other: string };

/** Messages by key: an error's kind, `<kind>.<part>`, or a `ui.*` text. */
export type CatalogueEntries = Readonly<
  Record<string, Message | PluralForms | { readonly [language: string]: string | PluralForms }>
>;

/** The texts of one language, used while the form's locale is in that language. */
export interface LocaleCatalogue {
  readonly locale: string;
  readonly messages: CatalogueEntries;
  /** The `ui.*` texts: buttons, hints and announcements. */
  readonly ui?: CatalogueEntries;
}

/** The texts of one language, or overrides that hold in every language and win over those. */
export type Catalogue = LocaleCatalogue | CatalogueEntries;

import { isSignal } from '@angular/core';
import type { Catalogue, CatalogueEntries, LocaleCatalogue } from '../../config/catalogue';
import type { Message, Messages, Text } from '../../config/text';
import { isSubscribable } from '../../data/eventual';
import { perLocale } from '../../data/intl';
import { isList, toJson } from '../../data/values';
import { bestLanguage, closeness } from './language';
import { paramText } from './param-text';
import type { TextReader } from './text-reader';

/** What a form knows that its messages need. Of two catalogues, the later wins. */
export interface MessageContext {
  readonly locale: string;
  readonly catalogues: readonly Catalogue[];
  /** What the features say in English, which fills the gaps of every catalogue. */
  readonly english: CatalogueEntries;
  readonly texts: TextReader;
}

type Params = Readonly<Record<string, unknown>>;
/** Messages, and the language whose plural rules they follow. A stock text is only for an error that fills its holes. */
type Source = readonly [entries: CatalogueEntries | undefined, language: string, isStock?: true];
/** Holes beyond the params. They are functions, so that a message depends on the value only if it shows it. */
type Extras = Readonly<Record<string, () => unknown>>;

const isLocale = (catalogue: Catalogue): catalogue is LocaleCatalogue =>
  typeof catalogue.locale === 'string' && typeof catalogue.messages === 'object';

/** Overrides, then the catalogues of the locale's language from the closest, then English. */
function sourcesOf({ catalogues, english, locale }: MessageContext): Source[] {
  const latestFirst = [...catalogues].reverse();
  const inLanguage = (wanted: string) =>
    latestFirst
      .filter(isLocale)
      .filter((catalogue) => closeness(catalogue.locale, wanted))
      .sort((a, b) => closeness(b.locale, wanted) - closeness(a.locale, wanted));
  return [
    ...latestFirst.flatMap((catalogue): Source[] => (isLocale(catalogue) ? [] : [[catalogue, locale]])),
    ...[...inLanguage(locale), ...inLanguage('en')].flatMap((catalogue): Source[] => [
      [catalogue.messages, catalogue.locale, true],
      [catalogue.ui, catalogue.locale],
    ]),
    [english, 'en', true],
  ];
}

/** Narrows texts by language and plural forms to one text. */
function choose(entry: unknown, language: string, params: Params, locale: string): unknown {
  if (!entry || typeof entry !== 'object' || isSubscribable(entry)) return entry;
  const forms = entry as Params;
  if ('other' in forms) {
    const count = Number(params['count'] ?? params['limit'] ?? params['max'] ?? params['min']);
    return forms[perLocale('plural', language, (tag) => new Intl.PluralRules(tag)).select(count)] ?? forms['other'];
  }
  const best = bestLanguage(Object.keys(forms), locale);
  return choose(forms[best], best, params, locale);
}

function render(
  entry: unknown,
  language: string,
  params: Params,
  extras: Extras,
  { locale, texts }: MessageContext,
  isStock?: boolean,
): string {
  if (typeof entry === 'function' && !isSignal(entry)) {
    const read: unknown[] = [locale, params];
    const error = { ...params };
    for (const [name, extra] of Object.entries(extras)) {
      if (!(name in error))
        Object.defineProperty(error, name, { enumerable: true, get: () => read[read.push(extra()) - 1] });
    }
    const text: unknown = entry(error);
    // What a function returns may hold typed text, so it is no template.
    return texts.read(
      isSubscribable<string>(text)
        ? texts.firstReturned(entry, toJson(read), text)
        : (choose(text, language, params, locale) as Text),
    );
  }
  let unfilled = false;
  const text = texts
    .read(choose(entry, language, params, locale) as Text)
    .replace(/{{\s*(\w+)\s*}}/g, (hole, name: string) => {
      if (Object.hasOwn(params, name)) return paramText(params[name], locale, params['unit']);
      return Object.hasOwn(extras, name) ? paramText(extras[name](), locale) : ((unfilled = true), hole);
    });
  return isStock && unfilled && extras['kind'] ? '' : text;
}

/** The first text that is not empty. An Observable that has not emitted yet so gives way to the next source. */
function firstText(
  sources: readonly Source[],
  keys: readonly string[],
  params: Params,
  extras: Extras,
  context: MessageContext,
): string {
  for (const [entries, language, isStock] of sources) {
    for (const key of keys) {
      const text =
        entries && Object.hasOwn(entries, key) && render(entries[key], language, params, extras, context, isStock);
      if (text) return text;
    }
  }
  return '';
}

/** A catalogue's text with its holes filled, or the key if no catalogue has it. Reactive. */
export function translate(key: string, params: Params, context: MessageContext): string {
  return firstText(sourcesOf(context), [key], params, {}, context) || key;
}

/** The message of an error. `rule` is the built-in rule behind an error that was given a kind of its own. Reactive. */
export function errorMessage(
  error: { kind: string; params: Params; message?: string; rule?: string },
  field: {
    ruleMessage?: Message;
    fieldMessages?: Messages;
    configMessages?: Messages;
    label: string;
    /** The word for how it is answered, if its label cannot be a sentence's subject. */
    answer?: string;
    value: () => unknown;
  },
  context: MessageContext,
): string {
  const { kind, message, rule = kind } = error;
  // Angular's validators have other names for their limit.
  const limit = error.params['limit'] ?? error.params['requiredLength'] ?? error.params[kind];
  const params: Params = limit === undefined ? error.params : { ...error.params, limit };
  const { label, answer } = field;
  const labelText = () => label || translate('subject.unlabelled', {}, context);
  const extras: Extras = {
    kind: () => kind,
    label: labelText,
    fieldName: labelText,
    subject: () => translate(label && !answer ? 'subject.labelled' : 'subject.unlabelled', { label }, context),
    value: field.value,
  };
  const find = (sources: readonly Source[], keys: readonly string[]) =>
    firstText(sources, keys, params, extras, context);
  const part = params['part'] ?? answer;
  const keysOf = (name: string) => [
    ...(typeof part === 'string' ? [`${name}.${part}`] : []),
    name,
    name.replace(/^(min|max)length$/, '$1Length'),
  ];
  const own = [field.fieldMessages, field.configMessages].map((entries): Source => [entries, context.locale]);
  const catalogues = sourcesOf(context);
  // The catalogues' texts for a length speak of characters.
  const ofList = (name: string) =>
    name.replace(/^(min|max)Length$/i, (same, end) =>
      part === 'items' || isList(field.value()) ? `${end}Items` : same,
    );

  return (
    render(field.ruleMessage, context.locale, params, extras, context) ||
    (kind === 'schema' && message && find([...own, ...catalogues], [message])) ||
    find(own, message ? keysOf(kind) : [...keysOf(kind), 'default']) ||
    message ||
    find(catalogues, keysOf(ofList(kind))) ||
    find(catalogues, keysOf(ofList(rule))) ||
    find(catalogues, ['default'])
  );
}

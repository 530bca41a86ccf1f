import { ɵpathOfPlan } from 'signal-forms-runtime/core';
import { isObject } from '../description/parts';
import type { FieldPlan, Plan } from './plan-types';
import type { Review } from './review';

/** A control with no label has no name for a screen reader, nor for a message about it. */
export function warnOfMissingLabels({ plan, certainties, warn }: Review): void {
  for (const field of plan.fields) {
    const needsOne = field.role === 'value' ? field.type !== 'hidden' : field.button?.purpose === 'action';
    if (!needsOne || hasLabel(field) || certainties.state(field, 'hidden')) continue;
    // A row that is a plain value goes by its list's label.
    if (field.isRow && field.parent && hasLabel(field.parent)) continue;
    const name = field.role === 'value' ? `"${ɵpathOfPlan(field)}"` : 'this button';
    warn('missing-label', field.place, `${name} has no label. Give it one, or an "aria-label" in "meta".`);
  }
}

function hasLabel({ config: { label, labelHtml, meta }, properties }: FieldPlan): boolean {
  const given = [label, labelHtml, meta?.['aria-label'], meta?.['aria-labelledby'], properties?.has('label')];
  return given.some((text) => (typeof text === 'string' ? text.trim() : text));
}

/** A text by language should have every language that any other has. A plain string is taken to suit them all. */
export function warnOfMissingTranslations({ plan, warn }: Review, locales: readonly string[]): void {
  const languageOf = (tag: string) => tag.split(/[-_]/)[0].toLowerCase();
  const translated = [...textsOf(plan)].flatMap(([place, text]) => {
    if (!isObject(text) || !Object.values(text).every((entry) => typeof entry === 'string')) return [];
    const filled = Object.keys(text).filter((tag) => text[tag] && /^[a-z]{2,3}(?:[-_]|$)/i.test(tag));
    return [{ place, languages: new Set(filled.map(languageOf)) }];
  });
  const wanted = [...new Set([...locales.map(languageOf), ...translated.flatMap(({ languages }) => [...languages])])];
  for (const { place, languages } of translated) {
    const missing: string[] = [];
    for (const language of wanted) if (!languages.has(language) && missing.push(`"${language}"`) > 20) break;
    if (missing.length) warn('missing-translation', place, `this text has no translation for ${missing.join(', ')}.`);
  }
}

function* textsOf({ config, fields }: Plan): Generator<[place: string, text: unknown]> {
  yield* entriesOf(config.defaultValidationMessages, 'defaultValidationMessages');
  for (const { config: field, place, validators, isQuestion } of fields) {
    yield* entriesOf(field, place, ['label', 'labelHtml', 'placeholder', 'rowLabel']);
    yield* entriesOf(field.other, `${place}.other`);
    yield* entriesOf(field.props, `${place}.props`, ['hint', 'prefix', 'suffix', 'title', 'minLabel', 'maxLabel']);
    yield* entriesOf(field.validationMessages, `${place}.validationMessages`);
    for (const { rule, message, original } of validators) {
      // A `custom` rule's place is that of its expression.
      if (isObject(original)) yield [`${rule.place.replace(/\.(?:expression|value(?:\.by)?)$/, '')}.message`, message];
    }
    for (const list of ['options', 'addons'] as const) {
      // A matrix has said its options once.
      const items: unknown = !isQuestion && field[list];
      for (const [index, item] of Array.isArray(items) ? items.entries() : []) {
        yield* entriesOf(item, `${place}.${list}[${index}]`, [
          'label',
          'labelHtml',
          'description',
          'group',
          'text',
          'ariaLabel',
        ]);
      }
    }
  }
}

function* entriesOf(holder: unknown, place: string, keys?: readonly string[]): Generator<[string, unknown]> {
  if (!isObject(holder)) return;
  for (const key of keys ?? Object.keys(holder)) if (holder[key]) yield [`${place}.${key}`, holder[key]];
}

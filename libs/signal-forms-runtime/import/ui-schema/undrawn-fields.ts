import type { FieldConfig } from 'signal-forms-runtime/core';
import { ALWAYS } from '../common/expression-text';
import type { Settings } from '../common/settings';
import { compact } from '../common/source-json';
import { hiddenWhile } from './kept-values';
import { isUsed, membersOf, type Properties } from './properties';

/** The properties that no Control names still get fields, so that their values are kept and rules can read them. */
export function undrawnFields(properties: Properties, ui: Settings, isInRow: boolean): FieldConfig[] {
  const fields = properties.all
    .filter((property) => !isUsed(property))
    .flatMap(({ entries }) => entries.filter(({ type }) => type !== 'text'));
  for (const { key, required, value } of fields) {
    if (required !== true || value !== undefined) continue;
    ui.report.warn(
      'needs-value',
      ui.place,
      `"${key}" is required and has no Control, so only a loaded record can have it.`,
    );
  }
  if (!isInRow) return fields.length ? [hiddenWhile({ type: 'container', fields }, ALWAYS)] : [];

  // A server tells rows apart by values that are carried along, but not by those of fields that never show.
  const members = membersOf(fields, properties.definitions).filter((field) => !field.transient && !('rest' in field));
  const always = new Set(fields.filter(({ hidden }) => !hidden));
  return [...new Map(members.map((field) => [field.key, field])).values()].map((field) =>
    compact({
      key: field.key,
      type: 'hidden',
      readonly: true,
      value: always.has(field) ? field.value : undefined,
      whenEmpty: field.whenEmpty === 'null' && always.has(field) ? 'null' : 'omit',
    }),
  );
}

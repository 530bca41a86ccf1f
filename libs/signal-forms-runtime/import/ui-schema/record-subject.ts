import type { FieldConfig } from 'signal-forms-runtime/core';
import { ALWAYS, fieldName, isUsableKey, looseGroup, member, test } from '../common/expression-text';
import { subjectAt, type Subject } from '../json-schema/schema-test';
import { fieldsOf, membersOf, type Definitions } from './properties';

/** A value that a rule reads. */
export interface RuleSubject extends Subject {
  /** A list is never missing, since a form cannot tell that from an empty one. */
  readonly isList?: boolean;
  /** No field holds it. */
  readonly isUnknown?: boolean;
  property(key: string): RuleSubject;
}

/**
 * The whole record, or a row, as its rules read it. The names mean the same in every group inside it, so that a
 * condition can move with its field.
 */
export function recordSubject(
  fields: readonly FieldConfig[],
  view: 'rootFormValue' | 'formValue',
  definitions: Definitions,
): RuleSubject {
  const membersIn = (group: FieldConfig) =>
    group.type === 'group' ? membersOf(fieldsOf(group, definitions), definitions) : [];
  const members = membersOf(fields, definitions);
  const nested = new Set(members.flatMap(membersIn));
  for (const field of nested) for (const inner of membersIn(field)) nested.add(inner);
  const shadowed = new Set([...nested].map(({ key }) => key));
  const nameOf = (key: string) => (shadowed.has(key) || fieldName(key, 'groupValue') !== key ? member(view, key) : key);

  const propertiesOf = (whole: string, inside: readonly FieldConfig[], textOf: (key: string) => string) => {
    const byKey = new Map<string | undefined, FieldConfig[]>();
    for (const field of inside) if (!byKey.get(field.key)?.push(field)) byKey.set(field.key, [field]);
    return (key: string): RuleSubject => {
      const twins = byKey.get(key);
      if (twins) return valueOf(textOf(key), twins);
      return { ...subjectAt(isUsableKey(key) ? member(looseGroup(whole), key) : 'null'), isUnknown: true };
    };
  };

  const valueOf = (text: string, twins: readonly FieldConfig[]): RuleSubject => {
    if (twins.every(({ type }) => type === 'group')) {
      const property = propertiesOf(text, twins.flatMap(membersIn), (key) => member(text, key));
      return { text: looseGroup(text), present: test(`count(${text}) > 0`), property };
    }
    const hasFields = twins.some(({ type }) => type === 'group' || type === 'array');
    const isList = twins.every(
      ({ type, asRecord, props }) =>
        (type === 'array' && !asRecord) || type === 'multi-checkbox' || props?.['multiple'],
    );
    return { ...subjectAt(hasFields ? looseGroup(text) : text), isList };
  };

  return { text: '', present: ALWAYS, property: propertiesOf(view, members, nameOf) };
}

import type { FieldConfig, RowConfig } from 'signal-forms-runtime/core';
import { any, fieldName, flag, literal, test, type Test } from '../common/expression-text';
import type { Report } from '../common/report';
import { compact } from '../common/source-json';
import { selectorOf } from './properties';

/** A field that is also hidden while a test holds. As in JSON Forms, its value stays in the record meanwhile. */
export function hiddenWhile<T extends Partial<FieldConfig>>(field: T, hidden: Test | undefined): T {
  if (!hidden || hidden.yes === 'false') return field;
  const own = field.hidden ? [test(String(field.hidden))] : [];
  return { ...field, hidden: flag(any([...own, hidden])), excludeValueIfHidden: false };
}

interface Above {
  /** Whether hidden values are submitted here, and if so whether it is hidden for good. */
  readonly keeps?: 'sometimes' | 'always';
  readonly isDisabled?: boolean;
}

/**
 * A field passes `excludeValueIfHidden: false` on to all inside it, also to the cases and fields that the schema rules out,
 * which must not be submitted. Those are disabled meanwhile and left out for that, so that hiding alone drops nothing.
 */
export function dropRuledOut(fields: readonly FieldConfig[], report: Report, above: Above = {}): FieldConfig[] {
  const visit = (field: FieldConfig, outer: Above): FieldConfig => {
    const isByRule = field.excludeValueIfHidden === false;
    const keeps = isByRule && outer.keeps !== 'always' ? (field.hidden === true ? 'always' : 'sometimes') : outer.keeps;
    const isDisabled = outer.isDisabled || !!field.disabled;
    const isBySchema = !!keeps && !isByRule && (!!field.cases || !!field.hidden);
    // Being disabled never leaves out a value of the type `hidden`.
    const drops =
      isBySchema && (keeps === 'always' || isDisabled || /"type":"hidden"|"disabled":/.test(JSON.stringify(field)));
    if (drops && keeps === 'sometimes') {
      const message = `The schema has conditions on "${field.key ?? field.by}". When an edit hides it, its value leaves the record.`;
      report.warn('approximated', 'uiSchema', message);
    }

    const inner: Above = { keeps: drops ? undefined : keeps, isDisabled };
    const row = (config: RowConfig): RowConfig =>
      'type' in config ? visit(config, inner) : dropRuledOut(config, report, inner);
    const caseOf = ([name, list]: [string, readonly FieldConfig[]]) => {
      const own = dropRuledOut(list, report, inner);
      const other = `String(${fieldName(selectorOf(field), 'groupValue')}) !== ${literal(name)}`;
      return [name, inner.keeps ? [{ type: 'container', ...leftOutWhile(other), fields: own }] : own];
    };
    const { fields: children, template, cases, hidden } = field;
    return compact({
      ...field,
      ...(drops ? { excludeValueIfHidden: true } : isBySchema && hidden && leftOutWhile(hidden)),
      fields: children?.map(row),
      template: template && ('type' in template || !('use' in template)) ? row(template) : template,
      cases: cases && Object.fromEntries(Object.entries(cases).map(caseOf)),
    });
  };
  return fields.map((field) => visit(field, above));
}

function leftOutWhile(disabled: FieldConfig['disabled']): Partial<FieldConfig> {
  return { disabled, excludeValueIfDisabled: true };
}

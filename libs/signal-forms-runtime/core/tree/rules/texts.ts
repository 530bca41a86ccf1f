import type { Rule } from '../../compile/plan';
import { emptyRule, siteOf } from '../../compile/rules';
import type { Text } from '../../config/text';
import { isRecord } from '../../data/values';
import { compileExpression } from '../../expression/compile-expression';
import { toText } from '../../expression/operators';
import { splitTemplate } from '../../expression/template';
import { isSubscribable } from '../../tasks/eventual';
import type { FieldNode } from '../fields/field-node';
import { compute } from './evaluate';
import { FAILED, attempt } from './reading';

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** A text in the form's locale. Only what the config itself says is a template, never what a signal delivers. */
export function resolveText(field: FieldNode, text: Text | undefined, html = false): string {
  const { form, plan } = field;
  const template = typeof text === 'number' ? String(text) : form.texts.read(text);
  if (!template.includes('{{') || (typeof text !== 'string' && (!isRecord(text) || isSubscribable(text))))
    return template;
  form.revision.get();
  const rule: Rule = emptyRule(siteOf(plan), `${plan.place} "${template.slice(0, 40)}"`);
  const filled = attempt(field, rule, () => {
    let parts = form.templates.get(template);
    parts ??= splitTemplate(template).map((part) => (typeof part === 'string' ? part : compileExpression(part.source)));
    form.templates.set(template, parts);
    return parts
      .map((part) => {
        if (typeof part === 'string') return part;
        const value = toText(compute(field, rule, { op: 'expression', expression: part }));
        return html ? escapeHtml(value) : value;
      })
      .join('');
  });
  return filled === FAILED ? template : filled;
}

import { NONE } from '../../data/values';
import type { Compilation } from '../../kernel/compile/compilation';
import type { FieldPlan } from '../../kernel/compile/plan';
import { emptyRule, expressionRule, siteOf } from '../../kernel/compile/rules';
import type { FieldNode } from '../../kernel/tree/field-node';
import { FAILED, attempt } from '../../kernel/tree/reading';
import { runExpression } from './formula';
import { compileExpression, type Expression } from './language/compile-expression';
import { toText } from './language/operators';
import { splitTemplate } from './language/template';

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export function checkTemplate(compilation: Compilation, owner: FieldPlan, text: string, place: string): void {
  for (const part of compilation.attempt('syntax', place, () => splitTemplate(text)) ?? NONE) {
    if (typeof part !== 'string')
      expressionRule(compilation, siteOf(owner, { inside: !!owner.looksInside }), part.source, place);
  }
}

/** A form's texts with `{{ expressions }}`, each parsed once. */
class Templates {
  readonly parts = new Map<string, readonly (string | Expression)[]>();
}

export function fillTemplate(field: FieldNode, template: string, html: boolean): string {
  const { tree, plan } = field;
  tree.revision.get();
  const rule = emptyRule(siteOf(plan, { inside: !!plan.looksInside }), `${plan.place} "${template.slice(0, 40)}"`);
  const filled = attempt(field, rule, () => {
    const { parts: known } = tree.part(Templates);
    const parts =
      known.get(template) ??
      splitTemplate(template).map((part) => (typeof part === 'string' ? part : compileExpression(part.source)));
    known.set(template, parts);
    return parts
      .map((part) => {
        if (typeof part === 'string') return part;
        const value = toText(runExpression(field, rule, { op: 'expression', expression: part }));
        return html ? escapeHtml(value) : value;
      })
      .join('');
  });
  return filled === FAILED ? template : filled;
}

import { ɵpathOfPlan } from 'signal-forms-runtime/core';
import { leavesOf, nodesOf, treeOf } from './formula-parts';
import type { FieldPlan, Node, Rule } from './plan-types';
import type { Review } from './review';

const FORMATS = /^(format(Number|Date)|toLocale(Date|Time)?String)$/;

/** `Intl` words a number or a day in its own way in each browser and on a server, which derives the value again. */
export function warnOfFormattedValues({ plan, warn }: Review): void {
  const rulesOf = ({ derivations = [] }: FieldPlan): Rule[] => derivations.map(({ rule }) => rule);
  const formatted = new Map<Rule, string>();
  const readers = new Map<FieldPlan, Rule[]>();
  for (const rule of plan.fields.flatMap(rulesOf)) {
    const format = formatIn(rule);
    if (format) formatted.set(rule, format);
    for (const { field } of rule.reads) if (!readers.get(field)?.push(rule)) readers.set(field, [rule]);
  }
  for (const [{ owner, place }, format] of formatted) {
    if (owner.settings.transient) {
      for (const reader of readers.get(owner) ?? []) if (!formatted.has(reader)) formatted.set(reader, format);
    } else
      warn(
        'submits-formatted',
        place,
        `"${ɵpathOfPlan(owner)}" is submitted, and its value comes from ${format}, whose text differs between locales, ` +
          'browsers and a server. Submit the plain value, and format it in a label, a hint or a "transient" field.',
      );
  }
}

function formatIn({ formula }: Rule): string | undefined {
  return leavesOf(formula)
    .flatMap((leaf) => (leaf.op === 'expression' ? nodesOf(treeOf(leaf)) : []))
    .map(calledName)
    .find((name) => FORMATS.test(name));
}

function calledName(node: Node): string {
  if (node.type !== 'Call') return '';
  const name = node.callee.type === 'Member' ? node.callee.property : node.callee;
  return name.type === 'Name' ? name.name : '';
}

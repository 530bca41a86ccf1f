import type { Condition } from '../../config/rules';
import { stronglyConnected } from '../../data/strongly-connected';
import { isRecord, NONE, own } from '../../data/values';
import { advice, wording } from '../../data/wording';
import type { Compilation } from '../../kernel/compile/compilation';
import type { CheckStep } from '../../kernel/compile/compile-feature';
import type { FieldPlan, Rule } from '../../kernel/compile/plan';
import { conditionRule, expressionRule, siteOf } from '../../kernel/compile/rules';
import { limitRule } from '../../kernel/compile/validators';
import { pathOfPlan } from '../rules/names';
import { addDependsOn, addWrittenPath } from '../rules/paths';

declare module '../../kernel/compile/plan' {
  interface Checks {
    crossField: { readonly name: string; readonly argument: unknown; readonly limit?: Rule };
  }
}

export const compileCrossField: CheckStep = (compilation, entry) => {
  const { config, original, place } = entry;
  const { type: name, value: argument } = config;
  const limit = name === 'filledCount' ? limitRule(compilation, entry) : undefined;
  return {
    check: { type: 'crossField', name, argument, limit, marksInside: name === 'unique' },
    rule: readingRule(
      compilation,
      entry.rule,
      name,
      argument ?? config.expression,
      isRecord(original) ? `${place}.value` : place,
    ),
  };
};

/** Checks the argument of a rule that looks at other fields, and makes the rule that reads them. */
function readingRule(compilation: Compilation, rule: Rule, name: string, argument: unknown, place: string): Rule {
  const { owner } = rule;
  const refuse = (message: string): Rule => {
    compilation.report('argument', place, `"${name}"${message}`);
    return rule;
  };
  if (name.endsWith('Field')) {
    if (typeof argument !== 'string' || !argument) return refuse(advice` needs another field's path.`);
    compilation.rules.push(rule);
    addWrittenPath(compilation, rule, argument, place);
  } else if (name === 'filledCount') {
    if (owner.role === 'value' || owner.array) return refuse(advice` belongs on a group, a page or the form.`);
    if (typeof argument === 'string') return rule;
    const settings = (isRecord(argument) ? argument : {}) as Record<string, never>;
    const { min = 0, max = Infinity, fields } = settings;
    const hasOthers = Object.keys(settings).some((key) => !/^(min|max|fields)$/.test(key));
    const given = own(argument, 'min') ?? own(argument, 'max');
    if (typeof min !== 'number' || typeof max !== 'number' || given === undefined || hasOthers)
      return refuse(advice` needs { min, max, fields }, with a number for min or max.`);
    if (min > max) return refuse(advice` needs a min that is not above its max.`);
    addDependsOn(compilation, rule, fields, `${place}.fields`);
  } else {
    const [template] = owner.array?.templates ?? NONE;
    if (!owner.array) return name === 'unique' && owner.role === 'value' ? rule : refuse(advice` belongs on an array.`);
    if (!template || (name === 'unique' && (argument ?? true) === true)) return rule;
    const rowSite = siteOf(template, { inside: true });
    if (name !== 'unique') return conditionRule(compilation, rowSite, argument as Condition, place);
    if (isRecord(argument)) return expressionRule(compilation, rowSite, argument['by'], `${place}.by`);
    if (typeof argument !== 'string') return refuse(advice` needs a row's key, or { by: expression }.`);
    addWrittenPath(compilation, rule, `fieldValue.*.${argument}`, place);
  }
  return rule;
}

/** Two fields cannot each wait for the other's verdict. */
export function findVerdictRings(compilation: Compilation): void {
  const waiting = (field: FieldPlan): Rule[] =>
    field.validators.flatMap(({ name, rule }) => (name === 'requiresValidField' ? rule : []));
  const awaited = (field: FieldPlan): FieldPlan[] =>
    waiting(field).flatMap(({ reads }) => reads.map((read) => read.field));
  const fields = compilation.fields.filter(({ validators }) =>
    validators.some(({ name }) => name === 'requiresValidField'),
  );
  for (const ring of stronglyConnected(fields, awaited)) {
    if (ring.length === 1 && !awaited(ring[0]).includes(ring[0])) continue;
    compilation.report(
      'ring',
      waiting(ring[0])[0].place,
      wording`these fields each need the next to be valid: ${[...ring, ring[0]].map(pathOfPlan).join(' → ')}. Use requiresField for one of them.`,
    );
  }
}

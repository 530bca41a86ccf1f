import { sourceParams } from '../features/async/requests';
import type { SlowFormula } from '../features/async/slow-formulas';
import type { DerivationPlan } from '../features/derivations/compile';
import type { Deriver } from '../features/derivations/deriver';
import { groupOfName, isViewName } from '../features/rules/names';
import { readDependencies } from '../features/rules/read-path';
import type { Formula, Rule } from '../kernel/compile/plan';
import { compute, fieldOfPlan } from '../kernel/tree/evaluate';
import type { FieldNode } from '../kernel/tree/field-node';
import { Trace, attempt } from '../kernel/tree/reading';
import { firstNameOf, logicOf } from './logic-of';

/** What a condition gives whatever the user enters, or `undefined` if that depends on them. */
export type Certainty = boolean | undefined;

export const anyOf = (parts: readonly Certainty[]): Certainty =>
  parts.includes(true) || (parts.includes(undefined) ? undefined : false);

const not = (part: Certainty): Certainty => (part === undefined ? part : !part);

/** Evaluates conditions with the host's data and the constant fields known, and all else unknown. */
export class Certainties {
  constructor(private readonly isConstant: (field: FieldNode) => boolean) {}

  of(field: FieldNode, rule: Rule): Certainty {
    if (rule.formula.op === 'value') return !!rule.formula.value;
    const owner = fieldOfPlan(field, rule.owner) ?? field;
    const known = new Map<Formula, Certainty>();
    const certain = (formula: Formula): Certainty => {
      if (!known.has(formula)) known.set(formula, this.decide(owner, rule, formula, certain));
      return known.get(formula);
    };
    return certain(rule.formula);
  }

  /** Whether derivations give the same, whatever the user enters. */
  isSettled(field: FieldNode, deriver: Deriver, derivations: readonly DerivationPlan[]): boolean {
    const last = derivations.at(-1);
    if (last && !last.source && !last.condition && this.startsUnknown(field, last.rule, last.rule.formula))
      return false;
    // A function that names no dependency may read anything.
    const isOpaque = derivations.some(({ source }) => source?.fn && !source.rule.dependsOn.length);
    return !isOpaque && !deriver.pending() && this.isKnown(deriver.outcome().trace);
  }

  private decide(field: FieldNode, rule: Rule, formula: Formula, certain: (part: Formula) => Certainty): Certainty {
    switch (formula.op) {
      case 'value':
        return !!formula.value;
      case 'or':
        return anyOf(formula.parts.map(certain));
      case 'and':
        return formula.parts.length > 0 && not(anyOf(formula.parts.map((part) => not(certain(part)))));
      case 'not':
        return not(certain(formula.part));
      case 'debounced':
        return certain(formula.part);
      case 'rule':
        return this.of(field, formula.rule);
      case 'form':
        return formula.state === 'formSubmitting' ? false : undefined;
      case 'async':
        return this.answer(field, formula);
      case 'setting':
        return this.setting(field, formula.target);
      case 'expression': {
        const logic = logicOf(formula.expression);
        return logic.op === 'expression' ? this.leaf(field, rule, logic) : certain(logic);
      }
      default:
        return this.leaf(field, rule, formula);
    }
  }

  /** Whether the first thing that a formula reads is another field that is not constant. It need not run then. */
  private startsUnknown(field: FieldNode, rule: Rule, formula: Formula): boolean {
    const name = formula.op === 'expression' && rule.owner === field.plan && firstNameOf(formula.expression);
    const input =
      name && name !== 'externalData' && !isViewName(name) && groupOfName(field, rule, name)?.members?.get(name);
    return !!input && input.length < 2 && input[0] !== field && input[0].role === 'value' && !this.isConstant(input[0]);
  }

  private leaf(field: FieldNode, rule: Rule, formula: Formula): Certainty {
    if (this.startsUnknown(field, rule, formula)) return undefined;
    const trace = new Trace();
    const run = (): Certainty => {
      try {
        if (formula.op === 'function') readDependencies(field, rule);
        return !!compute(field, rule, formula);
      } catch {
        // Another part may have kept the real run from getting here. If not, that run reports it.
        return undefined;
      }
    };
    const result = attempt(field, rule, run, trace);
    return typeof result === 'boolean' && this.isKnown(trace) ? result : undefined;
  }

  private answer(field: FieldNode, formula: SlowFormula & { op: 'async' }): Certainty {
    const trace = new Trace();
    sourceParams(field, formula.source, trace);
    const kept = field.live.peek()?.slow?.get(formula);
    const isKnown = kept && !kept.pending?.() && this.isKnown(trace) && [...(kept.reads ?? [])].every(this.isConstant);
    return isKnown ? !!kept.value() : undefined;
  }

  private setting(field: FieldNode, target: string): Certainty {
    const { properties = new Map<string, DerivationPlan[]>() } = field.plan;
    const derivations = properties.get(target) ?? [];
    const last = derivations.at(-1);
    if (last && !last.source && !last.condition) return this.of(field, last.rule);
    const live = field.live.peek();
    const deriver = live?.settingWorks?.[[...properties.keys()].indexOf(target)] as Deriver | undefined;
    return deriver && this.isSettled(field, deriver, derivations) ? !!live?.setting?.(target) : undefined;
  }

  private isKnown({ sources, unresolved }: Trace): boolean {
    return (
      !unresolved &&
      sources.every((source) =>
        typeof source === 'string'
          ? source.startsWith('externalData.')
          : source.behind
            ? this.isKnown(source.behind)
            : this.isConstant(source),
      )
    );
  }
}

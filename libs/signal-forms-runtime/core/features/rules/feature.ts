import type { FieldPlan, FunctionRef } from '../../kernel/compile/plan';
import type { Feature } from '../../kernel/tree/feature';
import { keep } from '../../kernel/tree/ports';
import { Context } from './context';
import { RULES_OUTLINE } from './outline';
import { addDependsOn } from './paths';
import { readDependencies } from './read-path';
import { findRings } from './rings';

declare module '../../kernel/compile/plan' {
  interface Formulas {
    function: { readonly fn: FunctionRef };
  }
}

/** A long chain of conditions is kept up to date in rank order, so that reading its end never has to walk all of it. */
const isChained = ({ rank, hidden }: FieldPlan): boolean => rank > 16 && hidden.length > 0;

/** What every rule that reads other fields needs: names, a context, and an order. The features that have any require it. */
export const RULES: Feature = {
  outline: RULES_OUTLINE,
  services: { dependsOn: addDependsOn, readDependencies },
  formulas: { function: (field, rule, { fn }) => field.tree.functions.call(fn, new Context(field, rule).opened) },
  link(compilation) {
    compilation.lastRank = findRings(compilation);
    for (const plan of compilation.fields) plan.hasWork ||= isChained(plan);
  },
  startField(field, live) {
    const { plan, tree } = field;
    if (isChained(plan))
      keep(
        live,
        tree.transactions.react(
          plan.rank,
          () => field.hiddenOutsideRings(),
          () => undefined,
        ),
      );
  },
};

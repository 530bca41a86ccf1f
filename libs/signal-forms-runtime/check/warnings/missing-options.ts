import { ɵdidYouMean, ɵpathOfPlan } from 'signal-forms-runtime/core';
import { quote } from '../description/parts';
import { comparisonOfFormula, comparisonOfNode, missOf } from './comparisons';
import { leavesOf, nodesOf, treeOf } from './formula-parts';
import type { Review } from './review';

/** Every wrong comparison searches the options for a suggestion, so a long list is searched only in part. */
const MAX_SUGGESTED = 500;

/** A comparison with a value that is not among a field's options always gives the same answer. */
export function warnOfMissingOptions({ plan, warn }: Review): void {
  for (const rule of plan.rules) {
    const comparisons = leavesOf(rule.formula).flatMap((leaf) => {
      if (leaf.op === 'compare') return [comparisonOfFormula(leaf, rule)];
      return leaf.op === 'expression' ? nodesOf(treeOf(leaf)).map(comparisonOfNode) : [];
    });
    for (const comparison of comparisons) {
      const miss = comparison && missOf(rule, comparison);
      if (!miss) continue;
      const place = rule === rule.owner.otherCase ? rule.owner.place : rule.place;
      for (const value of miss.values) {
        const options = miss.options.slice(0, 8).map(quote).join(', ') + (miss.options.length > 8 ? ', …' : '');
        const texts = miss.options.slice(0, MAX_SUGGESTED).filter((option) => typeof option === 'string');
        const hint = typeof value === 'string' ? ɵdidYouMean(value, texts) : '';
        warn(
          'not-an-option',
          place,
          `${quote(value)} is not among the options of "${ɵpathOfPlan(miss.field)}" (${options || 'none'}).${hint}`,
        );
      }
    }
  }
}

import { NONE } from '../../data/values';
import type { Services } from '../../kernel/compile/compile-feature';
import type { Rule } from '../../kernel/compile/plan';
import { Cell } from '../../kernel/signals/cell';
import { memo } from '../../kernel/signals/graph';
import type { FieldNode } from '../../kernel/tree/field-node';
import { Trace, attempt, currentTrace } from '../../kernel/tree/reading';
import { depthOf, hasFailed, isAwaited, isTainted, marksOf } from '../derivations/inputs';
import type {} from '../expressions/formula';
import type { FreeName } from '../expressions/language/scope';
import { groupOfName, isInside } from '../rules/names';
import type {} from '../rules/stand-in';

/** The outermost list in all of whose rows these names mean the same. */
function listAround(field: FieldNode, rule: Rule, names: readonly FreeName[]): FieldNode | undefined {
  const { owner } = rule;
  // A rule sees its own field in another way than the rules of other rows do.
  const readsItself = (): boolean =>
    owner.role === 'value' &&
    (rule.deriving || owner.mayHide) &&
    rule.reads.some((read) => !read.shallow && isInside(owner, read.field));
  let list: FieldNode | undefined;
  for (let row = field.row(); row && !row.plan.recurs; row = list?.row()) {
    if (names.some(([name, key]) => row.contains(groupOfName(field, rule, name, key) ?? field))) break;
    list = row.parent;
  }
  return list && !readsItself() ? list : undefined;
}

/** One input in place of all that a trace has read, so that no row has to go through the others. */
function summaryOf(list: FieldNode, behind: Trace): FieldNode {
  const derived = {
    depth: depthOf(behind),
    awaiting: memo(() => isAwaited(behind)),
    marksOfInputs: memo(() => marksOf(behind)),
  };
  let [tainted, asOf] = [false, 0];
  return Object.create(list, {
    behind: { value: behind },
    marks: { value: new Cell(0) },
    live: { value: new Cell({ works: NONE, derived }) },
    valueStatus: { value: memo(() => (hasFailed(behind) ? 'failed' : 'ready')) },
    tainted: {
      get: () => (asOf === (asOf = list.tree.transactions.id) ? tainted : (tainted = isTainted(behind))),
    },
  });
}

/** Works out once for a list what would be the same in each of its rows, such as their total. */
export const shareAmongRows: Services['shareAmongRows'] = (field, rule, part, work) => {
  const list = listAround(field, rule, part.names);
  if (!list) return undefined;
  // Only a derivation can be told to wait for its inputs, so those have a result of their own.
  const { trace, summary, result } = list.memoFor(rule.deriving ? part : part.names, () => {
    const trace = new Trace();
    const run = (): (() => unknown) => {
      try {
        const value = work();
        return () => value;
      } catch (error) {
        // Each rule reports it as its own.
        return () => {
          throw error;
        };
      }
    };
    return { trace, result: attempt(list, rule, run, trace), summary: summaryOf(list, trace) };
  })();
  currentTrace()?.include({ ...trace, sources: [summary], values: [trace.values] });
  return result as () => never;
};

import { oncePerPair } from '../../data/once-per-pair';
import { NONE } from '../../data/values';
import type { Services } from '../../kernel/compile/compile-feature';
import type { Rule } from '../../kernel/compile/plan';
import { Cell } from '../../kernel/signals/cell';
import { memo } from '../../kernel/signals/graph';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { Derived, LiveRules } from '../../kernel/tree/ports';
import { Trace, attempt, currentTrace } from '../../kernel/tree/reading';
import type { ValueNode } from '../../kernel/tree/value-node';
import { depthOf, hasFailed, isAwaited, isTainted, marksOf } from '../derivations/inputs';
import type {} from '../expressions/formula';
import type { FreeName } from '../expressions/language/scope';
import { groupOfName, isInside } from '../rules/names';
import type {} from '../rules/stand-in';

/** The outermost list in all of whose rows these names mean the same. */
function listAround(field: FieldNode, rule: Rule, names: readonly FreeName[]): FieldNode | undefined {
  const { plan } = field;
  // A rule sees its own field in another way than the rules of other rows do. That of a text does not say what it reads.
  const readsItself = (): boolean =>
    plan.role === 'value' &&
    (rule.deriving || plan.mayHide) &&
    (!rule.reads.length || rule.reads.some((read) => !read.shallow && isInside(plan, read.field)));
  let list: FieldNode | undefined;
  for (let row = field.row(); row && !row.plan.recurs; row = list?.row()) {
    if (names.some(([name, key]) => row.contains(groupOfName(field, rule, name, key) ?? field))) break;
    list = row.parent;
  }
  return list && !readsItself() ? list : undefined;
}

/** One input in place of all that a trace has read, so that no row has to go through the others. */
function summaryOf(list: FieldNode, behind: Trace): FieldNode {
  const derived: Partial<Derived> = {
    depth: depthOf(behind),
    awaiting: memo(() => isAwaited(behind)),
    marksOfInputs: memo(() => marksOf(behind)),
  };
  let [tainted, asOf] = [false, 0];
  const answers: Partial<ValueNode> = {
    behind,
    marks: new Cell(0),
    live: new Cell<LiveRules | undefined>({ works: NONE, derived: derived as Derived }),
    valueStatus: memo(() => (hasFailed(behind) ? 'failed' : 'ready')),
    get tainted() {
      return asOf === (asOf = list.tree.transactions.id) ? tainted : (tainted = isTainted(behind));
    },
  };
  return Object.setPrototypeOf(answers, list);
}

const keysOf = /* @__PURE__ */ oncePerPair((): Record<string, object> => ({}));

/** Works out once for a list what would be the same in each of its rows, such as their total. */
export const shareAmongRows: Services['shareAmongRows'] = (field, rule, part, work) => {
  const list = listAround(field, rule, part.names);
  if (!list) return undefined;
  // One text may stand in several rules, which find their names from different places.
  const key = (keysOf(field.plan, part)[`${rule.view}${rule.inside}${rule.deriving}`] ??= {});
  const { trace, summary, result } = list.memoFor(key, () => {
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
    const result = attempt(list, rule, run, trace);
    return { trace, result, summary: trace.some(({ role }) => role === 'array') && summaryOf(list, trace) };
  })();
  // What reads no rows may read a list of the application's, which a new row has to find as it is by then.
  if (!summary) return undefined;
  currentTrace()?.include({ ...trace, sources: [summary], values: [trace.values] });
  return result as () => never;
};

import { deepEqual } from '../../data/values';
import type { FieldPlan } from '../../kernel/compile/plan';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { Twins } from '../../kernel/tree/ports';
import { mirrors } from '../../kernel/tree/twins';
import type {} from '../choices/keys';
import type {} from '../choices/list-source';
import { fieldAt } from '../rules/lookup';
import type {} from './compile';

/** Whether a field's cases are the ones that these values of their selectors pick, hidden or not. */
function isPicked(field: FieldNode, valueOf: (selector: FieldNode) => unknown): boolean {
  for (let above = field.parent; above?.role === 'layout'; above = above.parent) {
    const rule = above.plan.otherCase;
    if (rule?.formula.op !== 'compare') continue;
    const selector = fieldAt(above, rule, rule.formula.path);
    if (!selector || rule.formula.test(valueOf(selector))) return false;
  }
  return true;
}

/** Of the fields that share a key, the one in the case that these values pick. */
export function pickedTwin(
  twins: readonly FieldNode[],
  valueOf: (selector: FieldNode) => unknown,
): FieldNode | undefined {
  return twins.find((twin) => isPicked(twin, valueOf));
}

/** Whether it stands in a case of a variant that is not the active one. */
export function inOtherCase(field: FieldNode): boolean {
  const { otherCase } = field.plan;
  return (!!otherCase && field.passes(otherCase)) || (field.parent?.role === 'layout' && inOtherCase(field.parent));
}

/** Choices and constants are each case's own. */
const isFree = ({ role, type, listSource, derivedBy, config }: FieldPlan): boolean =>
  role === 'value' && type !== 'hidden' && !listSource && !derivedBy.length && config.readonly !== true;

export const TWINS: Twins = {
  // A selector that is hidden leaves no case active, and still says whose the value is.
  active: (twins) =>
    twins.find((twin) => !inOtherCase(twin)) ?? pickedTwin(twins, (selector) => selector.draft()) ?? twins[0],
  mirrors: ({ plan: a }, { plan: b }) =>
    isFree(a) && isFree(b) && a.kind?.name === b.kind?.name && deepEqual(a.config.options, b.config.options),
  loaded(twins, isGiven, load) {
    const [{ tree, scope, key }] = twins;
    let loaded: FieldNode | undefined;
    // Loading each case at each level of a tree would double the work with every level.
    const loadActive = (): FieldNode => {
      const active = scope?.member(key) as FieldNode;
      for (const twin of twins) twin.inBaseCase = twin === active;
      if (active.plan.loadsLate && active !== loaded) load((loaded = active));
      return active;
    };
    if (twins.some(({ plan }) => plan.loadsLate)) loadActive();
    // Which case is active shows only when the whole load is in.
    tree.afterWrite(() => {
      const active = loadActive();
      for (const twin of twins) if (twin !== active && isGiven && !mirrors(active, twin)) twin.load(undefined);
    });
  },
};

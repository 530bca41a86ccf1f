import { holdsValue } from '../../kernel/compile/fields';
import { evaluate } from '../../kernel/tree/evaluate';
import type { FieldNode } from '../../kernel/tree/field-node';
import { Trace } from '../../kernel/tree/reading';
import { DIRTY } from '../../kernel/tree/status';
import type { ValueNode } from '../../kernel/tree/value-node';
import type {} from '../choices/choice-keeper';
import { asDerived } from '../derivations/derived-value';
import type {} from '../rules/stand-in';
import { conflictsOf, raise } from './conflicts';
import { same } from './likeness';
import { isDerived, type Merge } from './merge';

// Two edits of different fields may still be at odds: one may hide, lock or derive the other's field.

/** The fields that these follow, through any number of derivations. */
function inputsOf(traces: readonly (Trace | undefined)[]): FieldNode[] {
  const fieldsIn = (trace?: Trace): FieldNode[] => trace?.sources.filter((source) => typeof source !== 'string') ?? [];
  const all = new Set(traces.flatMap(fieldsIn));
  for (const field of all)
    for (const input of fieldsIn(field.behind ?? field.live.peek()?.derived?.deriver.outcome().trace)) all.add(input);
  return [...all];
}

const derivedFrom = (field: FieldNode): FieldNode[] => inputsOf([field.live.peek()?.derived?.deriver.outcome().trace]);

/** The fields whose values hide or lock one. */
function shutBy(field: FieldNode): FieldNode[] {
  const traces: Trace[] = [];
  for (let above: FieldNode | undefined = field; above; above = above.parent) {
    for (const rule of [...above.plan.hidden, ...above.plan.disabled, ...above.plan.readonly]) {
      const trace = new Trace();
      if (above.passes(rule)) traces.push((evaluate(above, rule, trace), trace));
    }
  }
  return inputsOf(traces);
}

/** Whether a load would leave a stored value in place of the derived one. */
const takesOverrides = ({ plan }: FieldNode): boolean =>
  !!plan.derivations?.some(({ keepOnLoad, stopOnUserOverride }) => keepOnLoad || stopOnUserOverride);

const isChoosable = (field: FieldNode): field is ValueNode =>
  field.role === 'value' && field.type !== 'hidden' && !field.isHidden() && !field.locked() && !isDerived(field);

/**
 * Looks at the form as the other side has it, with this user's values taken out for the moment. That tells which fields
 * the record has active, and gives the derived ones whose stored value a person must have entered.
 */
function lookAsThem(merge: Merge, stored: readonly FieldNode[]): Set<FieldNode> {
  const mine = (stored as ValueNode[])
    .filter((field) => field.role === 'value' && merge.mine.has(field))
    .map((field) => [field, field.written()] as const);
  for (const [field] of mine) field.remember(field.baseValue);
  const entered = new Set<FieldNode>();
  for (const field of stored as ValueNode[]) {
    if (field.baseActive !== (field.baseActive = field.isActive())) merge.move(field);
    const { winner, result } = (merge.theirs.has(field) && field.live.peek()?.derived?.deriver.outcome()) || {};
    const departs = !result || !same(asDerived(field, result.value), field.baseValue);
    if (!(winner ?? result) || (departs && takesOverrides(field) && !field.locked())) entered.add(field);
  }
  for (const [field, value] of mine) field.remember(value);
  return entered;
}

/** Raises a conflict wherever the merged form would drop an edit of either side in silence. */
export function guardSideEffects(merge: Merge): void {
  const { mine, theirs } = merge;
  const stored: FieldNode[] = [];
  merge.tree.root.walk((field) => holdsValue(field) && !merge.added.has(field) && stored.push(field));
  const entered = lookAsThem(merge, stored);
  const clash = (field: FieldNode, base: unknown, about: FieldNode): void => {
    if (conflictsOf(field)?.open().length) return;
    raise(
      field,
      field === about ? { part: 'value', base } : { part: 'affects', base, name: about.labelNow() || about.key },
    );
  };

  for (const field of merge.saving) {
    if (!field.alive || (field.isActive() && !field.locked())) continue;
    const causes = shutBy(field)
      .filter((cause) => theirs.has(cause) && !mine.has(cause))
      .filter(isChoosable);
    for (const cause of causes) {
      cause.store(theirs.get(cause), 'edit');
      cause.derived()?.wrote('edit');
      cause.tainted = true;
      cause.mark(DIRTY);
      mine.add(cause);
      clash(cause, theirs.get(cause), field);
    }
    if (
      !causes.length &&
      field.role === 'value' &&
      !field.isHidden() &&
      shutBy(field).some((cause) => merge.moved.has(cause))
    )
      clash(field, (field as ValueNode).baseValue, field);
  }

  for (const field of stored as ValueNode[]) {
    const { derived, keeper } = field.live.peek() ?? {};
    if (mine.has(field)) {
      // A choice that their change has taken off the list is this user's to mend.
      if (keeper && field.edited() && !keeper.memory.doubt) keeper.resume({ doubt: { cause: 'edit', asOf: 0 } });
    } else if (derived && takesOverrides(field) && !field.lacked && !derived.overridden()) {
      const inputs = derivedFrom(field);
      if (
        inputs.some((input) => merge.moved.has(input) || theirs.has(field)) &&
        !inputs.some((input) => mine.has(input))
      )
        merge.follow(field);
    }
    if (!theirs.has(field) || !entered.has(field) || !field.baseActive) continue;
    const isOverruled = !!derived && !mine.has(field) && !same(field.draft(), field.baseValue);
    if (isOverruled && takesOverrides(field) && !field.locked() && field.isActive())
      clash(field, theirs.get(field), field);
    else if (isOverruled || (!field.isActive() && (field.role !== 'value' || !field.blank(field.baseValue))))
      for (const cause of (field.isActive() ? derivedFrom(field) : shutBy(field))
        .filter((each) => mine.has(each))
        .filter(isChoosable))
        clash(cause, cause.baseValue, field);
  }
}

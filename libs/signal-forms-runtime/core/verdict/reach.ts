import { NONE } from '../data/values';
import { type ArrayNode } from '../features/arrays/array-node';
import type { FieldPlan } from '../kernel/compile/plan';
import type { FieldNode } from '../kernel/tree/field-node';
import type { ValueNode } from '../kernel/tree/value-node';
import { anyOf, Certainties, type Certainty } from './certainty';

/** What holds for a field whatever the user enters. */
interface Facts {
  readonly hidden: Certainty;
  readonly disabled: boolean;
  readonly readonly: boolean;
  /** Rules always read the same from it. */
  readonly constant: boolean;
}

const FREE: Facts = { hidden: false, disabled: false, readonly: false, constant: false };
const ASSUMED: Facts = { hidden: false, disabled: false, readonly: false, constant: true };

export const mayLock = (plan: FieldPlan | undefined): boolean =>
  !!plan && (plan.disabled.length + plan.readonly.length > 0 || !!plan.recurs || mayLock(plan.parent));

/** A `hidden` field has no control: a value that the config or the record gives it is not the sender's to change. */
const isGiven = ({ plan, record }: FieldNode): boolean =>
  plan.type === 'hidden' && (plan.derivedBy.length > 0 || record !== undefined || plan.initial !== undefined);

/** What one user can touch of one record. */
export class Reach {
  private readonly facts = new Map<FieldNode, Facts>();
  private readonly readers = new Map<FieldNode, Set<FieldNode>>();

  /**
   * Decides for a form or a new row, before anything is entered in it. Each field is taken to be out of reach until a
   * way to it shows, so that a closed record whose status locks itself stays closed.
   */
  survey(scope: FieldNode): void {
    const isDisabled = !!scope.tree.plan.options.disabled;
    const due = new Set<FieldNode>();
    scope.walk((field) => {
      const { plan } = field;
      if (plan.role === 'button' || plan.role === 'display') return;
      // A payload speaks of the stored rows. The derivation has its say again afterwards.
      if (plan.derivesRows) (field as ArrayNode).resetRows();
      if (isDisabled || plan.mayHide || plan.type === 'hidden' || mayLock(plan)) due.add(field);
    });
    for (const field of due) this.facts.set(field, ASSUMED);
    for (const field of due) {
      due.delete(field);
      const [before, facts] = [this.of(field), this.examine(field, isDisabled)];
      this.facts.set(field, facts);
      if (before.constant && !facts.constant) for (const reader of this.readers.get(field) ?? []) due.add(reader);
      if (before.hidden !== facts.hidden || before.disabled !== facts.disabled || before.readonly !== facts.readonly)
        for (const child of field.childFields()) if (this.facts.has(child)) due.add(child);
    }
    this.readers.clear();
  }

  private of(field: FieldNode | undefined): Facts {
    return (field && this.facts.get(field)) ?? FREE;
  }

  private examine(field: FieldNode, isDisabled: boolean): Facts {
    const { plan, tree } = field;
    const certainties = new Certainties((input) => {
      const { constant } = this.of(input);
      if (constant) this.readers.set(input, (this.readers.get(input) ?? new Set<FieldNode>()).add(field));
      return constant;
    });
    const above = this.of(field.parent);
    const holds = (state: 'disabled' | 'readonly'): boolean =>
      above[state] || plan[state].some((rule) => certainties.of(field, rule));
    // A rule in a ring hides only an empty field, and the user may empty it.
    const own = plan.hidden.map((rule) => (rule.ring && !field.blank() ? undefined : certainties.of(field, rule)));
    const hidden = anyOf([above.hidden, ...own]);
    const [disabled, readonly] = [isDisabled || holds('disabled'), holds('readonly')];
    const masks = plan.settings.excludeValueIfHidden && tree.plan.options.hiddenValues !== 'kept';
    const derived = field.role === 'value' ? (field as ValueNode).derived() : undefined;
    const stands = (): boolean =>
      (hidden || disabled || readonly || isGiven(field)) &&
      !plan.derivesRows &&
      (!derived || certainties.isSettled(field, derived.deriver, plan.derivations ?? NONE));
    return { hidden, disabled, readonly, constant: masks && hidden !== false ? !!hidden : stands() };
  }

  isNeverSeen(field: FieldNode): boolean {
    return !!this.of(field).hidden;
  }

  isAlwaysShown(field: FieldNode): boolean {
    return this.of(field).hidden === false;
  }

  isLocked(field: FieldNode): boolean {
    const { disabled, readonly } = this.of(field);
    return disabled || readonly || isGiven(field);
  }

  isUntouchable(field: FieldNode): boolean {
    return this.isNeverSeen(field) || this.isLocked(field);
  }

  /** Whether the browser leaves it out of every submit, while it is shown too. */
  isNeverSent(field: FieldNode): boolean {
    const { settings, type } = field.plan;
    const { disabled, readonly } = this.of(field);
    return (
      !!settings.transient ||
      (type !== 'hidden' &&
        ((disabled && !!settings.excludeValueIfDisabled) || (readonly && !!settings.excludeValueIfReadonly)))
    );
  }
}

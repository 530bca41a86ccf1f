import type { SubmitAction, SubmitResult } from '../../api/form';
import type { FieldPlan } from '../../compile/plan';
import type { Values } from '../../config/context';
import { plainCopy } from '../../data/plain-copy';
import { NONE, isRecord, own } from '../../data/values';
import { Cell } from '../../tasks/cell';
import { resetField } from '../record/baseline';
import { takeRecord } from '../record/stored-record';
import { lazyObject } from '../rules/context';
import { evaluate } from '../rules/evaluate';
import { FAILED, read } from '../rules/reading';
import { pickedTwin } from './cases';
import { FieldNode, type Write } from './field-node';
import { adoptChildren, holdsValue } from './reconcile';
import type { ValueNode } from './value-node';

const NO_EXTRAS: Values = {};

/** The form itself, a group, or a row that is an object. */
export class GroupNode extends FieldNode {
  declare members: Map<string, FieldNode[]>;
  /** The loaded keys that no field claims. */
  readonly extras = new Cell(NO_EXTRAS);
  baseExtras = NO_EXTRAS;
  /** Fields that a new config has removed, in case another brings them back. */
  parked: Map<string, FieldNode[]> | undefined = undefined;
  resetWhileParked: Set<FieldNode> | undefined = undefined;

  override adopt(plan: FieldPlan, parent: FieldNode | undefined): void {
    const earlier = this.members as Map<string, FieldNode[]> | undefined;
    const spare = earlier && new Map([...(this.parked ?? NONE)]);
    earlier?.forEach((fields, key) => spare?.set(key, [...fields, ...(spare.get(key) ?? NONE)]));
    this.members = new Map();
    super.adopt(plan, parent);
    const fresh: FieldNode[] = [];
    adoptChildren(this, spare, fresh);
    this.parked = spare;
    if (!earlier) return;
    for (const field of this.resetWhileParked ?? NONE)
      if (this.members.get(field.key)?.includes(field) && this.resetWhileParked?.delete(field)) resetField(field);
    for (const field of fresh) {
      field.load(own(this.extras.peek(), field.key));
      takeRecord(field, own(this.baseExtras, field.key));
    }
    this.extras.set(this.unclaimed(this.extras.peek()));
    this.baseExtras = this.unclaimed(this.baseExtras);
  }

  override member(key: string): FieldNode | undefined {
    const fields = this.members.get(key);
    if (!fields || fields.length < 2) return fields?.[0];
    // A selector that is hidden leaves no case active, and still says whose the value is.
    return (
      fields.find((field) => !field.inOtherCase()) ?? pickedTwin(fields, (selector) => selector.draft()) ?? fields[0]
    );
  }

  override valueFields(): readonly FieldNode[] {
    this.form.revision.get();
    const fields: FieldNode[] = [];
    this.members.forEach((twins, key) => fields.push(twins.length > 1 ? (this.member(key) as FieldNode) : twins[0]));
    return fields;
  }

  override assemble(valueOf: (field: FieldNode) => unknown, includes?: (field: FieldNode) => boolean): Values {
    const values = { ...this.extras.get() };
    for (const field of this.valueFields()) if (!includes || includes(field)) values[field.key] = valueOf(field);
    return values;
  }

  override view(): Values {
    return this.memo('view', () => this.viewOnto({}))();
  }

  override outwardView(): Values {
    const { scope } = this;
    return scope ? this.memo('outwardView', () => this.viewOnto(Object.create(scope.outwardView())))() : this.view();
  }

  private viewOnto(target: object): Values {
    const extras = this.extras.get();
    lazyObject(Object.keys(extras), (key) => plainCopy(extras[key]), target);
    return lazyObject(this.members.keys(), (key) => read(this.member(key) as FieldNode), target);
  }

  unclaimed(values: Values): Values {
    const keys = Object.keys(values).filter((key) => !this.members.has(key) && values[key] !== undefined);
    return keys.length ? Object.fromEntries(keys.map((key) => [key, values[key]])) : NO_EXTRAS;
  }

  /** A value for it, over its own default. Anything but an object counts as a missing key. */
  private complete(value: unknown): Values {
    const { initial } = this.plan;
    const given = isRecord(value) ? value : undefined;
    return this.withInferred(isRecord(initial) ? { ...plainCopy(initial), ...given } : given) ?? NO_EXTRAS;
  }

  /** A loaded value, with the keys that it lacks and that a `loadExpression` gives. */
  withInferred(loaded: Values | undefined): Values | undefined {
    let values = loaded;
    for (const [key, rule] of this.plan.loadRules ?? NONE) {
      const [field] = this.members.get(key) ?? NONE;
      const inferred = field && own(loaded, key) === undefined ? evaluate(field, rule, undefined, { loaded }) : FAILED;
      if (inferred !== FAILED) values = { ...values, [key]: inferred };
    }
    return values;
  }

  override load(value: unknown, given = true): void {
    const values = this.complete(value);
    this.forget();
    this.loadMisfit(isRecord(value) ? undefined : value);
    this.parked = this.resetWhileParked = undefined;
    this.extras.set((this.baseExtras = this.unclaimed(values)));
    const isGiven = ({ key }: FieldNode): boolean => own(value, key) !== undefined;
    // What one case infers for a key is not for another that shares it.
    const partFor = (field: FieldNode): unknown =>
      isGiven(field) || (this.plan.loadRules?.get(field.key)?.owner ?? field.plan) === field.plan
        ? own(values, field.key)
        : undefined;
    const loadInside = (container: FieldNode): void => {
      for (const child of container.inside) {
        child.load(holdsValue(child) ? partFor(child) : undefined, given && isGiven(child));
        if (child.role === 'layout') loadInside(child);
      }
    };
    loadInside(this);
    for (const [key, twins] of this.members) {
      if (twins.length < 2) continue;
      // Which case is active shows only when the whole load is in.
      this.form.afterWrite(() => {
        const active = this.member(key) as ValueNode;
        for (const twin of twins) {
          twin.inBaseCase = twin === active;
          if (twin === active || !isGiven(twin) || (active.role === 'value' && active.mirrors(twin))) continue;
          twin.load(undefined);
        }
      });
    }
  }

  override assign(value: unknown, write: Write): void {
    if (!isRecord(value) && !write.whole) return;
    if (write.whole && this.notes.peek().misfit !== undefined) this.changedBy(write.by);
    const values = write.whole ? this.complete(value) : (value as Values);
    const extras = this.unclaimed(values);
    if (write.by === 'patch' && (write.whole || extras !== NO_EXTRAS))
      this.extras.set(write.whole ? extras : { ...this.extras.peek(), ...extras });
    // Keys that cases share go last, when the field that picks the case has its value.
    const shared: string[] = [];
    const assignKey = (key: string): void => this.member(key)?.assign(own(values, key), write);
    for (const key of write.whole ? this.members.keys() : Object.keys(values)) {
      if (!write.whole && values[key] === undefined) continue;
      if ((this.members.get(key)?.length ?? 0) > 1) shared.push(key);
      else assignKey(key);
    }
    if (shared.length) this.form.afterWrite(() => shared.forEach(assignKey));
  }

  submit(action?: SubmitAction): Promise<SubmitResult> {
    return this.form.submission.submit(this, action);
  }
}

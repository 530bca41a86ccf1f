import type { Values } from '../../config/context';
import type { SubmitAction, SubmitOptions, SubmitResult } from '../../config/form';
import { plainCopy } from '../../data/plain-copy';
import { NONE, isRecord, own } from '../../data/values';
import { holdsValue } from '../compile/fields';
import type { FieldPlan } from '../compile/plan';
import { Cell } from '../signals/cell';
import { resetField } from './baseline';
import { FieldNode, type Write } from './field-node';
import { read } from './reading';
import { adoptChildren } from './reconcile';
import { takeRecord } from './record';

const NO_EXTRAS: Values = {};

/** Under this key, a group's view has its group. */
export const GROUP = /* @__PURE__ */ Symbol();

/** The form itself, a group, or a row that is an object. @shownAs GroupField */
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
    return !fields || fields.length < 2 ? fields?.[0] : this.tree.use('twins').active(fields);
  }

  override valueFields(): readonly FieldNode[] {
    this.tree.revision.get();
    const fields: FieldNode[] = [];
    this.members.forEach((twins, key) => fields.push(twins.length > 1 ? (this.member(key) as FieldNode) : twins[0]));
    return fields;
  }

  override assemble(valueOf: (field: FieldNode) => unknown, includes?: (field: FieldNode) => boolean): Values {
    const values = { ...this.extras.get() };
    for (const field of this.valueFields()) if (!includes || includes(field)) values[field.key] = valueOf(field);
    return this.spread(values);
  }

  /** The value that its fields' values stand for. */
  spread(values: Values): Values {
    return this.plan.traits.rest?.spread(values) ?? values;
  }

  override view(): Values {
    return this.memo('view', viewOf)();
  }

  /** Gives an object a getter for each of its unclaimed keys. */
  extrasOnto(target: object): Values {
    const extras = this.extras.get();
    return lazyObject(Object.keys(extras), (key) => plainCopy(extras[key]), target);
  }

  unclaimed(values: Values): Values {
    const keys = Object.keys(values).filter(
      (key) => !this.members.has(key) && !this.plan.traits.rest?.claims(key) && values[key] !== undefined,
    );
    return keys.length ? Object.fromEntries(keys.map((key) => [key, values[key]])) : NO_EXTRAS;
  }

  /** A value for it, over its own default. Anything but an object counts as a missing key. */
  complete(value: unknown): Values {
    const { initial } = this.plan;
    const given = isRecord(value) ? value : undefined;
    const values = isRecord(initial) ? { ...plainCopy(initial), ...given } : given;
    return (this.plan.loadRules ? this.tree.use('inferKeys')(this, values) : values) ?? NO_EXTRAS;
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
    const load = (child: FieldNode): void =>
      child.load(holdsValue(child) ? partFor(child) : undefined, given && isGiven(child));
    const loadInside = (container: FieldNode): void => {
      for (const child of container.inside) {
        if (child.plan.loadsLate) child.load(undefined);
        else load(child);
        if (child.role === 'layout') loadInside(child);
      }
    };
    loadInside(this);
    for (const twins of this.members.values())
      if (twins.length > 1) this.tree.use('twins').loaded(twins, isGiven(twins[0]), load);
  }

  override assign(value: unknown, write: Write): void {
    if (!isRecord(value) && !write.whole) return;
    if (write.whole && this.notes.peek().misfit !== undefined) this.changedBy(write.by);
    const values = write.whole
      ? this.complete(value)
      : (this.plan.traits.rest?.gather(this, value as Values) ?? (value as Values));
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
    if (shared.length) this.tree.afterWrite(() => shared.forEach(assignKey));
  }

  submit(action?: SubmitAction, options?: SubmitOptions): Promise<SubmitResult> {
    return this.tree.use('submit')(this, action, options);
  }
}

/** A key has one getter in all views, so that rows share a shape. V8 makes a hash table of an object that has another. */
function viewOf(field: FieldNode): Values {
  const group = field as GroupNode;
  const view = group.extrasOnto(Object.defineProperty({}, GROUP, { value: group }));
  // On a server, configs and their keys may come without end.
  if (getters.size > 1000) getters.clear();
  for (const key of group.members.keys()) {
    const get =
      getters.get(key) ??
      function (this: { [GROUP]: GroupNode }) {
        return read(this[GROUP].member(key) as FieldNode);
      };
    getters.set(key, get);
    Object.defineProperty(view, key, { enumerable: true, configurable: true, get });
  }
  return view;
}

const getters = /* @__PURE__ */ new Map<string, () => unknown>();

/** An object whose keys are read, and so tracked, only when someone asks for them. */
export function lazyObject<T>(keys: Iterable<string>, get: (key: string) => T, into: object = {}): Record<string, T> {
  for (const key of keys)
    Object.defineProperty(into, key, { enumerable: true, configurable: true, get: () => get(key) });
  return into as Record<string, T>;
}

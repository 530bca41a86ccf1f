import { homeOf, rootOf, viewOf } from '../../compile/names';
import type { Rule } from '../../compile/plan';
import type { AsyncContext, FieldContext, FieldFlags, Values } from '../../config/context';
import { plainCopy } from '../../data/plain-copy';
import { deepEqual, splitPath } from '../../data/values';
import type { Watch } from '../../tasks/task';
import type { FieldNode } from '../fields/field-node';
import { fieldAt } from './field-lookup';
import { currentTrace, read } from './reading';

const FLAGS = [
  'touched',
  'dirty',
  'pristine',
  'valid',
  'invalid',
  'pending',
  'hidden',
  'readonly',
  'disabled',
] as const;

/** An object whose keys are read, and so tracked, only when someone asks for them. */
export function lazyObject<T>(keys: Iterable<string>, get: (key: string) => T, into: object = {}): Record<string, T> {
  for (const key of keys)
    Object.defineProperty(into, key, { enumerable: true, configurable: true, get: () => get(key) });
  return into as Record<string, T>;
}

function flagsOf(field: FieldNode): FieldFlags {
  return lazyObject(FLAGS, (flag) => {
    const value =
      flag === 'pristine'
        ? !field.dirty()
        : flag === 'valid' || flag === 'invalid' || flag === 'pending'
          ? field.verdictSeen(flag)
          : field[flag as 'dirty']();
    currentTrace()?.add(`fieldState.${flag}`, value);
    return value;
  }) as FieldFlags;
}

/** What a rule's function is given. Everything is a getter, so the rule depends on just what it reads. */
export class Context implements FieldContext {
  constructor(
    readonly state: FieldNode,
    protected readonly rule: Rule,
  ) {}

  protected get home(): FieldNode {
    return homeOf(this.state, this.rule.inside);
  }

  protected valuesOf(group: FieldNode): Values {
    return group.view() as Values;
  }

  get formValue(): Values {
    return (viewOf('formValue', this.home, this.rule.view) as FieldNode).outwardView();
  }
  get rootFormValue(): Values {
    return this.valuesOf(rootOf(this.home));
  }
  get groupValue(): Values {
    return this.valuesOf(this.home);
  }
  get parentValue(): Values | undefined {
    return this.home.scope && this.valuesOf(this.home.scope);
  }
  get fieldValue(): unknown {
    return read(this.state);
  }
  get fieldPath(): string {
    return this.state.path();
  }
  get fieldState(): FieldFlags {
    return flagsOf(this.state);
  }
  get formFieldState(): Record<string, FieldFlags> {
    return this.statesOf(viewOf('formValue', this.home, this.rule.view) as FieldNode);
  }
  get externalData(): Values {
    return this.state.form.externalData();
  }
  get arrayIndex(): number | undefined {
    const index = this.state.row()?.index();
    currentTrace()?.add('arrayIndex', index);
    return index;
  }
  get arrayPath(): string | undefined {
    return this.state.row()?.parent?.path();
  }
  get locale(): string {
    return this.state.form.locale();
  }

  // These three are handed out bound, because validators destructure them.
  get value(): () => unknown {
    return () => this.fieldValue;
  }
  get valueOf(): (path?: string) => never {
    return (path) => (path === undefined ? this : this.valueAt(this.stateOf(path))) as never;
  }
  get stateOf(): (path: string) => FieldNode {
    return (path) => {
      const field = fieldAt(this.state, this.rule, splitPath(path));
      if (!field) throw new Error(`No field "${path}".`);
      return field;
    };
  }

  valueAt(field: FieldNode): unknown {
    return read(field);
  }

  statesOf(group: FieldNode): Record<string, FieldFlags> {
    return group.memo('states', () =>
      lazyObject(group.members?.keys() ?? [], (key) => flagsOf(group.member(key) as FieldNode)),
    )();
  }
}

/**
 * What an async function is given: plain copies that do not change under it. Without `dependsOn`, each key that it
 * reads is noted, and it runs again when one of those changes.
 */
export class SnapshotContext extends Context implements AsyncContext {
  private readonly snapshots = new Map<FieldNode, Values>();

  constructor(
    field: FieldNode,
    rule: Rule,
    readonly abortSignal: AbortSignal,
    private readonly watch: Watch,
  ) {
    super(field, rule);
    // Taken now, so that a function which reads after an await sees the values that it was started for.
    for (let group: FieldNode | undefined = this.home; group; group = group.scope)
      this.snapshots.set(group, group.seen() as Values);
  }

  private note<T>(now: () => T, then: T, field?: FieldNode): T {
    if (!this.rule.dependsOn.length) this.watch(() => deepEqual(now(), then), field);
    return plainCopy(then);
  }

  protected override valuesOf(group: FieldNode): Values {
    const snapshot = this.snapshots.get(group) as Values;
    const copies = new Map<string, unknown>();
    return lazyObject(Object.keys(snapshot), (key) => {
      const member = group.member(key);
      // A derivation that watched its own field would be set off by its own answer.
      const watched = member && !(this.rule.deriving && member.contains(this.state));
      if (!copies.has(key))
        copies.set(key, watched ? this.note(() => member.seen(), snapshot[key], member) : plainCopy(snapshot[key]));
      return copies.get(key);
    });
  }

  override valueAt(field: FieldNode): unknown {
    return this.note(() => field.seen(), field.seen(), field);
  }

  override get formValue(): Values {
    return this.valuesOf(viewOf('formValue', this.home, this.rule.view) as FieldNode);
  }
  override get fieldValue(): unknown {
    const { state } = this;
    const now = (): unknown => (state.role === 'value' ? state.draft() : state.seen());
    return this.rule.deriving ? plainCopy(now()) : this.note(now, now(), state);
  }
  override get externalData(): Values {
    const data = (): Values => this.state.form.externalData();
    return lazyObject(Object.keys(data()), (key) => this.note(() => data()[key], data()[key]));
  }
}

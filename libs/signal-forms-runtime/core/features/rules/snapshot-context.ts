import type { AsyncContext, Values } from '../../config/context';
import { plainCopy } from '../../data/plain-copy';
import { deepEqual } from '../../data/values';
import type { Rule } from '../../kernel/compile/plan';
import type { FieldNode } from '../../kernel/tree/field-node';
import { lazyObject } from '../../kernel/tree/group-node';
import type { Watch } from '../tasks/task';
import { Context, externalDataOf } from './context';
import { viewOf } from './names';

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

  override valuesOf(group: FieldNode): Values {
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
    const data = (): Values => externalDataOf(this.state.tree);
    return lazyObject(Object.keys(data()), (key) => this.note(() => data()[key], data()[key]));
  }
}

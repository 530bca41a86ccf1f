import type { FormEvent } from '../../config/form';
import type { ActionRef } from '../../config/rules';
import { own } from '../../data/values';
import type { FieldNode } from './field-node';
import type { Tree } from './tree';

interface Details {
  readonly value?: unknown;
  readonly event?: unknown;
  /** With `false`, the field's `on` does not run: that answers people, not programs. */
  readonly byUser?: boolean;
}

/** Tells listeners and `on` actions what has happened, once the transaction is over. */
export class Events {
  /** The field that has the focus, as far as its control has said. */
  focused: FieldNode | undefined;
  private readonly listeners = new Set<{ readonly type: string; readonly listener: (event: FormEvent) => void }>();

  constructor(private readonly tree: Tree) {}

  on(type: string, listener: (event: FormEvent) => void): () => void {
    const entry = { type, listener };
    this.listeners.add(entry);
    return () => void this.listeners.delete(entry);
  }

  emit(type: string, field: FieldNode, details: Details = {}): void {
    if (type === 'focus') this.focused = field;
    else if (type === 'blur' && this.focused === field) this.focused = undefined;
    const acting: FieldNode[] = [];
    // A change is also one of each container around the field.
    for (let at = details.byUser !== false && field; at; at = (type === 'change' && at.parent) || false)
      if (own(at.plan.on, type)) acting.push(at);
    const entries = [...this.listeners].filter((entry) => entry.type === type || entry.type === '*');
    if (!acting.length && !entries.length) return;
    this.tree.transactions.after(() => {
      const { event } = details;
      const happened = {
        type,
        path: field.path(),
        value: 'value' in details ? details.value : field.draft(),
        ...(event !== undefined && { event }),
      };
      for (const entry of entries) {
        try {
          if (this.listeners.has(entry)) entry.listener(happened);
        } catch (error) {
          this.tree.report(error);
        }
      }
      for (const at of acting) if (at.alive) void at.run(own(at.plan.on, type) as ActionRef, event ?? happened);
    });
  }

  clear(): void {
    this.listeners.clear();
  }
}

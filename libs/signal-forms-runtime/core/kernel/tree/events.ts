import type { FormEvent } from '../../config/form';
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
    const action = details.byUser === false ? undefined : own(field.plan.on, type);
    const entries = [...this.listeners].filter((entry) => entry.type === type || entry.type === '*');
    if (!action && !entries.length) return;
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
      if (action && field.alive) void field.run(action, event ?? happened);
    });
  }

  clear(): void {
    this.listeners.clear();
  }
}

import { computed, untracked, type WritableSignal } from '@angular/core';
import type { ArrayField, Field } from 'signal-forms-runtime/core';

/**
 * A field's value as a model for Angular's `form()`. That writes a symbol into each row object, and makes no field for
 * `undefined`, so it gets copies with `null` in that place. A row's next copy takes over the symbol, and so its identity.
 */
export function privateModel(
  field: Field,
  read: () => unknown,
  write: (value: unknown) => void,
): WritableSignal<unknown> {
  const copies = new WeakMap<object, unknown>();
  const originals = new WeakMap<object, unknown>();
  const lastCopies = new WeakMap<Field, object>();

  function copy(value: unknown, node: Field | undefined): unknown {
    if (!isData(value)) return value ?? null;
    if (copies.has(value)) return copies.get(value);
    const rows = node?.role === 'array' ? (node as ArrayField).rows() : [];
    const members = new Map(valueFields(node).map((member) => [member.key, member]));
    const result = Array.isArray(value)
      ? value.map((item, index) => copy(item, rows[index]))
      : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item, members.get(key))]));
    if (node) {
      const last = lastCopies.get(node) ?? {};
      for (const symbol of Object.getOwnPropertySymbols(last)) Reflect.set(result, symbol, Reflect.get(last, symbol));
      lastCopies.set(node, result);
    }
    copies.set(value, result);
    originals.set(result, value);
    return result;
  }

  function restore(value: unknown): unknown {
    if (!isData(value)) return value ?? null;
    if (originals.has(value)) return originals.get(value);
    return Array.isArray(value)
      ? value.map(restore)
      : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, restore(item)]));
  }

  const model = computed(() => {
    const value = read();
    return untracked(() => copy(value, field));
  });
  const set = (value: unknown) => untracked(() => write(restore(value)));
  const update = (change: (value: unknown) => unknown) => set(change(untracked(model)));
  return Object.assign(model, { set, update, asReadonly: () => model }) as unknown as WritableSignal<unknown>;
}

/** The fields that hold a group's keys, through any layout. */
function valueFields(group: Field | undefined): Field[] {
  if (!group || group.role === 'array') return [];
  return group.children().flatMap((child) => (child.role === 'layout' ? valueFields(child) : child));
}

function isData(value: unknown): value is object {
  if (typeof value !== 'object' || !value) return false;
  return Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

import { computed, isSignal } from '@angular/core';
import type { Field, LiveConfig } from 'signal-forms-runtime/lean';

/** The same object with some members replaced. Its other methods still work on the original. */
export function withMembers<T extends object>(whole: T, members: Partial<T>): T {
  return new Proxy(whole, {
    get(_, name) {
      const member: unknown = Reflect.get(name in members ? members : whole, name);
      return typeof member === 'function' && !(name in members) && !isSignal(member) ? member.bind(whole) : member;
    },
  });
}

/**
 * A field that stands for one control of another, so that whatever draws its type can draw it. Where the whole goes
 * on the grid, what wraps it and when it is left are the whole's own business.
 */
export function partOf(field: Field, name: string, config: () => Partial<LiveConfig>, members: Partial<Field>): Field {
  return withMembers(field, {
    id: `${field.id}-${name}`,
    config: computed(() => ({
      ...field.config(),
      col: undefined,
      className: undefined,
      wrappers: null,
      other: undefined,
      ...config(),
    })),
    blur: () => undefined,
    ...members,
  });
}

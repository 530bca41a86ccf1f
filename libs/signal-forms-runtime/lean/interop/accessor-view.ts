import { untracked } from '@angular/core';
import type { ControlValueAccessor } from '@angular/forms';
import type { BoundView, Entries } from './bound-view';

/** As in Reactive Forms, an accessor of the application's comes before Angular's own, which all have `setProperty`. */
export const chooseAccessor = (accessors: readonly ControlValueAccessor[]): ControlValueAccessor | undefined =>
  accessors.find((accessor) => !('setProperty' in accessor)) ?? accessors.at(-1);

export function bindAccessor(accessor: ControlValueAccessor, entries: Entries, revalidate: () => void): BoundView {
  let writing = false;
  let started = false;
  let wasLocked: boolean | undefined;
  const tell = (write: () => void) => {
    writing = true;
    try {
      untracked(write);
    } finally {
      writing = false;
    }
  };
  return {
    write: (value) => tell(() => accessor.writeValue(value)),
    show(field) {
      const locked = field.disabled() || field.readonly();
      if (locked === wasLocked) return;
      wasLocked = locked;
      tell(() => accessor.setDisabledState?.(locked));
      // A sub-form has no errors while it is disabled.
      if (started) return untracked(revalidate);
      started = true;
      // Accessors rely on this order, which is Angular's. A sub-form often reports what it was just given.
      untracked(() => {
        accessor.registerOnChange((value: unknown) => writing || entries.edit(value));
        accessor.registerOnTouched(() => entries.leave());
      });
    },
  };
}

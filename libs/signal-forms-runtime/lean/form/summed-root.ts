import { afterEveryRender, computed, inject, signal, type Signal } from '@angular/core';
import type { Field, Form } from 'signal-forms-runtime/core';
import { DrawQueue, LONG_LIST } from '../drawing/draw-queue';
import { REGISTRY } from '../providers/registry';

/**
 * The form's root, once its state may be shown. That state takes the rules of every field to work out, so a long form
 * is drawn first.
 */
export function injectSummedRoot(form: () => Form): Signal<Field | undefined> {
  const queue = inject(DrawQueue);
  const registry = inject(REGISTRY);
  const drawn = signal(!queue.slices);
  const hook = afterEveryRender(() => {
    if (registry.loading || !queue.idle) return;
    drawn.set(true);
    hook.destroy();
  });
  return computed(() => (drawn() || form().root.children().length <= LONG_LIST ? form().root : undefined));
}

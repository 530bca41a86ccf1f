import { afterNextRender, effect, untracked, type Injector } from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';

/** A control that is drawn again later must not take the focus for a request that it has met. */
const met = /* @__PURE__ */ new WeakSet<object>();

/** Lets a control say where the focus goes when the form asks for it on its field. */
export function followFocus(field: () => Field | undefined, focus: () => void, injector: Injector): void {
  effect(
    () => {
      const request = field()?.form.focusRequest();
      if (!request || request.field !== field() || met.has(request)) return;
      met.add(request);
      // The form puts it on the first thing that takes it, in the same render.
      untracked(() => afterNextRender(() => queueMicrotask(focus), { injector }));
    },
    { injector },
  );
}

import { computed, Directive, effect, inject, Injector, input, untracked, ViewContainerRef } from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';
import { Painter } from './painter';

/** Draws one field, with its wrappers and with no grid: `<ng-container [sfOutlet]="field" />`. */
@Directive({ selector: '[sfOutlet]' })
export class SfOutlet {
  readonly sfOutlet = input.required<Field | undefined>();

  constructor() {
    const container = inject(ViewContainerRef);
    const painter = new Painter();
    const fields = computed(() => [this.sfOutlet() ?? []].flat());
    effect(() => {
      const kept = fields();
      untracked(() => painter.keep(kept));
    });
    painter.paint(fields, () => container, inject(Injector));
  }
}

import { afterNextRender, ApplicationRef, computed, inject, linkedSignal, signal } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { placeOf } from '../field/place';
import { isOnlyRead, textProp } from '../field/props';

/** Fields under a heading that folds them away, and that counts the errors among them. */
export class SectionState {
  readonly collapsible = computed(() => !isOnlyRead(this.field()) && this.field().props()['collapsible'] !== false);
  readonly open = computed(() => !this.collapsible() || this.field().expanded());
  readonly errorCount = computed(() => this.field().allShownErrors().length);
  readonly title = computed(() => this.field().label() || textProp(this.field(), 'title') || this.field().key);

  private readonly idle = signal(false);

  /** Whether to draw the content. Closed content waits until all that is in view has been drawn. Once drawn, it stays. */
  readonly drawn = linkedSignal<boolean, boolean>({
    source: () => this.open() || this.idle(),
    computation: (wanted, before) => wanted || !!before?.value,
  }).asReadonly();

  constructor(private readonly field: () => Field) {
    const app = inject(ApplicationRef);
    afterNextRender(() => {
      // An array may have hundreds of rows, so the content of a section in a row waits until it is opened.
      if (!this.open() && !placeOf(field()).length) void app.whenStable().then(() => this.idle.set(true));
    });
  }
}

/** Call it in an injection context. */
export const sectionState = (field: () => Field): SectionState => new SectionState(field);

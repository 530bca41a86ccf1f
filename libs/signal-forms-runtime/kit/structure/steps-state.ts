import { computed } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { ui } from '../field/props';

/** A page that is not hidden. */
export interface Step {
  readonly page: Field;
  /** What `wizard.goTo` takes. */
  readonly index: number;
  /** Its place among the steps, from 0. */
  readonly position: number;
}

function holdsNextButton(field: Field): boolean {
  return field.role === 'button'
    ? field.purpose === 'next'
    : field.role !== 'array' && field.children().some(holdsNextButton);
}

/** The steps of a form with pages. */
export class StepsState {
  readonly steps = computed((): readonly Step[] =>
    this.field()
      .form.wizard.pages()
      .flatMap((page, index) => (page.hidden() ? [] : { page, index }))
      .map((step, position) => ({ ...step, position })),
  );

  /** The current step's position. */
  readonly position = computed(() => this.steps().findIndex(({ index }) => index === this.field().form.wizard.index()));

  /** A config with no Next of its own gets Back and Next. */
  private readonly needsButtons = computed(() => !holdsNextButton(this.field()));

  constructor(private readonly field: () => Field) {}

  /** The current page. */
  page(): Field | undefined {
    const { wizard } = this.field().form;
    return wizard.pages()[wizard.index()];
  }

  /** Which of its own buttons the kit has to draw, if any. */
  buttons(): { readonly previous: boolean; readonly next: boolean } | undefined {
    if (!this.needsButtons()) return undefined;
    return { previous: this.position() > 0, next: this.position() < this.steps().length - 1 };
  }

  status({ page, position }: Step): 'error' | 'done' | 'open' {
    if (position === this.position()) return 'open';
    if (page.allShownErrors().length) return 'error';
    return position < this.position() && page.valid() ? 'done' : 'open';
  }

  /** What stands in the mark of a step that is not done. */
  mark(step: Step): string {
    return this.status(step) === 'error' ? '!' : (step.position + 1).toLocaleString(step.page.form.locale());
  }

  /** What a screen reader calls it, with the count of its errors. */
  name({ page, position }: Step): string {
    const label = page.label();
    const step = ui(page, label ? 'page' : 'step', { position: position + 1, total: this.steps().length, label });
    const count = page.allShownErrors().length;
    return count ? `${step}, ${ui(page, 'errors', { count })}` : step;
  }
}

/** `field` is the form's root, which the type `wizard` is given. */
export const stepsState = (field: () => Field): StepsState => new StepsState(field);

import { computed, signal } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { isOnlyRead, ui } from '../field/props';

/** A page that is not hidden. */
export interface Step {
  readonly page: Field;
  /** What `wizard.goTo` takes. */
  readonly index: number;
  /** Its place among the steps, from 0. */
  readonly position: number;
}

/** A page's fields around the place of Back. */
export interface PageParts {
  readonly before: readonly Field[];
  /** The buttons that follow Back on its line. There is no such list where the page does not draw Back. */
  readonly beside?: readonly Field[];
  readonly after: readonly Field[];
}

function holds(field: Field, purpose: Field['purpose']): boolean {
  return field.role === 'button'
    ? field.purpose === purpose
    : field.role !== 'array' && field.children().some((child) => holds(child, purpose));
}

const isButtons = (field: Field): boolean =>
  (field.role === 'button' && !field.implied) ||
  (/^(row|container)$/.test(field.type) && field.children().every(isButtons));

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
  private readonly needsButtons = computed(() => !holds(this.field(), 'next'));
  private readonly pagesDrawBack = signal(false);

  constructor(private readonly field: () => Field) {}

  /** The current page. */
  page(): Field | undefined {
    const { wizard } = this.field().form;
    return wizard.pages()[wizard.index()];
  }

  /** Which of its own buttons the kit has to draw, if any. */
  buttons(): { readonly previous: boolean; readonly next: boolean } | undefined {
    const page = this.page();
    if (!page || !this.needsButtons() || (this.pagesDrawBack() && this.endsWithSubmit(page))) return undefined;
    return { previous: this.needsBack(page), next: this.position() < this.steps().length - 1 };
  }

  /**
   * For the constructor of a page's component, which then draws Back on the last page, before the submit button.
   * From the wizard it would come after that.
   */
  partsOf(page: () => Field): () => PageParts {
    this.pagesDrawBack.set(true);
    return computed(() => {
      const fields = page().children();
      if (!this.endsWithSubmit(page())) return { before: fields, after: [] };
      let start = fields.map((field) => holds(field, 'submit')).lastIndexOf(true);
      let end = start;
      while (fields[end] && isButtons(fields[end])) end++;
      while (end > start && start > 0 && isButtons(fields[start - 1])) start--;
      return { before: fields.slice(0, start), beside: fields.slice(start, end), after: fields.slice(end) };
    });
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

  private needsBack(page: Field): boolean {
    return page !== this.steps()[0]?.page && !holds(page, 'previous');
  }

  private endsWithSubmit(page: Field): boolean {
    const isLast = page === this.steps().at(-1)?.page;
    return isLast && !isOnlyRead(page) && this.needsButtons() && this.needsBack(page) && holds(page, 'submit');
  }
}

/** `field` is the form's root, which the type `wizard` is given. */
export const stepsState = (field: () => Field): StepsState => new StepsState(field);

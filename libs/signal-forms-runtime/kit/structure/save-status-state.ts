import { computed, effect, signal } from '@angular/core';
import type { Field, SaveState, SubmitResult } from 'signal-forms-runtime/lean';
import { ui } from '../field/props';

/** How the user's work stands with the server, why it is not saved, and the way on. */
export class SaveStatusState {
  /** What the last save's action said of the form as a whole. */
  private readonly failure = signal('');

  readonly state = computed((): SaveState => this.field().form.saveState());

  /** It is announced, so it stays while a save is tried again, and is not said anew each time. */
  readonly problem = computed(() => (this.state() === 'failed' || this.state() === 'saving' ? this.failure() : ''));

  /** The text of a button that submits in the usual way, if that would help: it shows the errors, or tries again. */
  readonly offer = computed(() => {
    const field = this.field();
    if (this.problem()) return ui(field, 'retry');
    const isHeldUp = this.state() === 'failed' || (this.state() === 'unsaved' && field.form.options().autosave);
    const count = isHeldUp ? field.form.errors().length : 0;
    return count ? ui(field, 'errorCount', { count }) : this.state() === 'failed' ? ui(field, 'retry') : '';
  });

  constructor(private readonly field: () => Field) {
    effect((onCleanup) => {
      const { form } = field();
      // The form's state is known once every listener has heard of the submit.
      onCleanup(form.on('submit', ({ path, value }) => path || queueMicrotask(() => this.note(value as SubmitResult))));
    });
  }

  private note(result: SubmitResult): void {
    const { form } = this.field();
    const isShownElsewhere = form.root.shownErrors().length > 0;
    const errors = result.ok || isShownElsewhere || form.saveState() !== 'failed' ? [] : result.errors;
    this.failure.set(errors.flatMap(({ path, message }) => (path ? [] : message)).join(' '));
  }

  text(): string {
    return ui(this.field(), this.state() === 'failed' ? 'notSaved' : this.state());
  }

  /** The button may be about to go, so the element with the field's id, which has `tabindex="-1"`, takes the focus. */
  press(event: Event): void {
    (event.target as Element).closest<HTMLElement>('[tabindex="-1"]')?.focus();
    void this.field().form.submit();
  }
}

/** Call it in an injection context. */
export const saveStatusState = (field: () => Field): SaveStatusState => new SaveStatusState(field);

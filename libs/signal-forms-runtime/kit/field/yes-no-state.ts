import type { Field } from 'signal-forms-runtime/lean';
import { reportBlur } from './report-blur';

/** A checkbox or a switch. */
export class YesNoState {
  constructor(private readonly field: () => Field) {
    reportBlur(field);
  }

  checked(): boolean {
    return !!this.field().shownValue();
  }

  indeterminate(): boolean {
    return !!this.field().props()['indeterminate'] && !this.field().dirty();
  }

  /** Takes the answer from the control that the user has just changed. */
  answer(control: { checked: boolean }): void {
    this.field().edit(control.checked);
    // A rule may have put the old value back, and then no binding fires.
    control.checked = this.checked();
  }
}

/** Call it in an injection context. */
export const yesNoState = (field: () => Field): YesNoState => new YesNoState(field);

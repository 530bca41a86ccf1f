import { Directive } from '@angular/core';
import { FieldView } from './field-view';
import { reportBlur } from './report-blur';

/** What a checkbox and a toggle share. */
@Directive()
export abstract class YesNoView extends FieldView {
  constructor() {
    super();
    reportBlur(this.field);
  }

  protected answer(control: { checked: boolean }): void {
    const field = this.field();
    field.edit(control.checked);
    // A rule may have put the old value back, and then no binding fires.
    control.checked = !!field.shownValue();
  }
}

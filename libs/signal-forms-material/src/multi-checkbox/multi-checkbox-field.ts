import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { type Option, SfNative } from 'signal-forms-runtime/lean';
import { ChoiceView } from '../parts/choice-view';
import { Label } from '../parts/label';
import { MarkInvalid } from '../parts/mark-invalid';
import { Messages } from '../parts/messages';
import { OptionFace } from '../parts/option-face';

/** Any number of choices among a few, all in view. */
@Component({
  selector: 'sfm-multi-checkbox',
  imports: [MatCheckbox, SfNative, Label, MarkInvalid, Messages, OptionFace],
  templateUrl: './multi-checkbox-field.html',
  styleUrl: '../parts/notes.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MultiCheckboxField extends ChoiceView {
  protected override multiple(): boolean {
    return true;
  }

  protected tick(option: Option, box: MatCheckbox): void {
    const inView = () => this.groupsInView().flatMap(({ options }) => options);
    const index = inView().indexOf(option);
    this.toggle(option);
    // A rule may have put the old value back, or the next retired choice has moved up, and then no binding fires.
    const now = inView().at(index);
    box.checked = !!now && this.isChosen(now);
    // Its box goes or is disabled, and would take the focus with it.
    if (!now || now.disabled) this.field().focus();
  }
}

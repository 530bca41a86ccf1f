import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { datetimeState, fieldView, SfLabel } from 'signal-forms-runtime/kit';
import { SfOutlet, type Field } from 'signal-forms-runtime/lean';

/** A day and a time of day, each in a box of its own. */
@Component({
  selector: 'sfm-datetime',
  imports: [SfLabel, SfOutlet],
  templateUrl: './datetime-field.html',
  styleUrls: ['../parts/notes.css', '../parts/messages.css', './datetime-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class DatetimeField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = datetimeState(this.field);
}

import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { datetimeState, fieldView, SfLabel } from 'signal-forms-runtime/kit';
import { SfOutlet, type Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { marked } from '../parts/marked';

/** A day and a time of day, each in a box of its own. */
@Component({
  selector: 'sfh-datetime',
  imports: [SfLabel, SfOutlet],
  templateUrl: './datetime-field.html',
  styleUrls: ['../parts/field.css', '../parts/structure.css', './datetime-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DatetimeField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = datetimeState(this.field);
  protected readonly marked = marked;
  protected readonly c = injectClasses();
}

import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatInput } from '@angular/material/input';
import { dateState, fieldView, SfCalendar, SfText } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { BOX_PARTS } from '../parts/box-parts';
import { Icon } from '../parts/icon';

const loadPopup = () => import('./calendar-popup').then((m) => m.CalendarPopup);

/** A day or a range of days, typed in the way of the locale or picked from a calendar. */
@Component({
  selector: 'sfm-datepicker',
  imports: [BOX_PARTS, MatInput, MatIconButton, Icon, SfCalendar, SfText],
  templateUrl: './datepicker-field.html',
  styleUrl: './datepicker-field.css',
  host: { '[class.sfm-range]': 'field().type === "daterange"' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class DatepickerField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = dateState(this.field, loadPopup);
}

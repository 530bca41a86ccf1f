import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { dateState, fieldView, SfCalendar, SfText } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Control } from '../parts/control';
import { Frame } from '../parts/frame';
import { BasicGlyph } from '../parts/basic-glyph';
import { TextBox } from '../parts/text-box';

const loadCalendar = () => import('./calendar').then((m) => m.Calendar);

/** A day or a range of days, typed in the way of the locale or picked from a calendar. */
@Component({
  selector: 'sfh-datepicker',
  imports: [SfCalendar, SfNative, SfText, Control, Frame, BasicGlyph, TextBox],
  template: `
    @let f = field();
    @let invalid = view.invalid() && 'invalid';
    <div [sfhFrame]="f">
      <div #box [class]="c('box', invalid)">
        <input
          #entry
          sfhControl
          sfhTextBox
          [class]="c('control', invalid)"
          [sfNative]="f"
          [sfText]="f.text()"
          [attr.placeholder]="state.placeholder() || null"
          [attr.autocomplete]="state.autocomplete()"
          (keydown.alt.arrowdown)="state.show($event, box, entry)"
        />
        <button
          type="button"
          aria-haspopup="dialog"
          [class]="c('addon-button')"
          [disabled]="state.locked()"
          [attr.aria-label]="view.ui('pickDate')"
          [attr.aria-expanded]="state.open()"
          (click)="state.show($event, box, entry)"
        >
          <svg sfhBasicGlyph="calendar" />
        </button>
      </div>
    </div>
    <ng-container [sfCalendar]="state" />
  `,
  styleUrls: ['../addons/box.css', './datepicker-field.css'],
  host: { '[class.sfh-range]': 'field().type === "daterange"' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DatepickerField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = dateState(this.field, loadCalendar);
  protected readonly c = injectClasses();
}

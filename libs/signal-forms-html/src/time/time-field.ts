import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, SfCombobox, SfText, timeList } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { ListOpener } from '../autocomplete/list-opener';
import { OptionList } from '../autocomplete/option-list';
import { injectClasses } from '../classes/provider';
import { Control } from '../parts/control';
import { Frame } from '../parts/frame';
import { Glyph } from '../parts/glyph';
import { TextBox } from '../parts/text-box';

/** A time of day, typed in the way of the locale or picked from a list. */
@Component({
  selector: 'sfh-time',
  imports: [SfCombobox, SfNative, SfText, Control, Frame, Glyph, ListOpener, OptionList, TextBox],
  template: `
    @let f = field();
    @let invalid = view.invalid() && 'invalid';
    <div [sfhFrame]="f">
      <div #box [class]="c('box', invalid)">
        <input
          #entry
          aria-autocomplete="none"
          sfhControl
          sfhTextBox
          [class]="c('control', invalid)"
          [sfNative]="f"
          [sfText]="f.text()"
          [sfCombobox]="list"
          [attr.placeholder]="f.placeholder() || null"
          (input)="list.open.set(false)"
        />
        <button [class]="c('addon-button')" [sfhOpens]="list" [box]="entry" [disabled]="f.disabled() || f.readonly()">
          <svg sfhGlyph="clock" />
        </button>
      </div>
      <sfh-option-list [field]="f" [list]="list" [anchor]="box" />
    </div>
  `,
  styleUrl: '../addons/box.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TimeField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly list = timeList(this.field);
  protected readonly c = injectClasses();
}

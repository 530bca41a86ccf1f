import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { addonsState, fieldView, SfAutosize, SfText, textBoxState } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { Box } from '../addons/box';
import { injectClasses } from '../classes/provider';
import { Control } from '../parts/control';
import { Frame } from '../parts/frame';
import { TextBox } from '../parts/text-box';

/** Text of several lines, in a box that grows with it. */
@Component({
  selector: 'sfh-textarea',
  imports: [SfAutosize, SfNative, SfText, Box, Control, Frame, TextBox],
  template: `
    @let f = field();
    <div [sfhFrame]="f">
      <div [sfhBox]="f" [addons]="addons">
        <textarea
          sfhTextBox
          [class]="c('control', view.invalid() && 'invalid')"
          [sfNative]="f"
          [sfText]="f.text()"
          [sfAutosize]="f"
          [sfhControl]="addons.unitIds()"
          [attr.placeholder]="f.placeholder() || null"
          [attr.autocomplete]="textBox.autocomplete()"
        ></textarea>
      </div>
      @if (view.flag('counter')) {
        <div aria-hidden="true" [class]="c('counter')">
          <bdi dir="ltr">{{ addons.counter() }}</bdi>
        </div>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TextareaField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly textBox = textBoxState(this.field);
  protected readonly addons = addonsState(this.field);
  protected readonly c = injectClasses();
}

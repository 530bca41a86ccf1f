import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { addonsState, fieldView, SfMask, SfStep, SfText, textBoxState } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { Box } from '../addons/box';
import { injectClasses } from '../classes/provider';
import { Control } from '../parts/control';
import { Frame } from '../parts/frame';
import { TextBox } from '../parts/text-box';

/** A text or a number with addons, a mask, a counter, a step or a label in HTML. */
@Component({
  selector: 'sfh-input[adorned]',
  imports: [SfMask, SfNative, SfStep, SfText, Box, Control, Frame, TextBox],
  template: `
    @let f = field();
    <div [sfhFrame]="f" [notice]="mask.notice()">
      <div [sfhBox]="f" [addons]="addons">
        <input
          #mask="sfMask"
          sfhTextBox
          [class]="c('control', view.invalid() && 'invalid')"
          [class.sfh-masked]="f.mask()"
          [type]="addons.revealed() ? 'text' : textBox.type()"
          [sfNative]="f"
          [sfText]="f.text()"
          [sfMask]="f"
          [sfStep]="f"
          [sfhControl]="addons.unitIds()"
          [attr.placeholder]="f.placeholder() || null"
          [attr.inputmode]="textBox.inputMode()"
          [attr.autocomplete]="textBox.autocomplete()"
          [attr.spellcheck]="addons.revealed() || f.mask() ? false : null"
        />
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
export class AdornedInputField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly textBox = textBoxState(this.field);
  protected readonly addons = addonsState(this.field);
  protected readonly c = injectClasses();
}

import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, SfText, textBoxState } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Control } from '../parts/control';
import { marked } from '../parts/marked';
import { Messages } from '../parts/messages';
import { TextBox } from '../parts/text-box';

/** A text or a number with a label, and nothing else. Large forms are made of these, so it is kept bare. */
@Component({
  selector: 'sfh-input',
  imports: [SfNative, SfText, Control, Messages, TextBox],
  template: `
    @let f = field();
    <label [class]="c('label', marked(f))" [attr.for]="f.id">{{ f.label() }}</label>
    <input
      sfhControl
      sfhTextBox
      [class]="c('control', view.invalid() && 'invalid')"
      [type]="textBox.type()"
      [sfNative]="f"
      [sfText]="f.text()"
      [attr.placeholder]="f.placeholder() || null"
      [attr.inputmode]="textBox.inputMode()"
      [attr.autocomplete]="textBox.autocomplete()"
    />
    <div aria-live="polite" [class]="c('notes')" [id]="f.id + '-notes'">
      @if (view.noted()) {
        <div [sfhMessages]="f"></div>
      }
    </div>
  `,
  styleUrl: '../parts/field.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InputField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly textBox = textBoxState(this.field);
  protected readonly marked = marked;
  protected readonly c = injectClasses();
}

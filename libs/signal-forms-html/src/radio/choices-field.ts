import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { choiceState, fieldView, SfLabel } from 'signal-forms-runtime/kit';
import { type Field, type Option, SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { marked } from '../parts/marked';
import { Messages } from '../parts/messages';
import { Notes } from '../parts/notes';
import { OptionFace } from '../parts/option-face';

/** Choices that are all in view: radios, or for a `multi-checkbox` boxes to tick. */
@Component({
  selector: 'sfh-choices',
  imports: [SfLabel, SfNative, Messages, Notes, OptionFace],
  templateUrl: './choices-field.html',
  styleUrls: ['../parts/field.css', '../parts/structure.css', '../parts/choice.css', './choice-buttons.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChoicesField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly choice = choiceState(this.field);
  protected readonly marked = marked;
  protected readonly c = injectClasses();

  protected pick(option: Option, group: HTMLElement): void {
    this.choice.choose(option);
    // The field may be read-only, or a rule may have put the old value back, and then no binding fires.
    const options = this.choice.inView();
    group.querySelectorAll('input').forEach((radio, index) => {
      radio.checked = index in options && options[index] === this.choice.checked();
    });
  }
}

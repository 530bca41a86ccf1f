import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, SfLabel, yesNoState } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Control } from '../parts/control';
import { marked } from '../parts/marked';
import { Messages } from '../parts/messages';
import { Notes } from '../parts/notes';
import { Indeterminate } from './indeterminate';

/** A yes or no, as a box to tick or, for a `toggle`, as a switch. */
@Component({
  selector: 'sfh-yes-no',
  imports: [SfLabel, SfNative, Control, Indeterminate, Messages, Notes],
  template: `
    @let f = field();
    @let isSwitch = f.type === 'toggle';
    <div [class]="c('choice', isSwitch && 'switch', view.text('labelPosition') === 'before' && 'before')">
      <input
        #box
        type="checkbox"
        sfhControl
        [class]="c('check', isSwitch && 'switch', view.invalid() && 'invalid')"
        [sfNative]="f"
        [checked]="state.checked()"
        [sfhIndeterminate]="!isSwitch && state.indeterminate()"
        [required]="f.required()"
        [disabled]="f.disabled()"
        [attr.role]="isSwitch ? 'switch' : null"
        [attr.aria-readonly]="f.readonly() || null"
        (change)="state.answer(box)"
      />
      @if (view.labelled()) {
        <label [class]="c('check-label', marked(f))" [attr.for]="f.id" [sfLabel]="f"></label>
      }
    </div>
    <div sfhNotes [sfhMessages]="f"></div>
  `,
  styleUrls: ['../parts/field.css', '../parts/choice.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class YesNoField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = yesNoState(this.field);
  protected readonly marked = marked;
  protected readonly c = injectClasses();
}

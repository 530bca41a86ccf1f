import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { buttonState, fieldView } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { colorOf } from '../parts/color';
import { FontIcon } from '../parts/font-icon';
import { Icon } from '../parts/icon';
import { Spinner } from '../parts/spinner';

/** Any button: submit, next, previous, those of an array, and one that runs an action. */
@Component({
  selector: 'sfm-button',
  imports: [MatButton, FontIcon, SfNative, Icon, Spinner],
  templateUrl: './button-field.html',
  styleUrl: './button-field.css',
  host: {
    '[attr.data-purpose]': 'state.purpose()',
    '[attr.data-align]': 'view.text("align") || null',
    '[hidden]': 'state.idle()',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ButtonField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = buttonState(this.field);
  protected readonly color = colorOf;
}

import { ChangeDetectionStrategy, Component, computed, ViewEncapsulation } from '@angular/core';
import { MatButton, type MatButtonAppearance } from '@angular/material/button';
import { SfNative, type Field } from 'signal-forms-runtime/lean';
import { FieldView } from '../parts/field-view';
import { FontIcon } from '../parts/font-icon';
import { Icon } from '../parts/icon';
import { Spinner } from '../parts/spinner';

const APPEARANCES: readonly MatButtonAppearance[] = ['filled', 'tonal', 'outlined', 'elevated', 'text'];

const USUAL_APPEARANCE: Record<NonNullable<Field['purpose']>, MatButtonAppearance> = {
  submit: 'filled',
  next: 'filled',
  previous: 'outlined',
  add: 'tonal',
  remove: 'text',
  action: 'outlined',
};

/** Any button: submit, next, previous, those of an array, and one that runs an action. */
@Component({
  selector: 'sfm-button',
  imports: [MatButton, FontIcon, SfNative, Icon, Spinner],
  templateUrl: './button-field.html',
  styleUrl: './button-field.css',
  host: { '[attr.data-purpose]': 'purpose()', '[attr.data-align]': 'text("align") || null', '[hidden]': 'idle()' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ButtonField extends FieldView {
  protected readonly purpose = computed(() => this.field().purpose ?? 'action');

  /** `defaultProps` may hold an appearance that is meant for the text boxes. */
  protected readonly appearance = computed(
    () => APPEARANCES.find((name) => name === this.text('appearance')) ?? USUAL_APPEARANCE[this.purpose()],
  );

  /** A form that is only read has nothing to submit, add or turn. */
  protected idle(): boolean {
    return this.field().form.options().mode === 'display' && this.purpose() !== 'action';
  }

  protected press(event: Event): void {
    if (!this.field().disabled() && !this.field().busy()) void this.field().press(event);
  }
}

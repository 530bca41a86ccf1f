import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { buttonState, fieldView } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { BasicGlyph } from '../parts/basic-glyph';
import { Icon, injectHasIcons } from '../parts/icon';

/** Any button: submit, next, previous, those of an array, and one that runs an action. */
@Component({
  selector: 'sfh-button',
  imports: [SfNative, BasicGlyph, Icon],
  template: `
    @let f = field();
    @let icon = hasIcons() && view.text('icon');
    @let purpose = state.purpose();
    <!-- A button that is disabled while it works keeps the focus. -->
    <button
      type="button"
      [class]="c('button', state.appearance(), view.text('color') === 'warn' && 'warn')"
      [sfNative]="f"
      [disabled]="f.disabled() && !f.busy()"
      [attr.aria-disabled]="(f.disabled() && f.busy()) || null"
      [attr.aria-busy]="f.busy() || null"
      [attr.aria-label]="state.name()"
      (click)="state.press($event)"
    >
      @if (f.busy()) {
        <span aria-hidden="true" [class]="c('spinner')"></span>
      } @else if (icon) {
        <span [sfhIcon]="icon"></span>
      } @else if (purpose === 'add' || purpose === 'remove') {
        <svg [sfhBasicGlyph]="purpose" />
      }
      {{ f.label() || (icon ? '' : state.name()) }}
    </button>
  `,
  styleUrl: './button-field.css',
  host: {
    '[attr.data-purpose]': 'state.purpose()',
    '[attr.data-align]': 'view.text("align") || null',
    '[hidden]': 'state.idle()',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ButtonField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = buttonState(this.field);
  protected readonly hasIcons = injectHasIcons();
  protected readonly c = injectClasses();
}

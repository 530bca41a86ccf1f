import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { fieldView, SfLabel, yesNoState } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { colorOf } from '../parts/color';
import { MarkInvalid } from '../parts/mark-invalid';
import { Messages } from '../parts/messages';

/** A yes or no, as a switch. */
@Component({
  selector: 'sfm-toggle',
  imports: [MatSlideToggle, SfNative, SfLabel, MarkInvalid, Messages],
  template: `
    @let f = field();
    <mat-slide-toggle
      sfNativeInner="button"
      [hideIcon]="view.flag('hideIcon')"
      [sfNative]="f"
      [sfmMarkInvalid]="view.invalid()"
      [id]="f.id"
      [checked]="state.checked()"
      [required]="f.required()"
      [disabled]="f.disabled() || f.readonly()"
      [disabledInteractive]="f.readonly() && !f.disabled()"
      [labelPosition]="view.text('labelPosition') === 'before' ? 'before' : 'after'"
      [disableRipple]="view.flag('disableRipple')"
      [color]="color(f)"
      [aria-label]="view.fallbackName()!"
      [aria-describedby]="f.id + '-notes'"
      (change)="state.answer($event.source)"
    >
      <span [sfLabel]="f" [marked]="true"></span>
    </mat-slide-toggle>
    <div class="sfm-notes" aria-live="polite" [id]="f.id + '-notes'" [sfmMessages]="f"></div>
  `,
  styleUrls: ['../parts/notes.css', './toggle-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ToggleField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = yesNoState(this.field);
  protected readonly color = colorOf;
}

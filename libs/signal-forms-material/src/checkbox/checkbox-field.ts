import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { SfNative } from 'signal-forms-runtime/lean';
import { Label } from '../parts/label';
import { MarkInvalid } from '../parts/mark-invalid';
import { Messages } from '../parts/messages';
import { YesNoView } from '../parts/yes-no-view';

/** A yes or no, as a box to tick. */
@Component({
  selector: 'sfm-checkbox',
  imports: [MatCheckbox, SfNative, Label, MarkInvalid, Messages],
  template: `
    @let f = field();
    <mat-checkbox
      class="sfm-tick"
      sfNativeInner="input"
      [indeterminate]="flag('indeterminate') && !f.dirty()"
      [sfNative]="f"
      [sfmMarkInvalid]="invalid()"
      [id]="f.id"
      [checked]="!!f.shownValue()"
      [required]="f.required()"
      [disabled]="f.disabled() || f.readonly()"
      [disabledInteractive]="f.readonly() && !f.disabled()"
      [labelPosition]="text('labelPosition') === 'before' ? 'before' : 'after'"
      [disableRipple]="flag('disableRipple')"
      [color]="color()"
      [aria-label]="fallbackName()!"
      [aria-describedby]="f.id + '-notes'"
      (change)="answer($event.source)"
    >
      <span [sfmLabel]="f" [marked]="true"></span>
    </mat-checkbox>
    <div class="sfm-notes" aria-live="polite" [id]="f.id + '-notes'" [sfmMessages]="f"></div>
  `,
  styleUrls: ['../parts/notes.css', './checkbox-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CheckboxField extends YesNoView {}

import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { SfNative } from 'signal-forms-runtime/lean';
import { Label } from '../parts/label';
import { MarkInvalid } from '../parts/mark-invalid';
import { Messages } from '../parts/messages';
import { YesNoView } from '../parts/yes-no-view';

/** A yes or no, as a switch. */
@Component({
  selector: 'sfm-toggle',
  imports: [MatSlideToggle, SfNative, Label, MarkInvalid, Messages],
  template: `
    @let f = field();
    <mat-slide-toggle
      sfNativeInner="button"
      [hideIcon]="flag('hideIcon')"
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
    </mat-slide-toggle>
    <div class="sfm-notes" aria-live="polite" [id]="f.id + '-notes'" [sfmMessages]="f"></div>
  `,
  styleUrls: ['../parts/notes.css', './toggle-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ToggleField extends YesNoView {}

import { ChangeDetectionStrategy, Component, inject, input, ViewEncapsulation } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { containerView, fieldView, type PageParts, SfLabel } from 'signal-forms-runtime/kit';
import { type Field, SfFields, SfNative, SfOutlet } from 'signal-forms-runtime/lean';
import { Messages } from '../parts/messages';
import WizardField from '../wizard/wizard-field';

/** A page of a wizard. Its heading takes the focus when the page is turned to. */
@Component({
  selector: 'sfm-page',
  imports: [MatButton, SfFields, SfOutlet, SfNative, SfLabel, Messages],
  templateUrl: './page-field.html',
  styleUrls: ['../parts/notes.css', '../parts/structure.css'],
  styles: '.sfm-title.sfm-page-title { margin-bottom: 16px; outline: 0; font: var(--mat-sys-title-large); }',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class PageField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly container = containerView(this.field);
  /** A wizard of the application's draws its own Back. */
  protected readonly parts =
    inject(WizardField, { optional: true })?.state.partsOf(this.field) ??
    ((): PageParts => ({ before: this.field().children(), after: [] }));
}

import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { containerView, fieldView, SfLabel } from 'signal-forms-runtime/kit';
import { type Field, SfFields, SfNative } from 'signal-forms-runtime/lean';
import { Messages } from '../parts/messages';

/** A page of a wizard. Its heading takes the focus when the page is turned to. */
@Component({
  selector: 'sfm-page',
  imports: [SfFields, SfNative, SfLabel, Messages],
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
}

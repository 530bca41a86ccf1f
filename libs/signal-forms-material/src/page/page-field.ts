import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { SfFields, SfNative } from 'signal-forms-runtime/lean';
import { ContainerView } from '../parts/container-view';
import { Label } from '../parts/label';
import { Messages } from '../parts/messages';

/** A page of a wizard. Its heading takes the focus when the page is turned to. */
@Component({
  selector: 'sfm-page',
  imports: [SfFields, SfNative, Label, Messages],
  templateUrl: './page-field.html',
  styleUrls: ['../parts/notes.css', '../parts/structure.css'],
  styles: '.sfm-title.sfm-page-title { margin-bottom: 16px; outline: 0; font: var(--mat-sys-title-large); }',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageField extends ContainerView {}

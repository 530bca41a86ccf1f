import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatProgressBar } from '@angular/material/progress-bar';
import { fieldView, filesState, SfDropZone, SfLabel, SfThumbnail } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { Icon } from '../parts/icon';
import { Messages } from '../parts/messages';

/** Files that are picked or dropped, each with its progress or with the reason why it was refused. */
@Component({
  selector: 'sfm-file',
  imports: [MatIconButton, MatProgressBar, SfDropZone, SfNative, Icon, SfLabel, Messages, SfThumbnail],
  templateUrl: './file-field.html',
  styleUrls: ['../parts/notes.css', './file-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class FileField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly files = filesState(this.field);
}

import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, filesState, SfDropZone, SfThumbnail } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Control } from '../parts/control';
import { Frame } from '../parts/frame';
import { Glyph } from '../parts/glyph';

/** Files that are picked or dropped, each with its progress or with the reason why it was refused. */
@Component({
  selector: 'sfh-file',
  imports: [SfDropZone, SfNative, SfThumbnail, Control, Frame, Glyph],
  templateUrl: './file-field.html',
  styleUrls: ['../parts/tool.css', './file-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly files = filesState(this.field);
  protected readonly c = injectClasses();
}

import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { containerView, fieldView, matrixState, SfLabel } from 'signal-forms-runtime/kit';
import { SfFields, SfNative, type Field } from 'signal-forms-runtime/lean';
import { Messages } from '../parts/messages';

/** Questions that share their options: a table where there is room, and else one below the other. */
@Component({
  selector: 'sfm-matrix',
  imports: [SfFields, SfNative, SfLabel, Messages],
  templateUrl: './matrix-field.html',
  styleUrls: ['../parts/notes.css', '../parts/structure.css', './matrix-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class MatrixField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly container = containerView(this.field);
  protected readonly state = matrixState(this.field);
}

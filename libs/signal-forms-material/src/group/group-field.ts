import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { containerView, fieldView, SfLabel } from 'signal-forms-runtime/kit';
import { type Field, SfFields, SfNative } from 'signal-forms-runtime/lean';
import { Messages } from '../parts/messages';

/** Fields that belong together, as a fieldset. */
@Component({
  selector: 'sfm-group',
  imports: [SfFields, SfNative, SfLabel, Messages],
  templateUrl: './group-field.html',
  styleUrls: ['../parts/notes.css', '../parts/structure.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class GroupField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly container = containerView(this.field);
}

import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { containerView, fieldView, sectionState } from 'signal-forms-runtime/kit';
import { type Field, SfFields, SfNative } from 'signal-forms-runtime/lean';
import { FontIcon } from '../parts/font-icon';
import { Icon } from '../parts/icon';
import { Messages } from '../parts/messages';

/** Fields under a heading that folds them away, and that counts the errors among them. */
@Component({
  selector: 'sfm-section',
  imports: [FontIcon, SfFields, SfNative, Icon, Messages],
  templateUrl: './section-field.html',
  styleUrls: ['../parts/notes.css', '../parts/structure.css', './section-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class SectionField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly container = containerView(this.field);
  protected readonly section = sectionState(this.field);
}

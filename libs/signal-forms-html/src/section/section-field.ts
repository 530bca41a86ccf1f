import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { containerView, fieldView, sectionState } from 'signal-forms-runtime/kit';
import { type Field, SfFields, SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Glyph } from '../parts/glyph';
import { Icon, injectHasIcons } from '../parts/icon';
import { Messages } from '../parts/messages';
import { Notes } from '../parts/notes';

/** Fields under a heading that folds them away, and that counts the errors among them. */
@Component({
  selector: 'sfh-section',
  imports: [SfFields, SfNative, Glyph, Icon, Messages, Notes],
  templateUrl: './section-field.html',
  styleUrls: ['../parts/structure.css', './section-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SectionField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly container = containerView(this.field);
  protected readonly section = sectionState(this.field);
  protected readonly hasIcons = injectHasIcons();
  protected readonly c = injectClasses();

  /** The field decides, since the browser reports its own toggling only a task later. */
  protected press(event: Event): void {
    event.preventDefault();
    if (this.section.collapsible()) this.field().expand(!this.section.open());
  }
}

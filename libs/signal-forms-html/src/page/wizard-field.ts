import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { containerView, fieldView, stepsState } from 'signal-forms-runtime/kit';
import { type Field, SfFields, SfOutlet } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Glyph } from '../parts/glyph';

/** The steps of a form with pages, and the current page. A form that is only read shows all its pages. */
@Component({
  selector: 'sfh-wizard',
  imports: [SfFields, SfOutlet, Glyph],
  templateUrl: './wizard-field.html',
  styleUrls: ['../parts/structure.css', './wizard-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WizardField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly container = containerView(this.field);
  readonly state = stepsState(this.field);
  protected readonly c = injectClasses();
}

import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { containerView, fieldView, stepsState } from 'signal-forms-runtime/kit';
import { type Field, SfFields, SfOutlet } from 'signal-forms-runtime/lean';
import { Icon } from '../parts/icon';

/** The steps of a form with pages, and the current page. A form that is only read shows all its pages. */
@Component({
  selector: 'sfm-wizard',
  imports: [MatButton, SfFields, SfOutlet, Icon],
  templateUrl: './wizard-field.html',
  styleUrls: ['../parts/notes.css', './wizard-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class WizardField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly container = containerView(this.field);
  readonly state = stepsState(this.field);
}

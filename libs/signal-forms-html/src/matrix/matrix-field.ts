import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { matrixState } from 'signal-forms-runtime/kit';
import { SfFields, SfNative, type Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Fieldset } from '../parts/fieldset';

/** Questions that share their options: a table where there is room, and else one below the other. */
@Component({
  selector: 'sfh-matrix',
  imports: [SfFields, SfNative, Fieldset],
  templateUrl: './matrix-field.html',
  styleUrl: './matrix-field.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MatrixField {
  readonly field = input.required<Field>();
  protected readonly state = matrixState(this.field);
  protected readonly c = injectClasses();
}

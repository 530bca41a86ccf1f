import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { type Field, SfFields, SfNative } from 'signal-forms-runtime/lean';
import { Fieldset } from '../parts/fieldset';

/** Fields that belong together. */
@Component({
  selector: 'sfh-group',
  imports: [SfFields, SfNative, Fieldset],
  template: `
    <fieldset [sfhFieldset]="field()" [sfNative]="field()"><sf-fields [fields]="field().children()" /></fieldset>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GroupField {
  readonly field = input.required<Field>();
}

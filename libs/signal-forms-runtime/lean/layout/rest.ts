import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';
import { SfFields } from '../drawing/fields';
import { PLACED } from '../drawing/painter';
import { FORM_HOST } from '../drawing/form-host';
import { rootFields } from '../drawing/root-fields';

/** Draws the fields that no `<sf-field>` of the same form has placed, at any depth. */
@Component({
  selector: 'sf-rest',
  imports: [SfFields],
  template: '<sf-fields [fields]="fields()" />',
  styles: ':host { display: block }',
  viewProviders: [{ provide: PLACED, useFactory: placedInTemplate }],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfRest {
  private readonly host = inject(FORM_HOST);
  protected readonly fields = computed(() => rootFields(this.host.form()));
}

function placedInTemplate(): (field: Field) => boolean {
  const { placed } = inject(FORM_HOST);
  return (field) => placed().has(field);
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { createForm, SfForm } from 'signal-forms-runtime';
import { order } from '../../forms/order';
import { FormPage } from '../parts/form-page';
import { OpenConfigButton } from '../parts/open-config-button';
import { RecordForm } from '../parts/record-form';
import { StoredRecord } from '../parts/stored-record';

@Component({
  selector: 'app-order-page',
  imports: [FormPage, OpenConfigButton, RecordForm, SfForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-form-page heading="An order, from one config" source="forms/order.ts" firstTab="value" [form]="form">
      <p intro>
        The config draws this form, and the server runs the same config on every submit. To see one of your own, drop a
        JSON file on any page.
      </p>
      <app-open-config-button action />
      <app-record-form noun="order" [record]="record"><sf-form [form]="form" /></app-record-form>
    </app-form-page>
  `,
})
export class OrderPage {
  protected readonly record = new StoredRecord('orders');
  protected readonly form = createForm(order, { action: (_, context) => this.record.save(context) });

  constructor() {
    this.record.connect(this.form);
  }
}

import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { createForm, SfForm } from 'signal-forms-runtime';
import { purchaseOrder } from '../../forms/purchase-order';
import { FormPage } from '../parts/form-page';
import { LoadStatus } from '../parts/load-status';
import { RecordForm } from '../parts/record-form';
import { StoredRecord } from '../parts/stored-record';

@Component({
  selector: 'app-purchase-order-page',
  imports: [FormPage, LoadStatus, MatButton, RecordForm, RouterLink, SfForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-form-page heading="Purchase order" source="forms/purchase-order.ts" [form]="form">
      <p intro>
        Remote lists, rows within rows, and sums that are exact to the cent. A stored order sends only its changes.
      </p>
      <a action matButton="outlined" routerLink="." [queryParams]="{ id: 1 }">Open an order of 200 lines</a>
      <a action matButton="outlined" routerLink=".">New order</a>
      <app-load-status name="the approval limit" [of]="policy" />
      <app-record-form noun="purchase order" [record]="record"><sf-form [form]="form" /></app-record-form>
    </app-form-page>
  `,
})
export class PurchaseOrderPage {
  protected readonly record = new StoredRecord('purchase-orders');
  protected readonly policy = httpResource<{ approvalLimit: number }>(() => '/api/purchasing-policy');
  protected readonly form = createForm(purchaseOrder, {
    externalData: computed(() => (this.policy.hasValue() ? this.policy.value() : undefined)),
    action: (_, context) => (this.record.id() ? this.record.saveChanges(context) : this.record.save(context)),
  });

  constructor() {
    this.record.connect(this.form);
  }
}

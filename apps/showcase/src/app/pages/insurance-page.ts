import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { createForm, SfForm } from 'signal-forms-runtime';
import { insuranceQuote } from '../../forms/insurance-quote';
import { FormPage } from '../parts/form-page';
import { RecordForm } from '../parts/record-form';
import { StoredRecord } from '../parts/stored-record';

@Component({
  selector: 'app-insurance-page',
  imports: [FormPage, RecordForm, SfForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-form-page heading="Insurance quote" source="forms/insurance-quote.ts" [form]="form">
      <p intro>
        A wizard whose premium comes from the server as you answer. Close the tab and come back: your draft is still
        here.
      </p>
      <app-record-form noun="quote" [record]="record"><sf-form [form]="form" /></app-record-form>
    </app-form-page>
  `,
})
export class InsurancePage {
  protected readonly record = new StoredRecord('quotes');
  protected readonly form = createForm(insuranceQuote, {
    options: computed(() => ({ persist: { key: this.record.draftKey('insurance-quote') } })),
    action: (_, context) => this.record.save(context),
  });

  constructor() {
    this.record.connect(this.form);
  }
}

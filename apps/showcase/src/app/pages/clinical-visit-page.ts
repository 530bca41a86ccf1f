import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { createForm, SfForm, type FormConfig } from 'signal-forms-runtime';
import clinicalVisit from '../../forms/clinical-visit.json';
import { FormPage } from '../parts/form-page';
import { ModeSwitch } from '../parts/mode-switch';
import { RecordForm } from '../parts/record-form';
import { StoredRecord } from '../parts/stored-record';

@Component({
  selector: 'app-clinical-visit-page',
  imports: [FormPage, ModeSwitch, RecordForm, SfForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-form-page heading="Clinical visit" source="forms/clinical-visit.json" [form]="form">
      <p intro>
        300 fields from a JSON file. What is impossible is an error; what is unusual is a warning. The limits are made
        up, not medical advice.
      </p>
      <app-mode-switch action [(mode)]="mode" />
      <app-record-form noun="visit" [record]="record"><sf-form [form]="form" /></app-record-form>
    </app-form-page>
  `,
})
export class ClinicalVisitPage {
  protected readonly mode = signal<'edit' | 'display'>('edit');
  protected readonly record = new StoredRecord('visits');
  protected readonly form = createForm(clinicalVisit as FormConfig, {
    options: computed(() => ({ mode: this.mode() })),
    action: (_, context) => this.record.save(context),
  });

  constructor() {
    this.record.connect(this.form);
  }
}

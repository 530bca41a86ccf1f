import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { createForm, SfForm, type FormConfig } from 'signal-forms-runtime';
import survey from '../../forms/survey.json';
import { FormPage } from '../parts/form-page';
import { ModeSwitch } from '../parts/mode-switch';
import { RecordForm } from '../parts/record-form';
import { StoredRecord } from '../parts/stored-record';

@Component({
  selector: 'app-survey-page',
  imports: [FormPage, ModeSwitch, RecordForm, SfForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-form-page heading="Wellbeing survey" source="forms/survey.json" [form]="form">
      <p intro>
        Matrices with scores, a scale, a ranking and a signature, all from JSON. The questions are made up, and the
        scores mean nothing.
      </p>
      <app-mode-switch action [(mode)]="mode" />
      <app-record-form noun="survey" [record]="record"><sf-form [form]="form" /></app-record-form>
    </app-form-page>
  `,
})
export class SurveyPage {
  protected readonly mode = signal<'edit' | 'display'>('edit');
  protected readonly record = new StoredRecord('surveys');
  protected readonly form = createForm(survey as FormConfig, {
    options: computed(() => ({ mode: this.mode() })),
    externalData: { reading: computed(() => this.mode() === 'display') },
    action: (_, context) => this.record.save(context),
  });

  constructor() {
    this.record.connect(this.form);
  }
}

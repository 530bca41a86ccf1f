import { ChangeDetectionStrategy, Component } from '@angular/core';
import { createForm, SfForm } from 'signal-forms-runtime';
import { rules } from '../../forms/rules';
import { FormPage } from '../parts/form-page';
import { RecordForm } from '../parts/record-form';
import { StoredRecord } from '../parts/stored-record';

@Component({
  selector: 'app-rules-page',
  imports: [FormPage, RecordForm, SfForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-form-page heading="Rule builder" source="forms/rules.ts" [form]="form">
      <p intro>A definition that uses itself: groups of conditions to any depth, and a sentence that follows them.</p>
      <app-record-form noun="rule" [record]="record"><sf-form [form]="form" /></app-record-form>
    </app-form-page>
  `,
})
export class RulesPage {
  protected readonly record = new StoredRecord('rules');
  protected readonly form = createForm(rules, { action: (_, context) => this.record.save(context) });

  constructor() {
    this.record.connect(this.form);
  }
}

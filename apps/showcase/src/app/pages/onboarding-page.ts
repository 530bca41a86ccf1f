import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { RouterLink } from '@angular/router';
import { createForm, provideSignalForms, SfForm, withMessages } from 'signal-forms-runtime';
import { ar, de } from 'signal-forms-runtime/locales';
import { onboarding } from '../../forms/onboarding';
import { FormPage } from '../parts/form-page';
import { RecordForm } from '../parts/record-form';
import { StoredRecord } from '../parts/stored-record';

@Component({
  selector: 'app-onboarding-page',
  imports: [FormPage, MatButton, MatButtonToggleModule, RecordForm, RouterLink, SfForm],
  providers: [provideSignalForms(withMessages(de, ar))],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-form-page heading="International onboarding" source="forms/onboarding.ts" [form]="form">
      <p intro>
        Change the language at any moment. The server refuses the first save of each new account, to show where its
        error goes.
      </p>
      <mat-button-toggle-group action aria-label="Language" hideSingleSelectionIndicator [(value)]="locale">
        <mat-button-toggle value="en" lang="en">English</mat-button-toggle>
        <mat-button-toggle value="de" lang="de">Deutsch</mat-button-toggle>
        <mat-button-toggle value="ar" lang="ar">العربية</mat-button-toggle>
      </mat-button-toggle-group>
      <a action matButton="outlined" routerLink="." [queryParams]="{ id: 1 }">Open a stored account</a>
      <app-record-form noun="account" [record]="record"
        ><sf-form [form]="form" [attr.lang]="locale()"
      /></app-record-form>
    </app-form-page>
  `,
})
export class OnboardingPage {
  protected readonly locale = signal('en');
  protected readonly record = new StoredRecord('accounts');
  protected readonly form = createForm(onboarding, {
    locale: this.locale,
    externalData: { id: this.record.id },
    action: (_, context) => this.record.save(context, this.locale()),
  });

  constructor() {
    this.record.connect(this.form);
  }
}

import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import { MatRadioModule } from '@angular/material/radio';
import { MatSelectModule } from '@angular/material/select';
import {
  createForm,
  provideSignalForms,
  SfControl,
  SfField,
  SfForm,
  type Form,
  type FormConfig,
} from 'signal-forms-runtime';
import { expect, it } from 'vitest';

@Component({
  imports: [SfForm, SfField, SfControl, MatDatepickerModule, MatInputModule, MatRadioModule, MatSelectModule],
  template: `
    <sf-form [form]="form">
      <sf-field path="size">
        <mat-form-field>
          <mat-label>Size</mat-label>
          <mat-select sfControl><mat-option value="s">Small</mat-option></mat-select>
        </mat-form-field>
      </sf-field>
      <sf-field path="name">
        <mat-form-field
          ><mat-label>Name</mat-label><input matInput sfControl /><mat-error>Missing</mat-error></mat-form-field
        >
      </sf-field>
      <sf-field path="day">
        <mat-form-field
          ><input id="day" matInput sfControl [matDatepicker]="days" [min]="earliest" /><mat-datepicker #days
        /></mat-form-field>
      </sf-field>
      <sf-field path="side"
        ><mat-radio-group sfControl><mat-radio-button value="left" /></mat-radio-group
      ></sf-field>
    </sf-form>
  `,
})
class Own {
  readonly earliest = new Date(2020, 0, 1);
  readonly form = createForm({
    fields: [
      { key: 'size', type: 'select', options: ['s'], value: 's', required: true },
      { key: 'name', type: 'input', required: true },
      { key: 'day', type: 'datepicker', value: '2021-02-15' },
      { key: 'side', type: 'radio', options: ['left'], value: 'left' },
    ],
  } as FormConfig) as Form;
}

it('binds Material’s own controls with sfControl, and their validators count', async () => {
  TestBed.configureTestingModule({ providers: [provideSignalForms(), provideNativeDateAdapter()] });
  const fixture = TestBed.createComponent(Own);
  const { form } = fixture.componentInstance;
  const all = (selector: string) => [...fixture.nativeElement.querySelectorAll(selector)];
  await fixture.whenStable();
  const [day] = all('#day');
  const start = day.value;
  expect([all('mat-select')[0].textContent, all('[type=radio]')[0].checked, form.dirty()]).toEqual([
    'Small',
    true,
    false,
  ]);
  expect([all('.mat-mdc-form-field-required-marker').length, all('mat-error').length]).toEqual([2, 0]);
  for (const [text, kinds] of [
    ['someday', ['matDatepickerParse']],
    ['1/1/2001', ['matDatepickerMin']],
    ['1/1/2025', []],
  ]) {
    day.value = text;
    day.dispatchEvent(new Event('input'));
    expect(
      form
        .field('day')
        .errors()
        .map(({ kind }) => kind),
    ).toEqual(kinds);
  }
  await form.submit();
  await fixture.whenStable();
  expect(all('mat-error')).toHaveLength(1);
  form.reset();
  await fixture.whenStable();
  expect([all('mat-error').length, day.value]).toEqual([0, start]);
});

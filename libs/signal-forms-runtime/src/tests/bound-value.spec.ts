import { Component, computed, signal, type Type } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { SfForm } from 'signal-forms-runtime';
import { describe, expect, it } from 'vitest';
import { show, textField } from './page';

// A bound value comes back to the form one pass after an edit, and other inputs may have changed in that same pass.

const fields = [
  textField('city'),
  textField('note', { hidden: 'city === "Rome"' }),
  { key: 'rate', type: 'number', derivation: 'externalData.rate' },
];
const config = { fields };
const longer = { fields: [...fields, textField('country', { value: 'IT' })] };

class Host {
  readonly copy = structuredClone.bind(undefined);
  readonly later = signal('');
  readonly config = computed(() => (this.later() === 'config' ? longer : config));
  readonly data = computed(() => ({ rate: this.later() === 'externalData' ? 2 : 1 }));
  readonly value = signal<object>({ city: 'Oslo' });
}

const INPUTS = '[config]="config()" [externalData]="data()"';

@Component({ imports: [SfForm], template: `<sf-form ${INPUTS} [(value)]="value" />` })
class TwoWay extends Host {}

@Component({
  imports: [SfForm],
  template: `<sf-form ${INPUTS} [value]="value()" (valueChange)="value.set(copy($event))" />`,
})
class CopyingStore extends Host {}

@Component({ imports: [SfForm, FormsModule], template: `<sf-form ${INPUTS} [(ngModel)]="value" />` })
class UnderNgModel extends Host {}

@Component({ imports: [SfForm, FormField], template: `<sf-form ${INPUTS} [formField]="outer" />` })
class UnderFormField extends Host {
  readonly outer = form(this.value);
}

@Component({ imports: [SfForm, ReactiveFormsModule], template: `<sf-form ${INPUTS} [formControl]="control" />` })
class UnderControl extends Host {
  readonly control = new FormControl(this.value());
  readonly subscription = this.control.valueChanges.subscribe(this.value.set);
}

describe.each<[string, Type<Host>]>([
  ['[(value)]', TwoWay],
  ['a store that copies', CopyingStore],
  ['ngModel', UnderNgModel],
  ['[formField]', UnderFormField],
  ['[formControl]', UnderControl],
])('an edit under %s', (_, type) => {
  it.each([
    ['config', { country: 'IT' }],
    ['externalData', { rate: 2 }],
  ])('is no load when the %s changes in the same pass', async (input, brought) => {
    const page = await show(type);
    await page.type('note', 'Mine');
    await page.leave(page.control('note'));
    page.host.later.set(input);
    await page.type('city', 'Rome');
    await page.settled();

    expect(page.form.value()).toMatchObject({ city: 'Rome', note: 'Mine', ...brought });
    expect(page.host.value()).toMatchObject({ city: 'Rome', ...brought });
    expect([page.form.dirty(), page.form.touched(), page.form.changes().city]).toEqual([true, true, 'Rome']);
    expect(page.reported).toEqual([]);
  });
});

it('loads a new value that comes with a new config into the new fields', async () => {
  const page = await show(TwoWay);
  await page.type('note', 'Mine');
  page.host.later.set('config');
  page.host.value.set({ city: 'Bern', country: 'CH' });
  await page.settled();
  expect([page.host.value(), page.form.dirty()]).toEqual([{ city: 'Bern', note: '', rate: 1, country: 'CH' }, false]);
});

it('loads a copy of an earlier value, and again after the next edit', async () => {
  const page = await show(CopyingStore);
  await page.type('city', 'Bern');
  const earlier = page.host.value();
  for (const city of ['Rome', 'Graz']) {
    await page.type('city', city);
    page.host.value.set({ ...earlier });
    await page.settled();
    expect([page.control('city').value, page.form.dirty()]).toEqual(['Bern', false]);
  }
});

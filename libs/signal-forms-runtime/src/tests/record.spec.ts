import { signal } from '@angular/core';
import { SfForm } from 'signal-forms-runtime';
import { expect, it } from 'vitest';
import { open } from './page';

const fields = ['name', 'city'].map((key) => ({ key, type: 'input' }));

async function bound(options = {}) {
  const record = signal<object | undefined>(undefined);
  const config = { fields, options };
  const page = open(SfForm, {}, { config: () => config, record });
  await page.settled();
  const receive = async (next?: object) => (record.set(next), page.settled());
  return { page, receive, texts: () => ['name', 'city'].map((path) => page.control(path).value) };
}

it.each([
  ['id', {}],
  ['code', { recordKey: 'code' }],
])('[record] loads another %s, and keeps what is typed when the same one comes again', async (key, options) => {
  const { page, receive, texts } = await bound(options);
  await receive({ [key]: 1, name: 'Ann', city: 'Oslo' });
  page.control('name').focus();
  await page.type('name', 'Anna');
  await receive(undefined);
  await receive({ [key]: 1, name: 'Ann', city: 'Bergen' });
  expect([texts(), page.focused]).toEqual([['Anna', 'Bergen'], 'name']);
  await receive({ [key]: 2, name: 'Bo' });
  expect([texts(), page.form.changed()]).toEqual([['Bo', ''], false]);
});

it('[record] with no key is a load once, and then a rebase', async () => {
  const { page, receive, texts } = await bound();
  await page.type('city', 'early');
  await receive({ name: 'Ann' });
  expect(texts()).toEqual(['Ann', '']);
  await page.type('city', 'Oslo');
  await receive({ name: 'Anna' });
  expect(texts()).toEqual(['Anna', 'Oslo']);
});

it('[record] that is the one which the form has just added keeps what was typed since', async () => {
  const { page, receive, texts } = await bound();
  await page.type('name', 'Ann');
  await page.form.submit(() => page.form.markSaved({ id: 7, name: 'Ann', city: '' }));
  await page.type('city', 'Os');
  await receive({ id: 7, name: 'Ann', city: '' });
  expect(texts()).toEqual(['Ann', 'Os']);
});

import { HttpResponse, provideHttpClient, withInterceptors, type HttpInterceptorFn } from '@angular/common/http';
import { computed } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { from } from 'rxjs';
import { createForm, type FormConfig } from 'signal-forms-runtime';
import { afterEach, expect, it } from 'vitest';
import { StoredRecord } from './stored-record';

const config: FormConfig = {
  fields: [
    { key: 'name', type: 'input', required: true },
    { key: 'city', type: 'input' },
  ],
};

afterEach(() => {
  TestBed.resetTestingModule();
  localStorage.clear();
});

/** A page at this address, with a server that has one record. */
async function open(address: string, stored: object = { name: 'Stored', city: 'Graz' }) {
  const server = { stored, onSave: (): void => undefined };
  const answer: HttpInterceptorFn = ({ method, body }) => {
    if (method !== 'GET') {
      server.stored = body as object;
      server.onSave();
    }
    return from(Promise.resolve(new HttpResponse({ body: { id: 1, version: 1, value: server.stored } })));
  };
  TestBed.resetTestingModule().configureTestingModule({
    providers: [provideRouter([]), provideHttpClient(withInterceptors([answer]))],
  });
  const go = (url: string) => TestBed.inject(Router).navigateByUrl(url);
  await go(address);
  return TestBed.runInInjectionContext(() => {
    const record = new StoredRecord('people');
    const form = createForm(config, {
      options: computed(() => ({ persist: { key: record.draftKey('person') } })),
      action: (_, context) => record.save(context),
    });
    record.connect(form);
    TestBed.tick();
    const shows = (name: string, city: string) =>
      expect.poll(() => (TestBed.tick(), form.value())).toEqual({ name, city });
    return { record, form, server, go, shows };
  });
}

it('confirms a save until the next edit or refusal, and not one that was edited on its way', async () => {
  const { record, form, server } = await open('/');
  const save = async () => (await form.submit(), !!record.confirmed());
  form.field('name').edit('Ann');
  expect(await save()).toBe(true);
  form.field('name').edit('Bo');
  expect(record.confirmed()).toBeUndefined();

  expect(await save()).toBe(true);
  form.field('city').addValidators('required');
  expect(await save()).toBe(false);

  form.field('city').edit('Graz');
  server.onSave = () => form.field('name').edit('Cy');
  expect(await save()).toBe(false);
});

it('keeps a draft for each record, and in it what others have stored since', async () => {
  const first = await open('/');
  first.form.field('name').edit('New');
  await first.go('/?id=1');
  await first.shows('Stored', 'Graz');
  first.form.field('name').edit('Edited');
  await first.go('/');
  await first.shows('New', '');
  first.server.stored = { name: 'Stored', city: 'Lyon' };
  await first.go('/?id=1');
  await first.shows('Edited', 'Lyon');

  await (await open('/?id=1', { name: 'Stored', city: 'Porto' })).shows('Edited', 'Porto');
  await (await open('/?id=1', { name: 'Stored', city: 'Porto' })).shows('Edited', 'Porto');
  expect(Object.keys(localStorage).sort()).toEqual(['person', 'person-1']);
});

it('leaves nothing of a record that was added for the next new one', async () => {
  const first = await open('/');
  first.form.field('name').edit('Ann');
  await expect.poll(() => localStorage.getItem('person')).toContain('Ann');
  await first.form.submit();
  first.form.field('city').edit('Graz');
  await (await open('/')).shows('', '');
  expect(Object.keys(localStorage)).toEqual(['person-1']);
});

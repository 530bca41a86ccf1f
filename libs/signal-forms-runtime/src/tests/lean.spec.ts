import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { Component, ErrorHandler, inputBinding, model } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { required } from '@angular/forms/signals';
import * as main from 'signal-forms-runtime';
import * as lean from 'signal-forms-runtime/lean';
import {
  ConfigError,
  createForm,
  provideSignalForms,
  SfForm,
  withAsync,
  withExpressions,
  withFieldTypes,
  withHttpClient,
  withNumbers,
  withReactiveForms,
  withSchemas,
  withSignalForms,
} from 'signal-forms-runtime/lean';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { withNativeKit } from './native-kit';
import { Page, textField } from './page';

afterEach(() => void vi.unstubAllGlobals());

function application(features = [], providers = []) {
  const reported = [];
  TestBed.configureTestingModule({
    providers: [
      provideSignalForms(withNativeKit(), ...features),
      { provide: ErrorHandler, useValue: { handleError: (error) => reported.push(error) } },
      providers,
    ],
    rethrowApplicationErrors: false,
  });
  return reported;
}

async function show(host, features, { inputs = {}, providers = [] } = {}) {
  const reported = application(features, providers);
  const bindings = Object.entries(inputs).map(([name, value]) => inputBinding(name, () => value));
  const page = new Page(TestBed.createComponent(host, { bindings }), reported);
  await page.fixture.whenStable();
  return page;
}

const draw = (config, features = [], providers = []) => show(SfForm, features, { inputs: { config }, providers });
const create = (config) => TestBed.runInInjectionContext(() => createForm(config));
const said = (page) => page.reported.map(String).join('\n');

const total = { key: 'total', type: 'number', derivation: 'name.length * 2' };

it('has the names of the main entry but four of ng-forge’s, with the same code behind all but four', () => {
  const mainOnly = ['DynamicForm', 'arrayEvent', 'hasFormValue', 'rowError'];
  expect([...Object.keys(lean), ...mainOnly].sort()).toEqual(Object.keys(main).sort());
  const differing = Object.keys(lean).filter((name) => main[name] !== lean[name]);
  expect(differing.sort()).toEqual(['SfForm', 'createForm', 'provideDynamicForm', 'provideSignalForms']);
});

describe('<sf-form>', () => {
  it('draws and validates text with no feature', async () => {
    const page = await draw({ fields: [textField('name', { minLength: 3 })] });
    await page.type('name', 'Jo');
    await page.leave(page.control('name'));
    expect([page.messages(), page.reported]).toEqual([['name must have at least 3 characters'], []]);
  });

  it('runs what is provided', async () => {
    const page = await draw({ fields: [textField('name'), total] }, [withNumbers(), withExpressions()]);
    await page.type('name', 'Ann');
    expect(page.control('total').value).toBe('6');
  });

  it('draws nothing of a config that lacks a feature, and says what to add', async () => {
    const page = await draw({ fields: [textField('name'), total] }, [withExpressions()]);
    expect(page.reported[0]).toBeInstanceOf(ConfigError);
    expect(said(page)).toContain('fields[1].type: the field type "number" needs withNumbers().');
    expect(page.paths()).toEqual([]);
  });

  it("adds a component's features to the application's", async () => {
    @Component({
      imports: [SfForm],
      providers: [provideSignalForms(withNumbers())],
      template: '<sf-form [config]="config" />',
    })
    class Inner {
      config = { fields: [textField('name', { value: 'Jo' }), total] };
    }
    const page = await show(Inner, [withExpressions()]);
    expect(page.control('total').value).toBe('4');
    expect(() => create({ fields: [textField('name'), total] })).toThrow('withNumbers()');
  });
});

describe('createForm', () => {
  it('has the kernel alone outside an application', () => {
    expect(createForm({ fields: [textField('a', { required: true })] }).valid()).toBe(false);
    expect(() => createForm({ fields: [{ key: 'a', type: 'number' }] })).toThrow('withNumbers()');
  });

  it("of the main entry has every feature, also under /lean's providers", () => {
    application();
    const form = TestBed.runInInjectionContext(() => main.createForm({ fields: [textField('name'), total] }));
    expect(form.value()).toEqual({ name: '', total: 0 });
  });
});

describe('a request', () => {
  const responseMapping = { validWhen: 'response.free', errorKind: 'taken' };
  const validators = [{ type: 'http', debounceMs: 0, http: { url: '/free' }, responseMapping }];
  const config = { fields: [textField('user', { validators })] };
  const client = [provideHttpClient(), provideHttpClientTesting()];

  it('goes through fetch', async () => {
    vi.stubGlobal('fetch', async () => Response.json({ free: false }));
    application([withAsync(), withExpressions()], client);
    const form = create(config);
    form.field('user').edit('ann');
    await form.settled();
    expect(form.errors()).toMatchObject([{ kind: 'taken' }]);
  });

  it('goes through HttpClient with withHttpClient()', async () => {
    application([withHttpClient(), withExpressions()], client);
    const form = create(config);
    form.field('user').edit('ann');
    (await vi.waitFor(() => TestBed.inject(HttpTestingController).expectOne(() => true))).flush({ free: false });
    await form.settled();
    expect(form.errors()).toMatchObject([{ kind: 'taken' }]);
  });
});

describe('a schema callback', () => {
  const config = { fields: [textField('a')], schema: (path) => required(path.a) };

  it('is refused without withSignalForms()', () => {
    application([withSchemas()]);
    expect(() => create(config)).toThrow('needs withSignalForms()');
  });

  it('runs with it', async () => {
    application([withSignalForms()]);
    expect(await create(config).submit()).toMatchObject({ ok: false, errors: [{ path: 'a', kind: 'required' }] });
  });
});

describe('Reactive Forms', () => {
  @Component({ imports: [SfForm, ReactiveFormsModule], template: '<sf-form [config]="config" [formControl]="all" />' })
  class Host {
    config = { fields: [textField('a', { required: true })] };
    all = new FormControl({ a: 'stored' });
  }

  it('is named when <sf-form> is a control without it, and no field takes an edit that would be lost', async () => {
    const page = await show(Host, []);
    expect(said(page)).toContain('needs withReactiveForms()');
    page.fixture.changeDetectorRef.markForCheck();
    await page.fixture.whenStable();
    expect([page.paths(), page.host.all.value]).toEqual([[], { a: 'stored' }]);
  });

  it('binds <sf-form> with it', async () => {
    const page = await show(Host, [withReactiveForms()]);
    expect(page.control('a').value).toBe('stored');
    await page.type('a', '');
    expect([page.host.all.value, page.host.all.valid, page.reported]).toEqual([{ a: '' }, false, []]);
  });

  @Component({ template: `<button type="button" (click)="value.set('on')">Switch</button>` })
  class Switch {
    value = model('');
  }
  const withSwitch = withFieldTypes({ name: 'switch', component: Switch, kind: 'input' });
  const config = { fields: [{ key: 'a', type: 'switch' }] };

  it('is named for a FormValueControl without it', async () => {
    expect(said(await draw(config, [withSwitch]))).toContain('needs withReactiveForms()');
  });

  it('binds a FormValueControl with it', async () => {
    const page = await draw(config, [withSwitch, withReactiveForms()]);
    page.one('button').click();
    await page.fixture.whenStable();
    expect(page.host.form().value()).toEqual({ a: 'on' });
  });
});

import { HttpBackend, HttpResponse, provideHttpClient, type HttpRequest } from '@angular/common/http';
import { Component, destroyPlatform, type ApplicationRef } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import {
  fieldAround,
  provideSignalForms,
  SfForm,
  SfWrapped,
  withFieldTypes,
  withWrappers,
  type FormConfig,
} from 'signal-forms-runtime';
import { of } from 'rxjs';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { KitInput, withNativeKit } from './native-kit';
import { textField, textFields } from './page';

@Component({ selector: 'kit-card', imports: [SfWrapped], template: '<ng-container sfWrapped />' })
class Card {}

@Component({ selector: 'ssr-app', imports: [SfForm], template: '<sf-form [config]="config" />' })
class App {
  readonly config: FormConfig = {
    fields: [
      textField('country', { value: 'DE', col: 6, meta: { autocomplete: 'country' }, wrappers: [{ type: 'card' }] }),
      textField('state', { hidden: "country !== 'US'" }),
      {
        key: 'rate',
        type: 'number',
        logic: [
          {
            type: 'derivation',
            source: 'http',
            http: { url: '/rate' },
            responseExpression: 'response.rate',
            dependsOn: ['country'],
          },
        ],
      },
      { key: 'rows', type: 'array', template: [textField('n')], value: [{ n: 'a' }, { n: 'b' }] },
      ...textFields(150).slice(0, 100),
      textField('zip', { hidden: "country !== 'US'" }),
      ...textFields(150).slice(100, 140),
      textField('district', { hidden: "country === 'US'" }),
      ...textFields(150).slice(140),
    ],
  };
}

const requests: string[] = [];
const providers = () => [
  provideClientHydration(),
  provideHttpClient(),
  {
    provide: HttpBackend,
    useValue: {
      handle: ({ url }: HttpRequest<unknown>) => (requests.push(url), of(new HttpResponse({ body: { rate: 19 } }))),
    },
  },
  provideSignalForms(
    withNativeKit(),
    withFieldTypes({ name: 'number', loadComponent: async () => KitInput }),
    withWrappers({ name: 'card', loadComponent: async () => Card }),
  ),
];

describe('a form rendered on the server', () => {
  let html: string;
  let app: ApplicationRef;
  const control = (path: string) => document.querySelector(`[data-path="${path}"]`) as HTMLInputElement;

  beforeAll(async () => {
    destroyPlatform();
    vi.stubGlobal('ngServerMode', true);
    html = await renderApplication(
      (context) => bootstrapApplication(App, { providers: [providers(), provideServerRendering()] }, context),
      {
        document: '<html><head></head><body><ssr-app></ssr-app></body></html>',
        url: location.href,
        allowedHosts: [location.hostname],
      },
    );
    vi.stubGlobal('ngServerMode', undefined);
  }, 60_000);

  function serve(): void {
    const served = new DOMParser().parseFromString(html, 'text/html');
    document.body.replaceChildren(...Array.from(served.body.childNodes));
  }

  async function hydrate(): Promise<void> {
    app = await bootstrapApplication(App, { providers: providers() });
    await app.whenStable();
  }

  afterEach(() => {
    app?.destroy();
    destroyPlatform();
  });

  it('is whole, and hydrates in place with no second request', async () => {
    const logged = vi.spyOn(console, 'error');
    serve();
    const served = Array.from(document.querySelectorAll('input'));
    expect([served.length, control('rate').value, requests.length]).toEqual([155, '19', 1]);
    await hydrate();
    const hydrated = Array.from(document.querySelectorAll('input'));
    expect(hydrated.filter((input, index) => input !== served[index])).toEqual([]);
    expect([hydrated.length, control('rate').value, requests.length]).toEqual([155, '19', 1]);

    control('country').value = 'US';
    control('country').dispatchEvent(new Event('input', { bubbles: true }));
    await app.whenStable();
    expect(control('state').labels?.[0].textContent).toBe('state');
    expect(logged).not.toHaveBeenCalled();
  });

  it('keeps what was typed before it came alive', async () => {
    serve();
    control('f1').value = 'early';
    control('f149').value = 'late';
    await hydrate();
    expect(fieldAround(control('f1'))?.form.value()).toMatchObject({ f1: 'early', f149: 'late' });
    expect([control('f1').value, control('f149').value]).toEqual(['early', 'late']);
  });

  it('keeps each early answer in its field, when an earlier one shows and hides fields that are not alive yet', async () => {
    const logged = vi.spyOn(console, 'error');
    serve();
    const typed = { country: 'US', f100: 'below a new field', f140: 'below one that goes' };
    const boxes = Object.entries(typed).map(([path, text]) => Object.assign(control(path), { value: text }));
    await hydrate();
    expect(fieldAround(control('f1'))?.form.value()).toMatchObject({ ...typed, zip: '', f101: '', f141: '' });
    expect(boxes.map((box) => [box.isConnected && box.dataset['path'], box.value])).toEqual(Object.entries(typed));
    const paths = Array.from(document.querySelectorAll('input'), ({ dataset }) => dataset['path']).join();
    expect(paths).toMatch(/^country,state,rate,.*,f99,zip,f100,.*,f139,f140,.*,f149$/);
    expect([paths.split(',').length, logged.mock.calls]).toEqual([156, []]);
  });
});

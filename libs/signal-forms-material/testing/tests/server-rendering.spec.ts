import { ChangeDetectionStrategy, Component, destroyPlatform } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { withMaterial } from 'signal-forms-material';
import { type FormConfig, provideSignalForms, SfForm } from 'signal-forms-runtime';
import { expect, it, vi } from 'vitest';

const CONTROLS =
  'input number textarea select autocomplete chips radio multi-checkbox checkbox toggle slider datepicker daterange time file datetime rating ranking signature'.split(
    ' ',
  );
const VALUES: Record<string, unknown> = { input: 'Ann', autocomplete: 'b', chips: ['gift'], datepicker: '2027-03-09' };

@Component({
  selector: 'ssr-app',
  imports: [SfForm],
  template: '<sf-form [config]="config" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  readonly config: FormConfig = {
    fields: [
      { type: 'error-summary' },
      { type: 'save-status' },
      {
        type: 'page',
        label: 'All',
        fields: [
          ...CONTROLS.map((type) => ({
            key: type.replace('-', ''),
            type,
            label: type,
            value: VALUES[type],
            options: /select|auto|radio|multi|ranking/.test(type) ? ['a', 'b'] : undefined,
          })),
          { key: 'masked', type: 'input', label: 'Masked', mask: '00-00', value: '1234' },
          { type: 'html', labelHtml: '<b>Bold</b>' },
          { key: 'grid', type: 'matrix', label: 'Grid', options: ['a', 'b'], questions: [{ key: 'q', label: 'Q' }] },
          {
            type: 'tabs',
            fields: [
              {
                type: 'tab',
                label: 'Tab',
                fields: [{ key: 'or', type: 'radio', label: 'Or', options: ['a'], other: {}, value: 'typed' }],
              },
            ],
          },
          {
            type: 'section',
            label: 'More',
            fields: [
              {
                key: 'rows',
                type: 'array',
                layout: 'table',
                value: [{ n: 7 }],
                template: [{ key: 'n', type: 'number', label: 'N' }],
              },
            ],
          },
          { type: 'submit' },
        ],
      },
      { type: 'page', fields: [{ type: 'review' }] },
    ],
  };
}

it('draws every control on a server, and hydrates it in place', async () => {
  const logged = vi.spyOn(console, 'error');
  const providers = () => [provideClientHydration(), provideSignalForms(withMaterial())];
  destroyPlatform();
  vi.stubGlobal('ngServerMode', true);
  const html = await renderApplication(
    (context) => bootstrapApplication(App, { providers: [providers(), provideServerRendering()] }, context),
    {
      document: '<html><head></head><body><ssr-app></ssr-app></body></html>',
      url: location.href,
      allowedHosts: [location.hostname],
    },
  );
  vi.stubGlobal('ngServerMode', undefined);

  document.body.replaceChildren(...Array.from(new DOMParser().parseFromString(html, 'text/html').body.childNodes));
  const boxes = () => Array.from(document.querySelectorAll('input'));
  const served = boxes();
  expect(served.map((box) => box.value)).toEqual(
    expect.arrayContaining(['Ann', 'b', '03/09/2027', '12-34', '7', 'typed']),
  );
  expect(document.querySelector('mat-chip-row')?.textContent).toContain('gift');

  const app = await bootstrapApplication(App, { providers: providers() });
  await app.whenStable();
  expect(boxes().filter((box, index) => box !== served[index])).toEqual([]);
  expect(boxes()).toHaveLength(served.length);
  expect(logged.mock.calls).toEqual([]);
  app.destroy();
}, 60_000);

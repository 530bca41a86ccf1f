import { ChangeDetectionStrategy, Component, destroyPlatform } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { withHtml } from 'signal-forms-html';
import { createForm, provideSignalForms, SfForm } from 'signal-forms-runtime';
import { expect, it, vi } from 'vitest';

const options = ['a', 'b'];
const field = (type, value, more = {}) => ({ key: type.replace('-', ''), type, label: type, value, ...more });
const template = [field('number')];
const fields = [
  field('input', 'Ann', { props: { prefix: 'Dr', clearable: true } }),
  field('textarea', 'Long'),
  field('select', 'b', { options }),
  field('autocomplete', 'b', { options }),
  field('chips', ['gift']),
  field('radio', 'b', { options }),
  field('multi-checkbox', ['a'], { options }),
  field('checkbox', true),
  field('toggle', false),
  field('slider', 30),
  field('datepicker', '2027-03-09'),
  field('time', '14:30'),
  field('file'),
  field('datetime', '2027-03-10T09:15:00', { props: { zone: false } }),
  field('rating', 3),
  field('ranking', ['b', 'a'], { options }),
  field('signature'),
  field('matrix', undefined, { options, questions: [{ key: 'q', label: 'Q' }] }),
  {
    type: 'tabs',
    fields: [{ type: 'tab', label: 'Tab', fields: [field('radio', 'typed', { key: 'or', options, other: {} })] }],
  },
  { type: 'html', labelHtml: '<b>Bold</b>' },
  {
    type: 'section',
    label: 'More',
    fields: [field('array', [{ number: 7 }], { layout: 'table', reorderable: true, template })],
  },
  { type: 'submit' },
];

@Component({
  selector: 'ssr-app',
  imports: [SfForm],
  template: '<sf-form [form]="form" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  readonly form = createForm({
    fields: [
      { type: 'error-summary' },
      { type: 'save-status' },
      { type: 'page', label: 'All', fields },
      { type: 'page', fields: [{ type: 'review' }] },
    ],
  });
}

const providers = () => [provideClientHydration(), provideSignalForms(withHtml())];
const controls = () => [...document.querySelectorAll('input, select, textarea')];
const named = (name) => document.querySelector(`[name=${name}]`);

async function serve() {
  destroyPlatform();
  vi.stubGlobal('ngServerMode', true);
  const html = await renderApplication(
    (context) => bootstrapApplication(App, { providers: [providers(), provideServerRendering()] }, context),
    { document: '<ssr-app></ssr-app>', url: location.href, allowedHosts: [location.hostname] },
  );
  vi.stubGlobal('ngServerMode', undefined);
  document.body.replaceChildren(...new DOMParser().parseFromString(html, 'text/html').body.childNodes);
}

async function hydrate() {
  const app = await bootstrapApplication(App, { providers: providers() });
  await app.whenStable();
  const changes = app.components[0].instance.form.changes();
  const drawn = controls();
  app.destroy();
  return { changes, drawn };
}

it('draws every control with its value on a server, and hydrates it in place', async () => {
  const logged = vi.spyOn(console, 'error');
  await serve();
  const served = controls();
  expect(served.map((control) => (/radio|checkbox/.test(control.type) ? control.checked : control.value))).toEqual([
    ...['Ann', 'Long', 'b', 'b', ''],
    ...[false, true, true, false, true, false],
    ...['30', '03/09/2027', expect.stringMatching(/^2:30\sPM$/), ''],
    ...['03/10/2027', expect.stringMatching(/^9:15\sAM$/)],
    ...[false, false, true, false, false, ''],
    ...[false, false],
    ...[false, false, true, 'typed', '7'],
  ]);
  const { changes, drawn } = await hydrate();
  expect(drawn.map((control) => served.indexOf(control))).toEqual([...served.keys()]);
  expect([changes, logged.mock.calls]).toEqual([{}, []]);
});

it('keeps what was typed, picked, ticked and slid before it came alive', async () => {
  await serve();
  named('input').value = 'Bo';
  named('select').value = 'a';
  named('slider').value = '70';
  named('toggle').click();
  document.querySelector('[type=radio]').click();
  expect((await hydrate()).changes).toEqual({ input: 'Bo', select: 'a', slider: 70, toggle: true, radio: 'a' });
});

import 'zone.js';
import { Component, NgZone, provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideSignalForms, SfForm, type FormConfig, type Values } from 'signal-forms-runtime';
import { expect, it, vi } from 'vitest';
import { withNativeKit } from './native-kit';
import { textField, textFields } from './page';

it('works in an application that uses zone.js and plain properties', async () => {
  @Component({
    selector: 'zone-app',
    imports: [SfForm],
    template: `
      <sf-form [config]="config" [(value)]="value" (submitted)="sent = $event['echo']" />
      <output>{{ value['echo'] }} {{ sent }}</output>
    `,
  })
  class App {
    readonly config: FormConfig = { fields: [textField('echo', { derivation: "f199 + '!'" }), ...textFields(200)] };
    value: Values = {};
    sent: unknown;
  }
  const element = document.body.appendChild(document.createElement('zone-app'));
  const logged = vi.spyOn(console, 'error');
  const app = await bootstrapApplication(App, {
    providers: [provideZoneChangeDetection(), provideSignalForms(withNativeKit())],
  });
  await app.whenStable();
  expect(app.injector.get(NgZone).run(() => NgZone.isInAngularZone())).toBe(true);

  const input = element.querySelector('[data-path=f199]') as HTMLInputElement;
  input.value = 'hi';
  input.dispatchEvent(new Event('input', { bubbles: true }));
  input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
  await vi.waitFor(() => expect(element.querySelector('output')?.textContent).toBe('hi! hi!'));
  expect(logged).not.toHaveBeenCalled();
  app.destroy();
});

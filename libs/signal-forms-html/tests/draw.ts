import { ErrorHandler, inputBinding } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { withHtml } from 'signal-forms-html';
import { provideSignalForms, SfForm, withAllFeatures } from 'signal-forms-runtime/lean';

/** Draws fields with the HTML kit, or with the given features alone. `reported` gets what reaches the `ErrorHandler`. */
export async function draw(fields, { features = [withAllFeatures(), withHtml()], value = undefined, ...more } = {}) {
  const reported = [];
  TestBed.configureTestingModule({
    providers: [
      provideSignalForms(...features),
      { provide: ErrorHandler, useValue: { handleError: (error) => reported.push(String(error)) } },
    ],
  });
  const config = { fields, ...more };
  const bindings = [inputBinding('config', () => config), inputBinding('value', () => value)];
  const fixture = TestBed.createComponent(SfForm, { bindings });
  const stable = () => fixture.whenStable();
  await stable();
  const element = fixture.nativeElement;
  const all = (selector) => [...element.querySelectorAll(selector)];
  return {
    form: fixture.componentInstance.form(),
    element,
    reported,
    stable,
    all,
    one: (selector) => element.querySelector(selector),
    texts: (selector) => all(selector).map((each) => each.textContent.trim()),
    button: (name) => all('button').find((each) => (each.ariaLabel ?? each.textContent.trim()) === name),
    async enter(control, text, event = 'input') {
      control.value = text;
      control.dispatchEvent(new Event(event, { bubbles: true }));
      await stable();
    },
    async press(control, key, more = {}) {
      control.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...more }));
      await stable();
    },
    async click(control) {
      control.click();
      await stable();
    },
  };
}

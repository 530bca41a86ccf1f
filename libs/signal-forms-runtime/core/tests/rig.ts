import { ErrorHandler, Injector } from '@angular/core';
import { createForm } from 'signal-forms-runtime/core';
import { validateData } from 'signal-forms-runtime/server';
import { onTestFinished, vi } from 'vitest';

export const input = (key, more = {}) => ({ key, type: 'input', ...more });
export const number = (key, more = {}) => ({ key, type: 'number', ...more });
export const checkbox = (key, more = {}) => ({ key, type: 'checkbox', ...more });
export const select = (key, more = {}) => ({ key, type: 'select', ...more });
export const group = (key, fields, more = {}) => ({ key, type: 'group', fields, ...more });
export const array = (key, template, more = {}) => ({ key, type: 'array', template, ...more });
export const page = (key, fields, more = {}) => ({ key, type: 'page', fields, ...more });
export const derive = (more) => ({ logic: [{ type: 'derivation', ...more }] });

/** A form that ends with the test. What it tells Angular's `ErrorHandler` is in `reported`. */
export function make(config, options = {}) {
  const reported = [];
  const handler = { handleError: (error) => reported.push(error.message) };
  const injector = Injector.create({ providers: [{ provide: ErrorHandler, useValue: handler }] });
  const form = createForm(Array.isArray(config) ? { fields: config } : config, { injector, ...options });
  onTestFinished(() => form.destroy());
  const kinds = (path) =>
    form
      .field(path)
      .errors()
      .map(({ kind }) => kind);
  const edit = (path, value) => form.field(path).edit(value);
  const at = (path) => form.field(path).value();
  return { form, reported, kinds, edit, at };
}

export const wait = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** An async function whose calls the test answers, in any order. */
export function answerable() {
  const calls = [];
  const fn = (context) => new Promise((resolve, reject) => calls.push({ context, resolve, reject }));
  const answer = (index, value) => (calls.at(index).resolve(value), wait());
  const fail = (index) => (calls.at(index).reject(new Error('down')), wait());
  return { fn, calls, answer, fail };
}

/** Answers `fetch` from a function of the URL, and gives the requests that were made. */
export function serve(reply) {
  const requests = [];
  vi.stubGlobal('fetch', async (url, init) => {
    requests.push({ url, ...init });
    const answer = await reply(new URL(url, 'http://stub.test'), init);
    return answer instanceof Response ? answer : { ok: true, json: async () => structuredClone(answer) };
  });
  onTestFinished(() => void vi.unstubAllGlobals());
  return requests;
}

/** What a server makes of a payload: the value, or each error's path and kind. */
export async function verdict(config, payload, options = {}) {
  const result = await validateData(Array.isArray(config) ? { fields: config } : config, payload, options);
  return result.ok ? result.value : result.errors.map(({ path, kind }) => `${path} ${kind}`);
}

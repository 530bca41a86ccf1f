import { validateData } from 'signal-forms-runtime/server';
import { expect } from 'vitest';
import { wire } from './views';

const outcome = (result) => (result.ok ? result.value : result.errors.map(({ path, kind }) => `${path} ${kind}`));

/** The server's value for a payload that has been through a request, or its errors. */
export const verdict = async (config, payload, options = {}) =>
  outcome(await validateData(Array.isArray(config) ? { fields: config } : config, wire(payload), options));

/** What a submit sends, or its errors. */
export const sent = async (form) => outcome(await form.submit());

/** Submits, and gives what the server stores, which has to be the same for the whole value and for the changes. */
export async function stored(form, config, base, options = {}) {
  let context;
  expect(await form.submit((_value, given) => void (context = given))).toMatchObject({ ok: true });
  const whole = await verdict(config, context.input, { ...options, base });
  if (base) expect(await verdict(config, context.changes, { ...options, base, partial: true })).toEqual(whole);
  return whole;
}

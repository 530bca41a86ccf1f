import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { createForm, type Field, type Form, type FormConfig, type SubmitResult } from 'signal-forms-runtime/core';
import { validateData } from 'signal-forms-runtime/server';
import { expect, onTestFinished } from 'vitest';

type Options = Parameters<typeof createForm>[1];

/** Ajv judges, so that the tests share no code with what they test. */
export const ajv = addFormats(new Ajv2020({ strict: false, addUsedSchema: false }));
// RFC 5321 allows a host with no dot, as in admin@localhost, and Ajv's own format does not.
ajv.addFormat('email', /^[\w.+-]+@[a-z\d-]+(\.[a-z\d-]+)*$/i);
export const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));

/** A config as it is after a stay in a file. */
export const throughJson = (config: FormConfig): FormConfig => JSON.parse(JSON.stringify(config));

/** A settled form that ends with the test. */
export async function open(config: FormConfig, value?: unknown, options?: Options): Promise<Form> {
  const form = createForm(config, { ...options, value: value as never }) as unknown as Form;
  onTestFinished(() => form.destroy());
  await form.settled();
  return form;
}

/** A form's errors as `path:kind`. */
export async function errorsOf(form: Form): Promise<string[]> {
  await form.settled();
  return form.errors().map(({ path, kind }) => `${path}:${kind}`);
}

export async function submitted(form: Form): Promise<unknown> {
  const result = await form.submit();
  expect(result.ok ? [] : result.errors).toEqual([]);
  return result.ok && result.value;
}

/** What a form with this value loaded submits, and what a server makes of the same value. */
export async function verdicts(config: FormConfig, value: unknown): Promise<SubmitResult<unknown>[]> {
  const form = createForm(config, { value: value as never });
  try {
    return [await form.submit(), await validateData(config, value)];
  } finally {
    form.destroy();
  }
}

/** The fields that a person can see and edit. */
export function shownFields(field: Field): Field[] {
  if (field.hidden()) return [];
  const own = field.role === 'value' && field.type !== 'hidden' ? [field] : [];
  return [...own, ...field.children().flatMap(shownFields)];
}

export const shownPaths = (form: Form) => shownFields(form.root).map((field) => field.path());

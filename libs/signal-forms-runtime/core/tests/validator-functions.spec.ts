import { createForm, type FormConfig } from 'signal-forms-runtime/core';
import { validateData } from 'signal-forms-runtime/server';
import { expect, it, vi } from 'vitest';

// src/tests/validator-contracts.spec.ts compares with Angular. This is what holds where its forms cannot load.

class FormGroup {}

const config = {
  fields: [
    { key: 'a', type: 'input' },
    { key: 'b', type: 'input' },
  ],
  validators: [
    (group) => (group instanceof FormGroup && group['value'].a !== group['value'].b ? { differ: true } : null),
  ],
} as FormConfig;

it('reports a validator that uses instanceof with no classes, and does not let the value pass', async () => {
  const onError = vi.fn();
  expect(await validateData(config, { a: 'x', b: 'y' }, { onError })).toMatchObject({
    errors: [{ kind: 'ruleFailed' }],
  });
  expect(String(onError.mock.calls[0][0])).toContain('customFnConfig.controlClasses');
});

it('gives a validator instances of the classes that the server has given', async () => {
  const customFnConfig = { controlClasses: { FormGroup } };
  expect(await validateData(config, { a: 'x', b: 'y' }, { customFnConfig })).toMatchObject({
    errors: [{ kind: 'differ' }],
  });
  expect(createForm(config, { customFnConfig }).valid()).toBe(true);
});

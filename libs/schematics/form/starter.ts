import type { FormConfig } from 'signal-forms-runtime/core';
import type { Scenario } from 'signal-forms-runtime/testing';

/** A form to write, and its tests. */
export interface NewForm {
  readonly config: FormConfig;
  readonly scenario: Scenario;
}

/** The form for a call that names no source. */
export const STARTER: NewForm = {
  config: {
    fields: [
      { key: 'name', type: 'input', label: 'Name', required: true },
      { key: 'email', type: 'input', label: 'Email', props: { type: 'email' }, validators: ['email'] },
      { type: 'submit', label: 'Save' },
    ],
  },
  scenario: {
    cases: [
      {
        name: 'is not submitted without a name',
        steps: [{ submit: true }, { expect: { errors: { name: ['required'] }, submits: 0 } }],
      },
      {
        name: 'submits what was entered',
        steps: [
          { set: 'name', to: 'Ann' },
          { set: 'email', to: 'ann@example.com' },
          { submit: true },
          { expect: { submitted: { name: 'Ann', email: 'ann@example.com' } } },
        ],
      },
    ],
  },
};

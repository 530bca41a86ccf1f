import { signal } from '@angular/core';
import {
  createForm,
  defineForm,
  defineFormFor,
  type Form,
  type FormChanges,
  type FormValue,
  type Values,
} from 'signal-forms-runtime/core';
import { validateData, visibleValue } from 'signal-forms-runtime/server';
import { expectTypeOf, it } from 'vitest';
import json from './tests/config.json';

interface Address {
  street: string;
  zip?: string;
}
interface Customer {
  id: number;
  name: string;
  tier: 'basic' | 'gold';
  seats: number;
  billing: Address;
  shipping: Address | null;
  contacts: { id: string; email: string; age: number | null }[];
}
const forCustomer = defineFormFor<Customer>();

const config = forCustomer({
  definitions: { address: [{ key: 'street', type: 'input' }] },
  fields: [
    { key: 'name', type: 'input', hidden: ({ formValue }) => expectTypeOf(formValue.id).toEqualTypeOf<number>() },
    { key: 'same', type: 'checkbox', transient: true },
    {
      key: 'main',
      type: 'section',
      fields: [
        { key: 'tier', type: 'select', options: ['basic', 'gold'] },
        {
          key: 'seats',
          type: 'number',
          logic: [{ type: 'derivation', fn: ({ formValue }) => formValue.contacts.length }],
        },
      ],
    },
    {
      key: 'billing',
      type: 'group',
      fields: [{ key: 'zip', type: 'input', logic: [{ type: 'derivation', fn: ({ formValue }) => formValue.street }] }],
    },
    { key: 'shipping', type: 'group', use: 'address' },
    {
      key: 'contacts',
      type: 'array',
      rowKey: 'id',
      template: [
        {
          key: 'email',
          type: 'input',
          required: ({ formValue, rootFormValue }) => formValue.age === rootFormValue.seats,
        },
      ],
    },
    { key: 'save', type: 'submit' },
  ],
  customFnConfig: { derivations: { label: ({ formValue }) => formValue.id.toFixed() } },
});

it("gives a form for a type that type's other keys", () => {
  const value = createForm(config).value();
  expectTypeOf(value.id).toEqualTypeOf<number>();
  expectTypeOf(value.seats).toEqualTypeOf<number | null>();
  expectTypeOf(value.contacts[0]).toEqualTypeOf<{ email: string; id: string; age: number | null }>();
  expectTypeOf<FormValue<typeof config>['same']>().toEqualTypeOf<boolean>();
  createForm(config).rebase({} as Customer);
  expectTypeOf(createForm(config)).toExtend<Form>();
});

it('holds keys and types to the record', () => {
  // @ts-expect-error misspelt
  forCustomer({ fields: [{ key: 'nmae', type: 'input' }] });
  // @ts-expect-error a number is stored
  forCustomer({ fields: [{ key: 'seats', type: 'input' }] });
  // @ts-expect-error no such tier
  forCustomer({ fields: [{ key: 'tier', type: 'select', options: ['basic', 'gold', 'iron'] }] });
  // @ts-expect-error misspelt in a group
  forCustomer({ fields: [{ key: 'billing', type: 'group', fields: [{ key: 'town', type: 'input' }] }] });
  // @ts-expect-error a text is stored, in a row
  forCustomer({ fields: [{ key: 'contacts', type: 'array', template: [{ key: 'email', type: 'toggle' }] }] });
  // @ts-expect-error no list is stored
  forCustomer({ fields: [{ key: 'name', type: 'array', template: [{ key: 'email', type: 'input' }] }] });
  forCustomer({
    definitions: { a: [{ key: 'town', type: 'input' }] },
    // @ts-expect-error the definition has another key
    fields: [{ key: 'billing', type: 'group', use: 'a' }],
  });
  // @ts-expect-error not in the record
  forCustomer({ fields: [{ key: 'name', type: 'input', hidden: ({ formValue }) => formValue.nmae }] });
  // @ts-expect-error as in defineForm
  forCustomer({ fields: [{ key: 'name', type: 'input', requierd: true }] });
});

it('types the changes', () => {
  const form = createForm(config, {
    action: (_value, { changes }) => expectTypeOf(changes.tier).toEqualTypeOf<'basic' | 'gold' | null | undefined>(),
  });
  const changes = form.changes();
  expectTypeOf(changes).toEqualTypeOf<FormChanges<typeof config>>();
  expectTypeOf(changes.name).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(changes.billing).toEqualTypeOf<{ zip?: string } | undefined>();
  expectTypeOf(changes.contacts?.removed).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(changes.contacts?.updated).toEqualTypeOf<{ id: string; email?: string }[] | undefined>();
  expectTypeOf(changes).not.toHaveProperty('same');
  expectTypeOf(changes).toExtend<Values>();
  const plain = defineForm({ fields: [{ key: 'tags', type: 'array', template: { type: 'input' } }] });
  expectTypeOf(createForm(plain).changes()).toEqualTypeOf<{ tags?: string[] }>();
});

it('takes a config from a JSON file as it is, and still checks one that is written in place', () => {
  expectTypeOf(createForm(json).value()).toEqualTypeOf<Values>();
  createForm(signal(json)).field('any.path');
  void validateData(json, visibleValue(json, {}));
  // @ts-expect-error no such word
  createForm({ fields: [{ key: 'a', type: 'input' }], options: { showErrors: 'never' } });
  // @ts-expect-error no config
  createForm({ items: [] });
});

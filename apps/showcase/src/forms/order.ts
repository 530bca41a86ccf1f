import { defineForm } from 'signal-forms-runtime/core';
import * as v from 'valibot';

declare module 'signal-forms-runtime/core' {
  interface RegisteredFunctions {
    asyncDerivations: 'taxRate';
  }
}

const invoiceLimit = v.pipe(
  v.looseObject({ payment: v.nullable(v.string()), total: v.nullable(v.number()) }),
  v.forward(
    v.check(
      ({ payment, total }) => payment !== 'invoice' || (total ?? 0) <= 1000,
      'Orders over €1,000 are paid by card.',
    ),
    ['payment'],
  ),
);

const euros = { currency: 'EUR', decimals: 2 };
const half = { xs: 12, sm: 6 };
const third = { xs: 12, sm: 4 };

export const order = defineForm({
  fields: [
    { key: 'name', type: 'input', label: 'Name', required: true, col: half, meta: { autocomplete: 'name' } },
    { key: 'email', type: 'input', label: 'E-mail', required: true, email: true, col: half, props: { type: 'email' } },
    {
      key: 'country',
      type: 'select',
      label: 'Country',
      required: true,
      value: 'DE',
      col: half,
      options: [
        { value: 'DE', label: 'Germany' },
        { value: 'FR', label: 'France' },
        { value: 'CH', label: 'Switzerland' },
        { value: 'US', label: 'United States' },
      ],
    },
    { key: 'state', type: 'input', label: 'State', required: true, hidden: "country !== 'US'", col: half },
    {
      key: 'items',
      type: 'array',
      label: 'Items',
      layout: 'table',
      props: { rowLabel: 'Item' },
      validators: [['minItems', 1]],
      addButton: { label: 'Add an item' },
      value: [{ product: 'Desk lamp', quantity: 2, price: 39.9 }],
      template: [
        { key: 'product', type: 'input', label: 'Product', required: true },
        {
          key: 'quantity',
          type: 'number',
          label: 'Quantity',
          required: true,
          min: 1,
          max: 10_000,
          value: 1,
          validators: ['integer'],
        },
        { key: 'price', type: 'number', label: 'Price', required: true, min: 0, max: 1_000_000, props: euros },
        {
          key: 'amount',
          type: 'number',
          label: 'Line total',
          readonly: true,
          derivation: 'quantity * price',
          props: euros,
        },
      ],
    },
    {
      key: 'net',
      type: 'number',
      label: 'Sum',
      readonly: true,
      col: third,
      props: euros,
      derivation: 'sum(items.map(item => item.amount))',
    },
    {
      key: 'taxRate',
      type: 'number',
      label: 'Tax rate',
      readonly: true,
      col: third,
      props: { suffix: '%' },
      // The browser asks the API for `taxRate`; the server registers a function that looks it up.
      logic: [{ type: 'derivation', source: 'asyncFunction', asyncFunctionName: 'taxRate', dependsOn: ['country'] }],
    },
    {
      key: 'total',
      type: 'number',
      label: 'Total',
      readonly: true,
      col: third,
      props: euros,
      derivation: 'round(net * (100 + taxRate) * 0.01, 2)',
    },
    {
      key: 'payment',
      type: 'radio',
      label: 'Payment',
      required: true,
      value: 'invoice',
      props: { optionLayout: 'row' },
      options: [
        { value: 'invoice', label: 'Invoice' },
        { value: 'card', label: 'Card' },
      ],
    },
    { type: 'submit', label: 'Place the order' },
  ],
  schema: invoiceLimit,
});

import type { FormConfig } from 'signal-forms-runtime/core';

/** A right config that uses most of the language, for tests to spoil. */
export const richConfig: FormConfig = {
  version: 2,
  migrations: [{ to: 2, rename: { mail: 'email' } }],
  options: { showErrors: 'dirty', emptyValues: 'omit', submitButton: { disableWhenInvalid: false }, timeZone: 'UTC' },
  defaultProps: { appearance: 'outline' },
  defaultValidationMessages: { required: { en: 'Needed', de: 'Nötig' } },
  schemas: [{ name: 'short', validators: [['maxLength', 20]], logic: [{ type: 'readonly', condition: 'agree' }] }],
  fields: [
    {
      type: 'page',
      label: 'Who',
      fields: [
        { type: 'text', label: 'Hello {{ name }}', props: { elementType: 'h2' } },
        {
          key: 'name',
          type: 'input',
          label: { en: 'Name', de: 'Name' },
          required: true,
          schemas: [{ type: 'apply', schema: 'short' }],
        },
        {
          key: 'email',
          type: 'input',
          label: 'E-mail',
          email: true,
          col: { xs: 12, md: 6 },
          updateOn: { debounceMs: 100 },
          addons: [{ slot: 'suffix', type: 'mat-button', icon: 'close', ariaLabel: 'Clear', preset: 'clear' }],
          validators: [
            {
              type: 'http',
              http: { url: '/free', queryParams: { q: 'fieldValue' } },
              responseMapping: { validWhen: 'response.ok', errorKind: 'taken' },
            },
          ],
        },
        { key: 'zip', type: 'input', label: 'Postcode', mask: { pattern: '00000', store: 'raw' }, pattern: '^\\d+$' },
        {
          key: 'country',
          type: 'select',
          label: 'Country',
          options: ['DE', { value: 'US', label: 'USA' }],
          value: 'DE',
        },
        {
          key: 'city',
          type: 'autocomplete',
          label: 'City',
          optionsFrom: {
            http: { url: '/:c', params: { c: 'country' } },
            items: 'data',
            label: 'name',
            value: 'id',
            slice: [0, 5],
          },
          hidden: {
            type: 'not',
            condition: {
              type: 'or',
              conditions: [{ type: 'fieldValue', fieldPath: 'country', operator: 'in', value: ['US'] }, 'agree'],
            },
          },
        },
        {
          key: 'born',
          type: 'datepicker',
          label: 'Born',
          minDate: '1900-01-01',
          validators: { maxDate: '2100-01-01' },
        },
        { key: 'agree', type: 'checkbox', label: 'Agree', wrappers: [{ type: 'css', cssClasses: 'wide' }] },
        { type: 'next', label: 'Next' },
      ],
    },
    {
      type: 'page',
      label: 'What',
      fields: [
        {
          key: 'items',
          type: 'array',
          label: 'Items',
          rowKey: 'id',
          value: [{ qty: 2 }],
          addButton: { label: 'More' },
          validators: [
            ['minItems', 1],
            ['unique', 'sku'],
          ],
          template: [
            { key: 'sku', type: 'input', label: 'Article' },
            { key: 'qty', type: 'number', label: 'Quantity', min: 1, max: 9 },
            { key: 'sum', type: 'number', label: 'Sum', readonly: true, derivation: 'qty * 2' },
          ],
        },
        {
          key: 'total',
          type: 'number',
          label: 'Total',
          logic: [{ type: 'derivation', expression: 'sum(items.map(row => row.sum))', stopOnUserOverride: true }],
        },
        { key: 'pay', type: 'radio', label: 'Payment', options: ['card', 'bill'] },
        {
          type: 'variant',
          by: 'pay',
          cases: {
            card: [{ key: 'ref', type: 'input', label: 'Card' }],
            bill: [{ key: 'ref', type: 'textarea', label: 'Address' }],
          },
        },
        {
          key: 'extra',
          type: 'group',
          validators: [{ type: 'filledCount', value: { min: 1 }, severity: 'warning', when: "country === 'US'" }],
          fields: [
            { key: 'rating', type: 'slider', label: 'Rating', minValue: 1, maxValue: 5 },
            { key: 'scan', type: 'file', label: 'Scan', accept: ['image/*'] },
            { key: 'source', type: 'hidden', value: 'web' },
          ],
        },
        { type: 'submit', label: 'Order', disabled: 'formSubmitting' },
      ],
    },
  ],
};

import { defineForm } from 'signal-forms-runtime/core';

const half = { xs: 12, sm: 6 };
const euros = { currency: 'EUR', decimals: 0 };
const inARow = { optionLayout: 'row' };

export const insuranceQuote = defineForm({
  fields: [
    {
      type: 'page',
      label: 'Car',
      fields: [
        {
          key: 'plate',
          type: 'input',
          label: 'Number plate',
          required: true,
          maxLength: 12,
          pattern: /[\p{L}\p{Nd}]/u,
          col: half,
          props: { hint: 'Checked against the register. Try STOLEN 1.' },
          validationMessages: { pattern: 'A plate has letters or digits.', stolen: 'This car is reported as stolen.' },
          validators: [
            {
              type: 'http',
              http: { url: '/api/plates', queryParams: { plate: 'plate' } },
              responseMapping: { validWhen: '!response.stolen', errorKind: 'stolen' },
            },
          ],
        },
        {
          key: 'carValue',
          type: 'number',
          label: 'Value of the car',
          required: true,
          min: 500,
          max: 250000,
          props: euros,
          col: half,
        },
        {
          key: 'kilometres',
          type: 'number',
          label: 'Distance a year',
          required: true,
          min: 0,
          max: 500_000,
          props: { suffix: 'km' },
          col: half,
        },
        {
          key: 'use',
          type: 'radio',
          label: 'Use',
          required: true,
          props: inARow,
          options: [
            { value: 'private', label: 'Private' },
            { value: 'business', label: 'Business' },
          ],
        },
      ],
    },
    {
      type: 'page',
      label: 'Business',
      hidden: "use !== 'business'",
      fields: [
        { key: 'company', type: 'input', label: 'Company', required: true, col: half },
        {
          key: 'trade',
          type: 'select',
          label: 'Trade',
          required: true,
          options: ['Sales', 'Crafts', 'Courier', 'Care'],
          col: half,
        },
      ],
    },
    {
      type: 'page',
      label: 'Drivers',
      fields: [
        {
          key: 'drivers',
          type: 'array',
          label: 'Drivers',
          rowLabel: 'Driver {{ arrayIndex + 1 }}: {{ name }}',
          value: [{ main: true }],
          addButton: { label: 'Add a driver' },
          validators: [
            {
              type: 'custom',
              kind: 'oneMainDriver',
              message: 'Mark exactly one main driver.',
              expression: 'drivers.filter(driver => driver.main).length === 1',
            },
          ],
          template: [
            { key: 'name', type: 'input', label: 'Name', required: true, col: half },
            { key: 'main', type: 'checkbox', label: 'Main driver', col: half },
            {
              key: 'born',
              type: 'datepicker',
              label: 'Date of birth',
              required: true,
              col: half,
              validators: [
                { type: 'minDate', expression: 'addYears(today(), -120)' },
                { type: 'maxDate', expression: 'today()' },
              ],
            },
            {
              key: 'licensed',
              type: 'datepicker',
              label: 'Licence date',
              required: true,
              col: half,
              validators: [
                {
                  type: 'minDate',
                  expression: 'addYears(born, 16)',
                  message: 'A licence is issued at 16 at the earliest.',
                },
                { type: 'maxDate', expression: 'today()' },
              ],
            },
            {
              key: 'claims',
              type: 'array',
              label: 'Claims',
              layout: 'table',
              props: { rowLabel: 'Claim' },
              addButton: { label: 'Add a claim' },
              template: [
                {
                  key: 'date',
                  type: 'datepicker',
                  label: 'Date of the claim',
                  required: true,
                  validators: [
                    { type: 'minDate', expression: 'born', message: 'The driver was not born yet.' },
                    { type: 'maxDate', expression: 'today()', message: 'A claim cannot be in the future.' },
                  ],
                },
                { key: 'cost', type: 'number', label: 'Cost', required: true, min: 0, max: 100_000_000, props: euros },
              ],
            },
          ],
        },
      ],
    },
    {
      type: 'page',
      label: 'Cover',
      fields: [
        {
          key: 'cover',
          type: 'radio',
          label: 'Cover',
          required: true,
          value: 'liability',
          options: [
            { value: 'liability', label: 'Liability', description: 'Damage that you do to others' },
            { value: 'partial', label: 'Partial', description: 'Also theft, fire, glass and storm' },
            { value: 'full', label: 'Full', description: 'Also damage to your own car' },
          ],
        },
        { key: 'breakdown', type: 'toggle', label: 'Breakdown service' },
      ],
    },
    {
      type: 'page',
      label: 'Review',
      fields: [{ type: 'review' }, { type: 'submit', label: 'Accept the quote' }],
    },
    { type: 'spacer' },
    {
      key: 'premium',
      type: 'number',
      label: 'Your premium a year',
      readonly: true,
      props: { currency: 'EUR', decimals: 2, floatLabel: 'always', hint: 'It follows your answers.' },
      col: half,
      logic: [
        {
          type: 'derivation',
          source: 'http',
          responseExpression: 'response.premium',
          dependsOn: ['carValue', 'kilometres', 'use', 'drivers', 'cover', 'breakdown'],
          http: {
            url: '/api/premium',
            method: 'POST',
            evaluateBodyExpressions: true,
            body: {
              carValue: 'carValue',
              kilometres: 'kilometres',
              use: 'use',
              cover: 'cover',
              breakdown: 'breakdown',
              drivers: 'drivers.length',
              claims: 'sum(drivers.map(driver => driver.claims.length))',
            },
          },
        },
      ],
    },
  ],
  // The page turns `persist` on, with a key for each quote.
  version: 2,
  migrations: [
    {
      to: 2,
      rename: { registration: 'plate', 'drivers.*.birthday': 'drivers.*.born' },
      migrate: ({ miles, ...draft }) => ({
        ...draft,
        kilometres: typeof miles === 'number' ? Math.round(miles * 1.609344) : null,
      }),
    },
  ],
});

import { defineForm } from 'signal-forms-runtime/core';

/** A list on the server that is searched and paged there. `resolve` labels the choices of a loaded order. */
const remoteList = (url: string) => ({
  http: { url },
  items: 'items',
  total: 'total',
  label: 'name',
  value: 'id',
  search: { minLength: 0 },
  pageSize: 25,
  resolve: { http: { url, queryParams: { ids: "values.join(',')" } }, items: 'items' },
});

const euros = { currency: 'EUR', decimals: 2 };
const quarter = { xs: 6, sm: 3 };

export const purchaseOrder = defineForm({
  fields: [
    {
      key: 'supplier',
      type: 'autocomplete',
      label: 'Supplier',
      required: true,
      col: { xs: 12, sm: 8 },
      optionsFrom: { ...remoteList('/api/suppliers'), description: 'city' },
    },
    {
      key: 'country',
      type: 'select',
      label: 'Deliver to',
      required: true,
      value: 'DE',
      col: { xs: 12, sm: 4 },
      options: [
        { value: 'DE', label: 'Germany' },
        { value: 'FR', label: 'France' },
        { value: 'CH', label: 'Switzerland' },
      ],
    },
    {
      key: 'lines',
      type: 'array',
      label: 'Lines',
      rowKey: 'id',
      reorderable: true,
      duplicable: true,
      value: [{}],
      addButton: { label: 'Add a line' },
      validators: [
        ['minItems', 1],
        { type: 'unique', value: 'product', message: 'This product is on another line too.' },
      ],
      template: [
        {
          key: 'product',
          type: 'autocomplete',
          label: 'Product',
          required: true,
          optionsFrom: remoteList('/api/products'),
        },
        {
          key: 'quantity',
          type: 'number',
          label: 'Quantity',
          required: true,
          min: 1,
          value: 1,
          validators: ['integer'],
          col: quarter,
        },
        {
          key: 'unitPrice',
          type: 'number',
          label: 'Unit price',
          required: true,
          min: 0,
          props: euros,
          col: quarter,
          logic: [
            {
              type: 'derivation',
              expression: 'selected(product).price',
              stopOnUserOverride: true,
              reEngageOnDependencyChange: true,
              onLoad: 'keep',
            },
          ],
        },
        {
          key: 'discount',
          type: 'number',
          label: 'Discount',
          min: 0,
          max: 100,
          props: { suffix: '%' },
          col: quarter,
          validators: [{ type: 'max', value: 20, severity: 'warning', message: 'Over 20% is unusual.' }],
        },
        {
          key: 'lineTotal',
          type: 'number',
          label: 'Line total',
          readonly: true,
          props: euros,
          col: quarter,
          derivation: 'round(quantity * unitPrice * (100 - (discount ?? 0)) * 0.01, 2)',
        },
        {
          type: 'section',
          label: 'Deliveries: {{ formatNumber(sum(deliveries.map(d => d.units))) }} of {{ formatNumber(quantity) }}',
          props: { expanded: false },
          fields: [
            {
              key: 'deliveries',
              type: 'array',
              label: 'Deliveries',
              layout: 'table',
              value: [{}],
              addButton: { label: 'Add a delivery' },
              validators: [
                {
                  type: 'custom',
                  kind: 'deliverySum',
                  expression: 'sum(deliveries.map(d => d.units)) === quantity',
                  errorParams: { quantity: 'formatNumber(quantity)' },
                  message: 'The deliveries must add up to {{quantity}}.',
                },
              ],
              template: [
                { key: 'date', type: 'datepicker', label: 'Date', required: true },
                { key: 'units', type: 'number', label: 'Units', required: true, min: 1, validators: ['integer'] },
              ],
            },
          ],
        },
      ],
    },
    {
      key: 'subtotal',
      type: 'number',
      label: 'Subtotal',
      readonly: true,
      props: euros,
      col: quarter,
      derivation: 'sum(lines.map(line => line.lineTotal))',
    },
    {
      key: 'taxRate',
      type: 'number',
      label: 'Tax rate',
      readonly: true,
      props: { suffix: '%' },
      col: quarter,
      logic: [
        {
          type: 'derivation',
          source: 'http',
          dependsOn: ['country'],
          http: { url: '/api/tax-rates/:country', params: { country: 'country' } },
          responseExpression: 'response.percent',
        },
      ],
    },
    {
      key: 'tax',
      type: 'number',
      label: 'Tax',
      readonly: true,
      derivation: 'round(subtotal * taxRate * 0.01, 2)',
      props: euros,
      col: quarter,
    },
    {
      key: 'total',
      type: 'number',
      label: 'Total',
      readonly: true,
      derivation: 'subtotal + tax',
      props: euros,
      col: quarter,
    },
    {
      key: 'approver',
      type: 'select',
      label: 'Approver',
      required: 'total > externalData.approvalLimit',
      options: ['Head of purchasing', 'Finance director', 'Plant manager'],
      props: { hint: 'Needed above €{{ formatNumber(externalData.approvalLimit) }}' },
    },
    { type: 'submit', label: 'Save' },
  ],
});

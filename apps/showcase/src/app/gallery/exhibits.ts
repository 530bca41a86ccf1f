import type { FieldConfig } from 'signal-forms-runtime';
import type { Exhibit } from './exhibit';
import { questions, tabs } from './survey-exhibits';

const half = { xs: 12, sm: 6 };

const text: Exhibit = {
  title: 'Text',
  fields: [
    { key: 'name', type: 'input', label: 'Full name', col: half, props: { autocomplete: 'name' } },
    { key: 'email', type: 'input', label: 'E-mail', col: half, email: true, props: { type: 'email', icon: 'mail' } },
    {
      key: 'password',
      type: 'input',
      label: 'Passphrase',
      col: half,
      minLength: 8,
      props: { type: 'password', hint: 'Eight characters or more' },
    },
    {
      key: 'search',
      type: 'input',
      label: 'Search',
      col: half,
      props: { type: 'search', icon: 'search', clearable: true },
    },
    {
      key: 'phone',
      type: 'input',
      label: 'Phone',
      col: half,
      mask: '(000) 000-0000',
      placeholder: '(555) 010-0199',
      props: { type: 'tel' },
    },
    {
      key: 'voucher',
      type: 'input',
      label: 'Voucher',
      col: half,
      derivation: 'voucher.toUpperCase()',
      props: { hint: 'Turns to capitals as you type' },
    },
    {
      key: 'site',
      type: 'input',
      label: 'Site',
      props: { suffix: '.example' },
      addons: [{ slot: 'suffix', type: 'mat-button', preset: 'copy' }],
    },
    {
      key: 'about',
      type: 'textarea',
      label: 'About you',
      maxLength: 200,
      props: { counter: true, rows: 2, hint: 'The box grows with the text' },
    },
  ],
  sample: {
    name: 'Sample Person',
    email: 'sample@example.com',
    password: 'correct horse',
    search: 'desk lamps',
    phone: '5550100199',
    voucher: 'SPRING',
    site: 'my-shop',
    about: 'Sells lamps, and mends old ones.',
  },
};

const numbers: Exhibit = {
  title: 'Numbers, dates and times',
  fields: [
    { key: 'price', type: 'number', label: 'Price', col: half, min: 0, props: { currency: 'EUR' } },
    {
      key: 'discount',
      type: 'number',
      label: 'Discount',
      col: half,
      min: 0,
      max: 100,
      props: { step: 5, suffix: '%' },
      validators: [{ type: 'max', value: 20, severity: 'warning', message: 'More than 20% needs approval' }],
    },
    { key: 'ordered', type: 'datepicker', label: 'Ordered on', col: half },
    {
      key: 'delivered',
      type: 'datepicker',
      label: 'Delivered on',
      col: half,
      validators: [{ type: 'minDate', expression: 'ordered' }],
      props: { hint: 'Not before the order' },
    },
    { key: 'stay', type: 'daterange', label: 'Stay', col: { xs: 12, sm: 7 } },
    { key: 'arrival', type: 'time', label: 'Arrival', col: { xs: 12, sm: 5 } },
    { key: 'volume', type: 'slider', label: 'Volume', maxValue: 10, props: { thumbLabel: true, tickInterval: 1 } },
  ],
  sample: {
    price: 1234.5,
    discount: 25,
    ordered: '2027-03-09',
    delivered: '2027-03-12',
    stay: { start: '2027-07-01', end: '2027-07-14' },
    arrival: '14:30',
    volume: 7,
  },
};

const lists: Exhibit = {
  title: 'Lists',
  fields: [
    {
      key: 'shipping',
      type: 'select',
      label: 'Shipping',
      col: half,
      props: { clearable: true },
      options: [
        { value: 'post', label: 'Post', description: 'Three to five days', icon: 'mail', group: 'Delivery' },
        { value: 'courier', label: 'Courier', description: 'Tomorrow', icon: 'local_shipping', group: 'Delivery' },
        {
          value: 'drone',
          label: 'Drone',
          description: 'Not in your area',
          icon: 'flight',
          group: 'Delivery',
          disabled: true,
        },
        { value: 'shop', label: 'Shop', description: 'Ready in an hour', icon: 'store', group: 'Collection' },
      ],
    },
    {
      key: 'colours',
      type: 'select',
      label: 'Colours',
      col: half,
      props: { multiple: true },
      options: [
        { value: 'red', label: 'Red', color: '#d33' },
        { value: 'green', label: 'Green', color: '#2a7' },
        { value: 'blue', label: 'Blue', color: '#37d' },
      ],
    },
    {
      key: 'city',
      type: 'autocomplete',
      label: 'City',
      col: half,
      options: ['Besançon', 'Kraków', 'Málaga', 'Malmö', 'São Paulo', 'Zürich'],
      props: { hint: 'Case and accents do not matter' },
    },
    {
      key: 'seat',
      type: 'select',
      label: 'Seat',
      col: half,
      options: Array.from({ length: 10_000 }, (_, index) => ({ value: index + 1, label: `Seat ${index + 1}` })),
      props: { hint: '10,000 options' },
    },
    {
      key: 'supplier',
      type: 'autocomplete',
      label: 'Supplier',
      props: { hint: 'Searched and paged by the server', clearable: true },
      optionsFrom: {
        http: { url: '/api/suppliers', queryParams: { search: 'search', page: 'page', pageSize: '25' } },
        resolve: { http: { url: '/api/suppliers', queryParams: { ids: "values.join(',')" } }, items: 'items' },
        items: 'items',
        total: 'total',
        label: 'name',
        description: 'city',
        value: 'id',
        search: {},
        pageSize: 25,
      },
    },
    {
      key: 'languages',
      type: 'autocomplete',
      label: 'Languages',
      options: ['Arabic', 'Dutch', 'English', 'French', 'German', 'Japanese'],
      props: { multiple: true },
    },
    { key: 'tags', type: 'chips', label: 'Tags', props: { hint: 'Enter or a comma ends a tag' } },
  ],
  sample: {
    shipping: 'courier',
    colours: ['red', 'blue'],
    city: 'Málaga',
    seat: 5000,
    supplier: 4242,
    languages: ['English', 'German'],
    tags: ['fragile', 'gift'],
  },
};

const choices: Exhibit = {
  title: 'Choices in view',
  fields: [
    {
      key: 'size',
      type: 'radio',
      label: 'Size',
      options: ['Small', 'Medium', 'Large'],
      props: { optionLayout: 'row', clearable: true },
    },
    {
      key: 'plan',
      type: 'radio',
      label: 'Billing',
      col: half,
      options: [
        { value: 'monthly', label: 'Monthly', description: 'Cancel at any time' },
        { value: 'yearly', label: 'Yearly', description: 'Two months free' },
      ],
    },
    {
      key: 'extras',
      type: 'multi-checkbox',
      label: 'Extras',
      col: half,
      options: ['Gift wrap', 'Insurance', { value: 'engraving', label: 'Engraving', disabled: true }],
    },
    { key: 'news', type: 'toggle', label: 'Newsletter', props: { hint: 'One letter a month' } },
    {
      key: 'terms',
      type: 'checkbox',
      label: 'Terms',
      labelHtml: 'I accept the <a href="action:announce">terms of sale</a>',
    },
  ],
  sample: { size: 'Medium', plan: 'yearly', extras: ['Insurance'], news: true, terms: true },
};

const files: Exhibit = {
  title: 'Files',
  fields: [
    {
      key: 'photos',
      type: 'file',
      label: 'Photos',
      multiple: true,
      accept: 'image/*',
      validators: [['maxFileSize', '2 MB']],
      upload: { http: { url: '/api/uploads', method: 'POST' }, valueExpression: 'response.ref' },
      props: { hint: 'Images of up to 2 MB, sent at once' },
    },
    { key: 'contract', type: 'file', label: 'Contract', props: { hint: 'Kept until the form is submitted' } },
    { type: 'submit', label: 'Send files' },
  ],
  sample: { photos: [{ name: 'shop-front.jpg', size: 482_000, type: 'image/jpeg', ref: 'sample' }] },
};

const sections: Exhibit = {
  title: 'Sections, text and buttons',
  fields: [
    { type: 'error-summary', props: { headingLevel: 3 } },
    { type: 'text', label: 'Where should it go?', props: { elementType: 'h3' } },
    { type: 'html', labelHtml: '<p>We deliver to <strong>{{ address.town || "your town" }}</strong> on weekdays.</p>' },
    {
      type: 'section',
      label: 'Delivery',
      props: { expanded: true, icon: 'local_shipping', headingLevel: 3 },
      fields: [
        {
          key: 'address',
          type: 'group',
          label: 'Address',
          fields: [
            { key: 'postcode', type: 'input', label: 'Postcode', required: true, col: 4 },
            { key: 'town', type: 'input', label: 'Town', required: true, col: 8 },
          ],
        },
      ],
    },
    {
      type: 'section',
      label: 'Invoice',
      props: { expanded: false, icon: 'receipt_long', headingLevel: 3 },
      fields: [{ key: 'reference', type: 'input', label: 'Reference', required: true }],
    },
    { type: 'spacer', props: { divider: true } },
    {
      type: 'row',
      fields: [
        { type: 'submit', label: 'Save' },
        { type: 'button', label: 'Check stock', action: 'wait', props: { icon: 'inventory_2' } },
      ],
    },
  ],
  sample: { address: { postcode: '29001', town: 'Málaga' }, reference: 'PO-1042' },
};

const table: Exhibit = {
  title: 'Rows as a table',
  fields: [
    {
      key: 'lines',
      type: 'array',
      label: 'Order lines',
      layout: 'table',
      reorderable: true,
      duplicable: true,
      addButton: { label: 'Add line' },
      value: [{ item: 'Lamp' }, { item: 'Shade' }, { item: 'Bulb' }],
      template: [
        { key: 'item', type: 'input', label: 'Item' },
        { key: 'quantity', type: 'number', label: 'Quantity', min: 1, props: { decimals: 0 } },
        { key: 'unit', type: 'select', label: 'Unit', col: 2, options: ['Piece', 'Box'] },
      ],
    },
  ],
  sample: {
    lines: [
      { item: 'Lamp', quantity: 2, unit: 'Piece' },
      { item: 'Bulb', quantity: 12, unit: 'Box' },
    ],
  },
};

const cards: Exhibit = {
  title: 'Rows as cards',
  fields: [
    {
      key: 'guests',
      type: 'array',
      label: 'Guests',
      reorderable: true,
      duplicable: true,
      props: { rowLabel: 'Guest' },
      addButton: { label: 'Add guest' },
      value: [{}],
      template: [
        { key: 'name', type: 'input', label: 'Guest name', col: 7 },
        { key: 'meal', type: 'select', label: 'Meal', col: 5, options: ['Fish', 'Meat', 'Vegan'] },
      ],
    },
    { type: 'spacer' },
    {
      key: 'songs',
      type: 'array',
      label: 'Songs',
      addButton: { label: 'Add song' },
      value: [''],
      template: { key: 'song', type: 'input', label: 'Song' },
    },
  ],
  sample: {
    guests: [
      { name: 'First guest', meal: 'Fish' },
      { name: 'Second guest', meal: 'Vegan' },
    ],
    songs: ['Greensleeves'],
  },
};

const turn: readonly FieldConfig[] = [{ type: 'previous' }, { type: 'next' }];

const pages: Exhibit = {
  title: 'Pages and review',
  fields: [
    {
      type: 'page',
      label: 'Team',
      props: { headingLevel: 3 },
      fields: [
        { key: 'team', type: 'input', label: 'Team name', required: true },
        { type: 'next', props: { align: 'end' } },
      ],
    },
    {
      type: 'page',
      label: 'Event',
      props: { headingLevel: 3 },
      fields: [
        {
          key: 'distance',
          type: 'radio',
          label: 'Distance',
          required: true,
          options: ['5 km', '10 km'],
          props: { optionLayout: 'row' },
        },
        { key: 'shirts', type: 'checkbox', label: 'We want shirts' },
        ...turn,
      ],
    },
    {
      type: 'page',
      label: 'Review',
      props: { headingLevel: 3 },
      fields: [{ type: 'review', props: { headingLevel: 4 } }, turn[0], { type: 'submit', label: 'Sign up' }],
    },
  ],
  sample: { team: 'Night owls', distance: '10 km', shirts: true },
};

/** The gallery's two columns. */
export const EXHIBITS: readonly (readonly Exhibit[])[] = [
  [text, lists, files, table, pages, tabs],
  [numbers, choices, sections, cards, questions],
];

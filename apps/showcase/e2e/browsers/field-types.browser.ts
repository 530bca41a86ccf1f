import { expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { Key } from 'selenium-webdriver';
import { OUTLINES } from '../../../../libs/signal-forms-runtime/core/features/outlines';
import { Part } from './part';
import { KITS, test } from './tab';

interface Entry {
  /** What its config has besides a key, a type and a label. */
  readonly config?: object;
  enter(field: Part): Promise<unknown>;
  readonly value: unknown;
}

const options = ['Red', 'Green', 'Blue'];
const input = (key: string) => ({ key, type: 'input', label: key });
const typed = (text: string, value: unknown, config?: object): Entry => ({
  config,
  enter: (field) => field.box().fill(text),
  value,
});
const clicked = (css: string, name: string | undefined, value: unknown, config?: object): Entry => ({
  config,
  enter: (field) => field.find(css, name).click(),
  value,
});

function fileNamed(name: string): string {
  const path = test.info().outputPath(name);
  writeFileSync(path, name);
  return path;
}

/** How a person gives each type a value. The type is also the field's key. */
const ENTRIES: Record<string, Entry> = {
  input: typed('555x0100199', '(555) 010-0199', { mask: '(000) 000-0000' }),
  textarea: typed(`One${Key.ENTER}two`, 'One\ntwo'),
  number: typed('1,234.5', 1234.5),
  slider: { config: { maxValue: 10 }, enter: (field) => field.box().type(Key.END, Key.ARROW_LEFT), value: 9 },
  checkbox: clicked('input', undefined, true),
  toggle: clicked('[role=switch]', undefined, true),
  select: { config: { options }, enter: (field) => field.box().choose('Green'), value: 'Green' },
  radio: clicked('input', 'Blue', 'Blue', { options }),
  'multi-checkbox': clicked('input', 'Red', ['Red'], { options }),
  autocomplete: {
    config: { options },
    enter: (field) =>
      field
        .box()
        .type('gr')
        .then(() => field.takeOption('Green')),
    value: 'Green',
  },
  chips: typed(`a,b${Key.ENTER}`, ['a', 'b']),
  datepicker: typed('3/9/2027', '2027-03-09'),
  daterange: typed('7/1/2027 - 7/3/2027', { start: '2027-07-01', end: '2027-07-03' }),
  time: typed('2:30 pm', '14:30'),
  datetime: {
    enter: (field) =>
      field
        .box()
        .fill('3/9/2026')
        .then(() => field.box('Time').fill('2:30 pm')),
    value: expect.stringMatching(/^2026-03-09T14:30:00/),
  },
  rating: clicked('label:has([aria-label="3 of 5"])', undefined, 3),
  ranking: clicked('button', 'Move down: Red', ['Green', 'Red', 'Blue'], { options }),
  matrix: clicked('input', 'Green', { walls: 'Green' }, { options, questions: [{ key: 'walls', label: 'Walls' }] }),
  signature: {
    async enter(field) {
      const pad = field.find('canvas');
      await pad.evaluate((canvas) => canvas.scrollIntoView({ block: 'center' }));
      const origin = await pad.element();
      const at = (x: number, y: number) => ({ origin, x, y, duration: 30 });
      await field.driver.actions().move(at(-60, 0)).press().move(at(0, 20)).move(at(60, -20)).release().perform();
    },
    value: expect.stringMatching(/^data:image\/png;base64,/),
  },
  file: {
    config: { multiple: true },
    async enter(field) {
      for (const name of ['first.txt', 'second.txt']) {
        await field.box().type(fileNamed(name));
        await field.find('bdi', name).element();
      }
    },
    value: ['(the file first.txt)', '(the file second.txt)'],
  },
  hidden: { config: { label: undefined, derivation: 'number * 2' }, enter: async () => undefined, value: 2469 },
  group: typed('Malmö', { town: 'Malmö' }, { fields: [input('town')] }),
  array: {
    config: { template: input('song'), addButton: { label: 'Add' } },
    // The button stands beside the array.
    enter: (field) =>
      new Part(field.driver)
        .button('Add')
        .click()
        .then(() => field.box().fill('Greensleeves')),
    value: ['Greensleeves'],
  },
};

/** Each of these is pressed once, on the rows a, b and c. */
const ROW_BUTTONS = [
  { type: 'pop-array-item' },
  { type: 'shift-array-item' },
  { type: 'add-array-item', template: { ...input('row'), value: 'added' } },
  { type: 'prepend-array-item', template: { ...input('row'), value: 'first' } },
  { type: 'insert-array-item', index: 1, template: { ...input('row'), value: 'second' } },
  { type: 'remove-array-item' },
];

const WITH_VALUES = Object.entries(ENTRIES).map(([type, { config }]) => {
  return { key: type, type, label: `A ${type}`, className: `the-${type}`, ...config };
});

const WITHOUT_VALUES = [
  {
    type: 'page',
    label: 'Layouts',
    fields: [
      { type: 'error-summary' },
      { type: 'text', label: 'Plain words' },
      { type: 'html', labelHtml: '<b>Bold words</b>' },
      { type: 'spacer' },
      { type: 'row', fields: [{ type: 'container', fields: [{ ...input('kind'), required: true }] }] },
      { type: 'variant', by: 'kind', cases: { x: [input('inCase')] } },
      { type: 'section', label: 'Folded', props: { expanded: false }, fields: [input('inSection')] },
      {
        type: 'tabs',
        fields: ['One', 'Two'].map((label) => ({ type: 'tab', label, fields: [input(`inTab${label}`)] })),
      },
      { type: 'next', label: 'Next' },
    ],
  },
  {
    type: 'page',
    label: 'Rows',
    fields: [
      { key: 'rows', type: 'array', value: ['a', 'b', 'c'], template: input('row') },
      ...ROW_BUTTONS.map((button) => ({ ...button, label: button.type, arrayKey: 'rows' })),
      { type: 'review' },
      { type: 'save-status' },
      { type: 'previous', label: 'Back' },
      { type: 'button', label: 'Nothing' },
      { type: 'submit', label: 'Send' },
    ],
  },
];

test('no built-in type is left out', () => {
  const drawn = JSON.stringify([WITH_VALUES, WITHOUT_VALUES]);
  const types = OUTLINES.flatMap((outline) => ('types' in outline ? outline.types : []));
  // Those in camel case are other spellings.
  const dashed = (type: string) => type.replace(/[A-Z]/g, '-$&').toLowerCase();
  expect(types.filter((type) => !drawn.includes(`"type":"${dashed(type)}"`))).toEqual([]);
});

for (const kit of KITS) {
  test(`each type takes a value: ${kit}`, async ({ tab }) => {
    await tab.play({ fields: WITH_VALUES }, kit);
    for (const [type, entry] of Object.entries(ENTRIES))
      await test.step(type, () => entry.enter(tab.form.find(`.the-${type}`)));
    const values = Object.fromEntries(Object.entries(ENTRIES).map(([type, { value }]) => [type, value]));
    await expect.poll(() => tab.json('Draft')).toEqual(values);
  });

  test(`layouts, texts and buttons work: ${kit}`, async ({ tab }) => {
    const { form } = tab;
    await tab.play({ fields: WITHOUT_VALUES }, kit);
    await form.find('p', 'Plain words').element();
    await form.find('b', 'Bold words').element();
    // The types inside a layout load after it, and push the buttons down.
    for (const label of ['kind', 'inTabOne']) await form.box(label).element();
    await form.button('Next').click();
    await form.find('a', 'kind is required').click();
    await form.box('kind').fill('x');
    await form.box('inCase').fill('case');
    await form.find('.sfm-section-head, .sfh-section-head').click();
    await form.box('inSection').fill('section');
    await form.find('[role=tab]', 'Two').click();
    await form.box('inTabTwo').fill('tab');
    await form.button('Next').click();
    await form.box('row').element();
    await form.find('dd', 'section').element();
    await form.button('Back').click();
    await form.button('Next').click();
    for (const { type } of ROW_BUTTONS) await form.button(type).click();
    await form.find('dd', 'section').element();
    await form.button('Nothing').click();
    await form.button('Send').click();
    await tab.find('[role=tab]', 'Submitted').click();
    await expect
      .poll(() => tab.json('Submitted value'))
      .toEqual({
        kind: 'x',
        inCase: 'case',
        inSection: 'section',
        inTabOne: '',
        inTabTwo: 'tab',
        rows: ['first', 'second', 'b'],
      });
  });
}

import { readdirSync } from 'node:fs';
import { withHtmlRadio } from 'signal-forms-html/radio';
import { describe, expect, it } from 'vitest';
import { draw } from './draw';

const control = (type, more = {}) => ({ key: 'a', type, label: 'Shown', required: true, ...more });
const choice = (type, more = {}) => control(type, { options: ['x', 'y'], ...more });
const unseen = { key: 'b', type: 'hidden', required: true };
const around = (type) => ({ key: 'a', type, label: 'Shown', fields: [unseen] });

/** By entry, fields that need nothing else. */
const FIELDS = {
  array: [control('array', { template: [unseen], value: [{}], reorderable: true, duplicable: true })],
  autocomplete: [choice('autocomplete'), choice('autocomplete', { multiple: true })],
  button: [{ type: 'submit' }],
  checkbox: [control('checkbox')],
  chips: [choice('chips', { value: ['x'] })],
  datepicker: [control('datepicker'), control('daterange')],
  datetime: [control('datetime')],
  'error-summary': [{ type: 'error-summary' }],
  file: [control('file')],
  group: [around('group')],
  html: [{ type: 'html', label: '<b>Shown</b>' }],
  input: [control('input'), control('input', { value: 'x', props: { counter: true, clearable: true } })],
  matrix: [choice('matrix', { questions: [{ key: 'q' }] })],
  'multi-checkbox': [choice('multi-checkbox')],
  number: [control('number', { props: { step: 1 } })],
  'other-choice': [choice('radio', { other: {}, value: 'typed' })],
  page: [around('page')],
  radio: [choice('radio')],
  ranking: [choice('ranking')],
  rating: [control('rating'), control('rating', { min: 0, max: 10 })],
  review: [{ type: 'review' }],
  'save-status': [{ type: 'save-status' }],
  section: [around('section')],
  select: [choice('select'), choice('select', { multiple: true })],
  signature: [control('signature')],
  slider: [control('slider')],
  spacer: [{ type: 'spacer' }],
  tabs: [{ type: 'tabs', fields: [around('tab')] }],
  text: [{ type: 'text', label: 'Shown' }],
  textarea: [control('textarea')],
  time: [control('time')],
  toggle: [control('toggle')],
};

describe('an entry that is provided alone', () => {
  const cases = Object.entries(FIELDS).flatMap(([entry, fields]) =>
    fields.flatMap((field) => ['edit', 'display'].map((mode) => ({ entry, field, mode }))),
  );

  it.each(cases)(
    '/$entry draws $field.type in $mode mode, and takes keys and clicks',
    async ({ entry, field, mode }) => {
      const [provide] = Object.values(await import(`../src/${entry}/index.ts`));
      const page = await draw(field.fields ? [field] : [field, unseen], {
        features: [provide(), ...(field.other ? [withHtmlRadio()] : [])],
        options: { mode },
      });
      expect(page.element.innerHTML).toContain('<sfh-');
      await page.form.submit(() => undefined);
      for (const target of page.all('input, textarea, select, button, summary')) {
        await page.press(target, 'ArrowDown');
        await page.click(target);
        expect(page.element.innerHTML, 'every word has its text').not.toMatch(/\bui\.\w/);
      }
      expect(page.reported).toEqual([]);
    },
  );

  it.each(['html', 'material'])('is tried for each type that the %s kit draws', (kit) => {
    const entries = readdirSync(`libs/signal-forms-${kit}/src`, { recursive: true })
      .flatMap((file) => /^(.+)\/index\.ts$/.exec(String(file))?.[1] ?? [])
      .filter((entry) => entry !== 'classes' && entry !== 'icon-registry');
    expect(Object.keys(FIELDS)).toEqual(entries.sort());
  });
});

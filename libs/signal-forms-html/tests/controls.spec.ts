import { LOCALE_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { describe, expect, it, vi } from 'vitest';
import { draw } from './draw';

it('tells when a select’s list opens and closes', async () => {
  const heard = [];
  const on = { open: () => heard.push('open'), close: () => heard.push('close') };
  const page = await draw([{ key: 'a', type: 'select', label: 'A', options: ['x', 'y'], on }]);
  await page.press(page.one('[role=combobox]'), 'ArrowDown');
  expect(heard).toEqual(['open']);
  await page.press(page.one('[role=combobox]'), 'Enter');
  expect([heard, page.form.value()]).toEqual([['open', 'close'], { a: 'x' }]);
});

describe('a native select', () => {
  const select = (more) => ({ key: 'a', type: 'select', label: 'A', ...more });
  const shown = (page) => page.one('select').selectedOptions[0].textContent.trim();

  it.each([
    ['numbers', [1, 2]],
    ['booleans', [true, false]],
    ['a number and the text of it', [1, '1']],
    ['objects', [{ id: 1 }, { id: 2 }]],
  ])('gives and shows values that are %s', async (_, [first, second]) => {
    const options = [
      { value: first, label: 'First' },
      { value: second, label: 'Second' },
    ];
    const page = await draw([select({ options })]);
    expect([shown(page), page.form.value().a]).toEqual(['', null]);
    await page.enter(page.one('select'), page.all('option').at(-1).value, 'change');
    expect([shown(page), page.form.value().a]).toEqual(['Second', second]);
    page.form.load({ a: first });
    await page.stable();
    expect(shown(page)).toBe('First');
    page.form.load({});
    await page.stable();
    expect(shown(page)).toBe('');
  });

  it('shows a stored choice that is no longer offered, and not the first option', async () => {
    const page = await draw([select({ options: ['S', 'M'] })], { value: { a: 'XXS' } });
    expect([shown(page), page.form.value().a]).toEqual(['XXS', 'XXS']);
    expect(page.texts('.sfh-warning')).toEqual(['XXS: No longer offered']);
  });

  it('can be emptied again if it is clearable', async () => {
    const page = await draw([select({ options: ['S'], value: 'S', props: { clearable: true } })]);
    await page.enter(page.one('select'), '', 'change');
    expect(page.form.value()).toEqual({ a: null });
  });
});

describe('the calendar', () => {
  async function open(more) {
    const page = await draw([{ key: 'a', type: 'datepicker', label: 'A', ...more }]);
    await page.click(page.button('Open calendar'));
    const active = () => page.one('td > [tabindex="0"]');
    return { ...page, active, key: (key, more) => page.press(active(), key, more) };
  }

  it('turns a month without skipping a short one', async () => {
    const page = await open({ value: '2028-01-31' });
    await page.key('PageDown');
    expect(page.active().ariaLabel).toBe('February 29, 2028');
    await page.key('PageUp', { shiftKey: true });
    await page.click(page.active());
    expect([page.form.value().a, page.one('dialog')]).toEqual(['2027-02-28', null]);
  });

  it('keeps to the limits', async () => {
    const page = await open({ value: '2027-03-10', validators: [['minDate', '2027-03-09']] });
    await page.key('ArrowUp');
    expect(page.active().ariaLabel).toBe('March 9, 2027');
    await page.click(page.button('March 8, 2027'));
    expect(page.form.value().a).toBe('2027-03-10');
    expect(page.button('Previous month').getAttribute('aria-disabled')).toBe('true');
  });

  it('jumps to a year, and leaves half a range out of the value', async () => {
    const value = { start: '2027-07-01', end: '2027-07-03' };
    const page = await open({ type: 'daterange', value });
    await page.enter(page.one('[aria-label=year]'), '1985', 'change');
    await page.click(page.button('July 4, 1985'));
    await page.key('Escape');
    expect([page.form.value().a, page.one('dialog')]).toEqual([value, null]);
  });
});

it.each([-5, 250, 0.5])('puts the knob of a slider at %d, which the default scale lacks', async (a) => {
  const page = await draw([{ key: 'a', type: 'slider', minValue: -9, maxValue: 300, step: 0.5 }], { value: { a } });
  expect(page.one('input').value).toBe(`${a}`);
});

it('leaves a stored number that is off the scale of its slider as it is', async () => {
  const page = await draw([{ key: 'a', type: 'slider', label: 'A', maxValue: 10 }], { value: { a: 25 } });
  expect([page.texts('.sfh-slider-value'), page.form.value().a, page.form.dirty()]).toEqual([['25'], 25, false]);
});

it('gives pages with no buttons of their own Back and Next', async () => {
  const step = (key) => ({ type: 'page', label: key, fields: [{ key, type: 'input', label: key, required: true }] });
  const page = await draw([step('one'), step('two')]);
  await page.click(page.button('Next'));
  await expect.poll(() => page.texts('.sfh-error')).toEqual(['one is required']);
  await page.enter(page.one('input'), 'x');
  await page.click(page.button('Next'));
  await expect.poll(() => page.texts('.sfh-turn button, [role=heading]')).toEqual(['two', 'Back']);
});

it('gives a row a heading, above those of the sections in it', async () => {
  const template = [{ type: 'section', label: 'Notes', fields: [{ key: 'note', type: 'input', label: 'Note' }] }];
  const page = await draw([{ key: 'a', type: 'array', rowLabel: 'Guest {{ arrayIndex + 1 }}', value: [{}], template }]);
  const headings = () => [2, 3].map((level) => page.texts(`[role=heading][aria-level="${level}"]:not([aria-hidden])`));
  await expect.poll(headings).toEqual([['Guest 1'], ['Notes']]);
});

it('adds to and removes a row that is itself a list', async () => {
  const inner = { type: 'array', key: 'line', template: { key: 'n', type: 'number', label: 'N' } };
  const page = await draw([{ key: 'grid', type: 'array', template: inner }], { value: { grid: [[1], [2]] } });
  await page.click(page.all('.sfh-link')[1]);
  expect(page.form.value().grid).toEqual([[1], [2, null]]);
  await page.click(page.one('sfh-card-row:has(sfh-array) > .sfh-actions > button'));
  expect(page.form.value().grid).toEqual([[2, null]]);
});

it("sanitizes a config's HTML, keeps it to the allowed origins, and leaves a person's text as text", async () => {
  const labelHtml = '<b onclick="x()">{{ name }}</b><script>x()</script><img src="https://other.example/a.png">';
  const page = await draw([
    { key: 'name', type: 'input', label: 'Name', labelHtml, value: '<i>Ann</i>' },
    { type: 'html', labelHtml },
  ]);
  expect(page.texts('b')).toEqual(['<i>Ann</i>', '<i>Ann</i>']);
  expect(page.all('script, i, [onclick], img[src]')).toEqual([]);
});

it('refuses a pasted column of numbers, which a browser would join into one', async () => {
  const page = await draw([{ key: 'a', type: 'number', label: 'A' }]);
  const paste = (text) =>
    page
      .one('input')
      .dispatchEvent(
        Object.assign(new Event('paste', { cancelable: true }), { clipboardData: { getData: () => text } }),
      );
  expect(paste('100\r\n')).toBe(true);
  expect(paste('100\r\n200\r\n')).toBe(false);
  expect([page.one('input').value, page.form.value().a, page.form.field('a').errors()[0].kind]).toEqual([
    '100\t200',
    null,
    'parse',
  ]);
});

it('offers a date in Kyrgyz in the form that it reads', async () => {
  const fields = ['datepicker', 'daterange', 'datetime'].map((type) => ({ key: type, type, label: 'A' }));
  TestBed.configureTestingModule({ providers: [{ provide: LOCALE_ID, useValue: 'ky' }] });
  const page = await draw(fields);
  expect(page.all('sfh-datepicker input').map(({ placeholder }) => placeholder)).toEqual([
    '31.12.2030',
    '24.12.2030 – 31.12.2030',
    '31.12.2030',
  ]);
});

describe('several answers in display mode', () => {
  const display = (field, a) =>
    draw([{ key: 'a', label: 'A', ...field }], { value: { a }, options: { mode: 'display' } });
  const names = ['Smith, Ann', 'Lee'];

  it.each([
    ['choices', { type: 'select', options: names, props: { multiple: true } }, names],
    ['chips', { type: 'chips' }, names],
    ['files', { type: 'file', multiple: true }, names.map((name) => ({ name, size: 1, type: 'text/plain' }))],
  ])('are a list if they are %s and one holds a comma', async (_, field, value) => {
    expect((await display(field, value)).texts('dd li')).toEqual(names);
  });

  it('share a line otherwise', async () => {
    expect((await display({ type: 'chips' }, ['Ann', 'Bo'])).texts('dd')).toEqual(['Ann, Bo']);
  });
});

describe('the last page of a wizard that draws its own buttons', () => {
  const send = { type: 'submit', label: 'Send' };
  const reset = { type: 'button', label: 'Reset', action: 'reset' };
  const text = { type: 'text', label: 'Text' };
  const pages = (fields) => [
    { type: 'page', fields: [{ key: 'a', type: 'input', label: 'A' }] },
    { type: 'page', fields },
  ];
  const order = (page) => page.texts('.sfh-button, .sfh-text');

  it.each([
    ['at its end', [text, send], ['Text', 'Back', 'Send']],
    ['before a text', [send, text], ['Back', 'Send', 'Text']],
    ['after another button', [text, reset, send], ['Text', 'Back', 'Reset', 'Send']],
    ['in a row', [text, { type: 'row', fields: [reset, send] }], ['Text', 'Back', 'Reset', 'Send']],
    ['among other fields', [text, { type: 'container', fields: [text, send] }], ['Text', 'Back', 'Text', 'Send']],
    ["after the config's own Back", [text, { type: 'previous' }, send], ['Text', 'Back', 'Send']],
  ])('has one Back, before a Send that stands %s', async (_, fields, expected) => {
    const page = await draw(pages(fields), {
      options: { initialPage: 1 },
      customFnConfig: { actions: { reset() {} } },
    });
    expect(order(page)).toEqual(expected);
    await page.click(page.button('Back'));
    await vi.waitFor(() => expect(order(page)).toEqual(['Next']));
  });

  it('has no Back in display mode', async () => {
    const page = await draw(pages([text, send]), { options: { mode: 'display' } });
    expect([page.texts('.sfh-text'), page.button('Back')]).toEqual([['Text'], undefined]);
  });
});

it('counts quick clicks on a button that stays under the pointer, and not on one whose text has changed', async () => {
  const page = await draw([
    { key: 'rows', type: 'array', template: { key: 'n', type: 'number', label: 'N' }, addButton: { label: 'More' } },
    { key: 'rank', type: 'ranking', label: 'Rank', options: ['a', 'b'] },
  ]);
  for (const button of [page.button('More'), page.one('sfh-ranking .sfh-link')]) {
    for (const detail of [1, 2]) {
      button.getBoundingClientRect = () => ({ x: 0, y: detail });
      for (const type of ['pointerdown', 'click'])
        button.dispatchEvent(new MouseEvent(type, { bubbles: true, detail }));
      await page.stable();
    }
  }
  expect(page.form.value()).toEqual({ rows: [null, null], rank: ['a', 'b'] });
});

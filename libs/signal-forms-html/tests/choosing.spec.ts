import { describe, expect, it, vi } from 'vitest';
import { draw } from './draw';

const PEOPLE = [
  { id: 1, name: 'Ann Lee' },
  { id: 2, name: 'Bo Chan' },
  { id: 3, name: 'Cy Diaz' },
];

it('a box that was ticked and put out again before the next render is shown as it is', async () => {
  const options = ['Walk', { value: 'None', exclusive: true }];
  const { all, form, stable } = await draw([{ key: 'sport', type: 'multi-checkbox', label: 'Sport', options }]);
  for (const box of all('input')) box.click();
  await stable();
  expect([form.value(), all('input').map((box) => box.checked)]).toEqual([{ sport: ['None'] }, [false, true]]);
});

/** A field whose server answers only when it is told to. Nothing here waits for stability, which an open request holds up. */
async function slow(field, value = undefined) {
  const open = [];
  const ask = ({ search, values }) =>
    new Promise((resolve, reject) =>
      open.push((fails) =>
        fails
          ? reject(new Error('down'))
          : resolve(PEOPLE.filter(({ id, name }) => (values ? values.includes(id) : name.includes(search)))),
      ),
    );
  const search = { minLength: 2, debounceMs: 0 };
  const optionsFrom = { fn: ask, label: 'name', value: 'id', search, resolve: { fn: ask } };
  const { options, ...rest } = field;
  const page = await draw([{ key: 'a', type: 'autocomplete', label: 'A', optionsFrom, ...rest }], { options });
  const answer = async (fails = false) => (await vi.waitUntil(() => open.shift(), { timeout: 30_000 }))(fails);
  if (value) page.form.load({ a: value });
  const box = page.one('input');
  return {
    ...page,
    box,
    open,
    answer,
    type(text) {
      box.focus();
      box.value = text;
      box.dispatchEvent(new Event('input', { bubbles: true }));
    },
    Tab: () => box.blur(),
    Enter: () => box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true })),
  };
}

describe('a name that is entered before the search has answered', () => {
  it.each(['Tab', 'Enter'])('replaces the old choice after %s, and a submit waits for it', async (key) => {
    const page = await slow({}, 1);
    await page.answer();
    await page.stable();
    page.type('Bo Chan');
    page[key]();
    const result = page.form.submit();
    expect([page.box.value, page.form.pending()]).toEqual(['Bo Chan', true]);
    await page.answer();
    expect(await result).toEqual({ ok: true, value: { a: 2 } });
    await page.stable();
    expect([page.box.value, page.box.ariaExpanded]).toEqual(['Bo Chan', 'false']);
  });

  it('is not called missing meanwhile, and is when nobody has that name', async () => {
    const page = await slow({ required: true });
    page.type('Bo');
    page.Tab();
    expect(page.form.field('a').shownErrors()).toEqual([]);
    await page.answer();
    await page.stable();
    expect([page.box.value, page.texts('.sfh-error')]).toEqual(['', ['A is required']]);
  });

  it('stays a search after Enter if it is only part of one', async () => {
    const page = await slow({});
    page.type('Bo');
    page.Enter();
    await page.answer();
    await page.stable();
    expect([page.box.value, page.form.value().a, page.texts('[role=option]')]).toEqual(['Bo', null, ['Bo Chan']]);
  });

  it('stops a submit while the search fails, and is chosen when that is tried again', async () => {
    const page = await slow({});
    page.type('Bo Chan');
    page.Tab();
    const result = page.form.submit();
    await page.answer(true);
    expect(await result).toMatchObject({ ok: false, errors: [{ kind: 'unavailable' }] });
    await page.stable();
    expect(page.box.value).toBe('Bo Chan');
    page.button('Try again').click();
    await page.answer();
    await page.stable();
    expect([page.form.value().a, page.form.valid()]).toEqual([2, true]);
  });

  it.each([
    ['a load', (page) => page.form.load({}), ''],
    ['a patch', (page) => page.form.patch({ a: null }), ''],
    ['more typing', (page) => page.type('B'), 'B'],
  ])('gives way to %s', async (_, overtake, text) => {
    const page = await slow({});
    page.type('Bo Chan');
    page.Tab();
    overtake(page);
    expect([page.box.value, page.form.value().a, page.form.pending()]).toEqual([text, null, false]);
  });

  it.each([
    [{ multiple: true }, [3, 2]],
    [{ type: 'chips' }, [3, 'Nobody', 2]],
  ])('is followed by others in a list (%o)', async (field, value) => {
    const page = await slow(field);
    for (const name of ['Cy Diaz', 'Nobody', 'Bo Chan']) {
      page.type(name);
      page.Enter();
    }
    const result = page.form.submit();
    await vi.waitUntil(() => (page.open.shift()?.(), !page.form.pending()), { timeout: 30_000 });
    expect([(await result).value, page.box.value]).toEqual([{ a: value }, '']);
  });
});

it.each([
  [{}, 2],
  [{ type: 'select' }, 2],
  [{ multiple: true }, [2]],
  [{ type: 'chips' }, [2]],
  [{ type: 'radio' }, 2],
  [{ type: 'multi-checkbox' }, [2]],
  [{ options: { mode: 'display' } }, 2],
])('shows no id while the label of a choice loads (%o)', async (field, value) => {
  const page = await slow(field, value);
  const shown = () => page.element.textContent + (page.one('[role=combobox]')?.value ?? '');
  await expect.poll(shown).toContain('Loading…');
  expect(shown()).not.toContain('2');
  await page.answer();
  await expect.poll(shown).toContain('Bo Chan');
});

describe('an option whose value is null', () => {
  const options = [
    { value: null, label: 'Nobody' },
    { value: 1, label: 'Team A' },
  ];
  const field = (type) => ({ key: 'a', type, label: 'A', options, value: 1, props: { clearable: true } });

  it('is shown in an autocomplete, with nothing to clear', async () => {
    const page = await draw([field('autocomplete')]);
    await page.click(page.one('input'));
    await page.click(page.one('[role=option]'));
    expect([page.form.value().a, page.one('input').value, page.button('Clear')]).toEqual([null, 'Nobody', undefined]);
  });

  it.each([
    ['select', ':checked'],
    ['radio', ':checked + label'],
  ])('is shown in a %s', async (type, selector) => {
    const page = await draw([field(type)], { value: { a: null } });
    expect(page.texts(selector)).toEqual(['Nobody']);
  });

  it('is the answer in display mode', async () => {
    const page = await draw([field('select')], { value: { a: null }, options: { mode: 'display' } });
    expect(page.texts('dd')).toEqual(['Nobody']);
  });
});

describe('the order of a multiple choice', () => {
  const options = ['Mon', 'Tue', 'Wed', 'Thu'];
  async function tick(more, stored, ...labels) {
    const page = await draw([{ key: 'a', type: 'multi-checkbox', label: 'A', options, ...more }], {
      value: { a: stored },
    });
    for (const box of page.all('[role=combobox]')) await page.click(box);
    for (const label of labels)
      await page.click(page.all('label, [role=option]').find((each) => each.textContent.trim() === label));
    return page.form;
  }

  it.each([{}, { other: {} }, { type: 'select', multiple: true }, { type: 'autocomplete', multiple: true }])(
    'is as stored after unticking and ticking again (%o)',
    async (more) => {
      const stored = ['Wed', 'own', 'Mon', 'Tue'];
      const form = await tick(more, stored, 'Wed', 'Mon', 'Mon', 'Wed');
      expect([form.value().a, form.changes()]).toEqual([stored, {}]);
    },
  );

  it.each([
    [{}, ['Mon', 'Tue', 'Thu']],
    [{ type: 'select', multiple: true }, ['Mon', 'Tue', 'Thu']],
    [{ type: 'chips' }, ['Tue', 'Thu', 'Mon']],
  ])('follows the options for ticks, and the person for chips (%o)', async (more, value) => {
    expect((await tick(more, ['Tue'], 'Thu', 'Mon')).value().a).toEqual(value);
  });
});

describe('keys in a text box with a list', () => {
  const isTaken = (box, key, more = {}) =>
    !box.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...more }));
  async function opened(field) {
    const page = await draw([{ key: 'a', label: 'A', ...field }]);
    await page.click(page.one('input'));
    return { ...page, box: page.one('input') };
  }

  it.each([
    { type: 'time', value: '14:30' },
    { type: 'autocomplete', options: ['S', 'M'], value: 'M' },
  ])('Home, End and Shift edit the text of a $type', async (field) => {
    const { box } = await opened(field);
    expect(box.ariaExpanded).toBe('true');
    const keys = [['Home'], ['End'], ...['Home', 'End', 'ArrowUp'].map((key) => [key, { shiftKey: true }])];
    expect(keys.filter(([key, more]) => isTaken(box, key, more))).toEqual([]);
  });

  it.each([
    [[], [false]],
    [['red'], [true, false]],
  ])('Escape is left to a dialog unless it closes a list of %o', async (options, taken) => {
    const { box } = await opened({ type: 'chips', options });
    expect(taken.map(() => isTaken(box, 'Escape'))).toEqual(taken);
  });

  it.each(['chips', 'autocomplete', 'input'])('the Enter that ends a composition does nothing in %s', async (type) => {
    const page = await opened({ type, ...(type === 'autocomplete' && { options: ['山田'] }) });
    const submitted = vi.fn();
    page.form.on('validate', submitted);
    page.box.focus();
    await page.enter(page.box, '山');
    const before = page.form.value();
    await page.press(page.box, 'Enter', { isComposing: true });
    await page.press(page.box, 'Enter', { keyCode: 229 });
    expect([page.form.value(), submitted.mock.calls]).toEqual([before, []]);
  });
});

it.each([{ step: 5 }, { props: { step: 5 } }])('steps a number by the arrow keys (%o)', async (more) => {
  const page = await draw([{ key: 'a', type: 'number', label: 'A', value: 10, ...more }]);
  await page.press(page.one('input'), 'ArrowUp');
  await page.press(page.one('input'), 'ArrowUp', { isComposing: true });
  expect(page.form.value().a).toBe(15);
});

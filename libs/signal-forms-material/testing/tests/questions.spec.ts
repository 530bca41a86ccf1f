import {
  DatetimeHarness,
  InputHarness,
  MatrixHarness,
  MultiCheckboxHarness,
  RadioHarness,
  RankingHarness,
  RatingHarness,
  ReviewHarness,
  SelectHarness,
  SignatureHarness,
  TabsHarness,
} from 'signal-forms-material/testing';
import { describe, expect, it } from 'vitest';
import { draw } from './draw';

const PNG =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABAQAAAAA3bvkkAAAACklEQVR42mNgAAAAAgAB5Sfe/AAAAABJRU5ErkJggg==';
const questions = [
  { key: 'tea', label: 'Tea' },
  { key: 'milk', label: 'Milk', hidden: "tea === 'No'" },
];
const matrix = { key: 'likes', type: 'matrix', label: 'Likes', options: ['Yes', 'No'], questions };
const rating = { key: 'stars', type: 'rating', label: 'Stars' };
const ranking = { key: 'order', type: 'ranking', label: 'Order', options: ['A', 'B', 'C'] };
const signature = { key: 'signed', type: 'signature', label: 'Signature', required: true };

it('tabs count their errors, and a refused submit selects the first that has one', async () => {
  const box = (key) => ({ key, type: 'input', label: key, required: true });
  const fields = [
    { type: 'tab', label: 'Who', fields: [box('name')] },
    { type: 'tab', label: 'Where', fields: [box('street'), box('city')] },
  ];
  const { find, form } = await draw([{ type: 'tabs', label: 'Parts', fields }], { value: { name: 'Jo' } });
  const tabs = await find(TabsHarness, 'Parts');
  await form.submit(() => undefined);
  expect([await tabs.getTabs(), await tabs.getSelected()]).toEqual([['Who', 'Where 2 errors'], 'Where']);
  await (await find(InputHarness, 'city')).setText('Cork');
  await tabs.select('Who');
  expect([await tabs.getTabs(), await tabs.getSelected()]).toEqual([['Who', 'Where 1 error'], 'Who']);
});

it('a matrix takes an answer a question, and hides one', async () => {
  const { find, form } = await draw([matrix]);
  const likes = await find(MatrixHarness, 'Likes');
  await likes.choose('Milk', 'Yes');
  await likes.choose('Tea', 'No');
  expect([await likes.getQuestions(), form.activeValue()]).toEqual([['Tea'], { likes: { tea: 'No' } }]);
});

it.each([
  [['ArrowDown', 'ArrowDown'], 'BCA'],
  [['ArrowDown', 'End'], 'BCA'],
  [['End', 'ArrowUp'], 'BAC'],
])('keys that come faster than a ranking is drawn move the same item: %s', async (keys, order) => {
  const { element, form, stable } = await draw([ranking]);
  const down = element.querySelector('[aria-label="Move down: A"]');
  const press = (key) => down.dispatchEvent(new KeyboardEvent('keydown', { key }));
  keys.forEach(press);
  expect(form.value()).toEqual({ order: [...order] });
  await stable();
  press('Home');
  expect(form.value()).toEqual({ order: [...'ABC'] });
});

describe('a rating', () => {
  it('is chosen and cleared', async () => {
    const { find, form } = await draw([{ ...rating, min: 0, max: 2, props: { maxLabel: 'Best' } }]);
    const scale = await find(RatingHarness, 'Stars');
    expect(await scale.getSteps()).toEqual(['0 of 2', '1 of 2', '2 of 2: Best']);
    await scale.choose('0 of 2');
    expect(form.value()).toEqual({ stars: 0 });
    await scale.clear();
    expect([form.value(), await scale.getChosen()]).toEqual([{ stars: null }, '']);
  });

  it('shows a stored value that is on no step, and keeps it while read-only', async () => {
    const { find, form } = await draw([{ ...rating, readonly: true }], { value: { stars: 3.5 } });
    const stars = await find(RatingHarness);
    await stars.choose('1 of 5');
    expect([form.value(), await stars.getChosen()]).toEqual([{ stars: 3.5 }, '3.5 of 5']);
  });
});

it('a ranking is empty until it is moved or kept', async () => {
  const { find, form } = await draw([ranking]);
  const order = await find(RankingHarness, 'Order');
  expect([await order.isRanked(), form.value()]).toEqual([false, { order: [] }]);
  await order.move('C', -2);
  expect([await order.isRanked(), form.value()]).toEqual([true, { order: ['C', 'A', 'B'] }]);
  await order.keepOrClear();
  await order.keepOrClear();
  expect(form.value()).toEqual({ order: ['A', 'B', 'C'] });
});

it('a stored signature is shown until it is cleared', async () => {
  const { find, form } = await draw([signature], { value: { signed: PNG } });
  const pad = await find(SignatureHarness, 'Signature');
  expect(await pad.isSigned()).toBe(true);
  await pad.clear();
  await form.submit(() => undefined);
  expect([await pad.isSigned(), await pad.getErrors()]).toEqual([false, ['Signature is required']]);
});

it('a datetime offers both readings of an hour that comes twice', async () => {
  const options = { timeZone: 'Europe/Berlin' };
  const { find, form } = await draw([{ key: 'at', type: 'datetime', label: 'At' }], { options });
  const at = await find(DatetimeHarness, 'At');
  await (await at.getDate()).setText('10/25/2026');
  await (await at.getTime()).setText('2:30 am');
  await form.submit(() => undefined);
  expect(await at.getErrors()).toEqual([expect.stringContaining('comes twice')]);
  await at.chooseReading(/\+01:00/);
  expect(form.value()).toEqual({ at: '2026-10-25T02:30:00+01:00' });
});

describe('"other"', () => {
  const colour = { key: 'colour', label: 'Colour', options: ['Red', 'Blue'], other: {} };

  it.each([
    ['radio', RadioHarness],
    ['select', SelectHarness],
  ])('of a %s needs its text, which may start as an option does', async (type, harness) => {
    const { find, form } = await draw([{ ...colour, type }]);
    await (await find(harness, 'Colour')).choose('Other');
    await form.submit(() => undefined);
    const box = await find(InputHarness, 'Your answer');
    expect(await box.getErrors()).toEqual(['Type your answer']);
    await box.setText('Reddish');
    expect([form.valid(), form.value()]).toEqual([true, { colour: 'Reddish' }]);
  });

  it('shows a stored text in its box, and gives way to "none of these"', async () => {
    const options = ['Red', { value: 'none', label: 'None', exclusive: true }];
    const { find, form, element } = await draw([{ ...colour, type: 'multi-checkbox', options }], {
      value: { colour: ['Red', 'Teal'] },
    });
    expect(await (await find(InputHarness)).getText()).toBe('Teal');
    await (await find(MultiCheckboxHarness)).choose('None');
    expect([form.value(), element.querySelector('sfm-input')]).toEqual([{ colour: ['none'] }, null]);
  });
});

it('a review reads as the answers were given, with a signature as its picture', async () => {
  const drivers = {
    key: 'drivers',
    type: 'array',
    rowLabel: 'Driver {{ name }}',
    template: [{ key: 'name', type: 'input', label: 'Name' }],
  };
  const value = { likes: { tea: 'Yes' }, stars: 4, order: ['B', 'A', 'C'], signed: PNG, drivers: [{ name: 'Jo' }] };
  const { find, element } = await draw([matrix, rating, ranking, signature, drivers, { type: 'review' }], { value });
  expect(await (await find(ReviewHarness)).getAnswers()).toEqual([
    ['Tea', 'Yes'],
    ['Milk', 'Not answered'],
    ['Stars', '4 of 5'],
    ['Order', 'B, A, C'],
    ['Signature', 'Signed'],
    ['Name', 'Jo'],
  ]);
  const review = element.querySelector('sfm-review');
  expect([...review.querySelectorAll('ol > li')].map((item) => item.textContent)).toEqual(value.order);
  expect(review.querySelector('img').src).toBe(PNG);
  expect(review.textContent).toContain('Driver Jo');
  expect(review.textContent).not.toContain('base64');
});

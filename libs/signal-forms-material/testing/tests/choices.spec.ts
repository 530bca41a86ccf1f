import {
  AutocompleteHarness,
  CheckboxHarness,
  ChipsHarness,
  MultiCheckboxHarness,
  RadioHarness,
  SelectHarness,
  SliderHarness,
  ToggleHarness,
} from 'signal-forms-material/testing';
import { describe, expect, it, vi } from 'vitest';
import { draw } from './draw';

describe('select', () => {
  it.each([
    [{}, SelectHarness],
    [{ searchable: true }, AutocompleteHarness],
  ])('tells when its list opens and closes: %j', async (props, harness) => {
    const heard: string[] = [];
    const on = { open: () => heard.push('open'), close: () => heard.push('close') };
    const { find, form } = await draw([{ key: 'n', type: 'select', options: ['a', 'b'], props, on }]);
    const select = await find<SelectHarness | AutocompleteHarness>(harness);
    expect(heard).toEqual([]);
    await select.choose('b');
    expect([heard, form.value()]).toEqual([['open', 'close'], { n: 'b' }]);
  });

  it('matches object values by content, and clears', async () => {
    const options = [
      { value: { id: 1 }, label: 'One', description: 'The first' },
      { value: { id: 2 }, label: 'Two', group: 'Even' },
    ];
    const { find, form } = await draw(
      [{ key: 'n', type: 'select', label: 'Number', options, props: { clearable: true } }],
      { value: { n: { id: 2 } } },
    );
    const select = await find(SelectHarness, 'Number');
    expect([await select.getText(), await select.getOptions()]).toEqual(['Two', ['One', 'Two']]);
    await select.choose('One');
    expect(form.value()).toEqual({ n: { id: 1 } });
    await select.clear();
    expect(form.value()).toEqual({ n: null });
  });

  it('shows and keeps a loaded choice that is not among its options', async () => {
    const { find, form } = await draw(
      [{ key: 'tags', type: 'select', options: ['a', 'b'], props: { multiple: true } }],
      { value: { tags: ['old'] } },
    );
    const select = await find(SelectHarness);
    await select.choose('b');
    expect([await select.getText(), form.value()]).toEqual(['old, b', { tags: ['old', 'b'] }]);
  });

  it('keeps the stored order of its choices', async () => {
    const { find, form } = await draw([{ key: 'a', type: 'select', options: ['x', 'y', 'z'], multiple: true }], {
      value: { a: ['z', 'x'] },
    });
    const select = await find(SelectHarness);
    for (const label of ['y', 'z', 'z', 'y']) await select.choose(label);
    expect([form.value(), form.changes()]).toEqual([{ a: ['z', 'x'] }, {}]);
  });

  it.each([
    [{ value: 1 }, 'Nobody', null],
    [{ value: [1], multiple: true }, 'Nobody, Team A', [null, 1]],
  ])('shows an option whose value is null (%o)', async (more, text, a) => {
    const options = [
      { value: null, label: 'Nobody' },
      { value: 1, label: 'Team A' },
    ];
    const { find, form } = await draw([{ key: 'a', type: 'select', options, ...more }]);
    const select = await find(SelectHarness);
    await select.choose('Nobody');
    expect([await select.getText(), form.value()]).toEqual([text, { a }]);
  });

  it('shows its choice from a longer list, whose options it draws once it has the focus', async () => {
    const options = Array.from({ length: 50 }, (_, value) => ({ value, label: `Size ${value}` }));
    const { find, form } = await draw([{ key: 'size', type: 'select', options, value: 30 }]);
    const select = await find(SelectHarness);
    expect(await select.getText()).toBe('Size 30');
    expect(await select.getOptions()).toHaveLength(50);
    expect([await select.getText(), form.dirty()]).toEqual(['Size 30', false]);
    await select.choose('Size 7');
    expect(form.value()).toEqual({ size: 7 });
  });

  it('says that its options failed, and fetches them again', async () => {
    const sizes = vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue(['S', 'M']);
    const { find, form } = await draw([{ key: 'size', type: 'select', optionsFrom: { name: 'sizes' } }], {
      customFnConfig: { optionSources: { sizes } },
    });
    await form.settled();
    const select = await find(SelectHarness);
    expect(await select.getWarnings()).toEqual(['The options could not be loaded']);
    await select.retry();
    await form.settled();
    expect([await select.getOptions(), await select.getWarnings()]).toEqual([['S', 'M'], []]);
  });

  it('draws a screenful of 10,000 options, and stays searchable while few are found', async () => {
    const options = Array.from({ length: 10_000 }, (_, index) => `Seat ${index}`);
    const { find, form } = await draw([{ key: 'seat', type: 'select', options }]);
    const seat = await find(AutocompleteHarness);
    expect((await seat.getOptions()).length).toBeLessThan(25);
    await seat.setText('9999');
    await seat.choose('Seat 9999');
    expect([form.value(), await seat.getText()]).toEqual([{ seat: 'Seat 9999' }, 'Seat 9999']);
  });

  it('can be read and focused, but not opened, while it is read-only', async () => {
    const { find } = await draw([{ key: 'size', type: 'select', options: ['S', 'M'], value: 'M', readonly: true }]);
    const size = await find(AutocompleteHarness);
    expect([await size.getText(), await size.isDisabled(), await size.getOptions()]).toEqual(['M', false, []]);
  });
});

describe('autocomplete', () => {
  const city = { key: 'city', type: 'autocomplete', options: ['Málaga', 'Malmö', 'Zürich'], value: 'Zürich' };

  it('searches without regard to case and accents', async () => {
    const box = await (await draw([city])).find(AutocompleteHarness);
    await box.setText('MAL');
    expect(await box.getOptions()).toEqual(['Málaga', 'Malmö']);
    await box.setText('x');
    expect(await box.getStatus()).toBe('No options');
  });

  it.each([
    ['malaga', 'Málaga'],
    ['mal', 'Zürich'],
    ['', null],
  ])('left with the text "%s", holds %s', async (text, value) => {
    const { find, form } = await draw([city]);
    const box = await find(AutocompleteHarness);
    await box.setText(text);
    await box.blur();
    expect([form.value(), await box.getText()]).toEqual([{ city: value }, value ?? '']);
  });

  it('picks what was typed when Enter comes before the list is drawn again', async () => {
    const { element, form, stable } = await draw([city]);
    const box = element.querySelector('input')!;
    box.focus();
    for (const [text, value] of [
      ['malm', 'Malmö'],
      ['mö', 'Malmö'],
    ]) {
      box.value = text;
      box.dispatchEvent(new Event('input'));
      box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
      await stable();
      expect([form.value(), box.value]).toEqual([{ city: value }, value]);
    }
  });

  it('takes only its options when it is multiple', async () => {
    const { find, form } = await draw([{ ...city, value: ['Zürich'], props: { multiple: true } }]);
    const cities = await find(ChipsHarness);
    await cities.add('Paris');
    await cities.add('malm');
    expect(form.value()).toEqual({ city: ['Zürich', 'Malmö'] });
  });
});

it('makes chips at Enter, at a comma and on leaving, each once', async () => {
  const { find, form } = await draw([{ key: 'tags', type: 'chips', label: 'Tags' }]);
  const tags = await find(ChipsHarness, 'Tags');
  await tags.add('red');
  await tags.setText('green, red, blue');
  await tags.blur();
  expect([await tags.getChips(), await tags.getText()]).toEqual([['red', 'green', 'blue'], '']);
  await tags.remove('green');
  expect(form.value()).toEqual({ tags: ['red', 'blue'] });
});

it('tells a radio’s no from no answer', async () => {
  const options = [
    { value: true, label: 'Yes' },
    { value: false, label: 'No' },
  ];
  const { find, form } = await draw([
    { key: 'smokes', type: 'radio', label: 'Smokes', required: true, options, props: { clearable: true } },
  ]);
  const smokes = await find(RadioHarness, 'Smokes');
  expect([await smokes.getOptions(), await smokes.getChosen()]).toEqual([['Yes', 'No'], []]);
  await smokes.choose('No');
  expect([form.value(), await smokes.getChosen()]).toEqual([{ smokes: false }, ['No']]);
  await smokes.clear();
  expect([form.value(), await smokes.getChosen()]).toEqual([{ smokes: null }, []]);
});

it('checks a radio whose value is null', async () => {
  const { find, form } = await draw([
    { key: 'a', type: 'radio', options: [1, { value: null, label: 'None' }], value: 1 },
  ]);
  const radio = await find(RadioHarness);
  await radio.choose('None');
  expect([form.value(), await radio.getChosen()]).toEqual([{ a: null }, ['None']]);
});

it('adds to a checklist and takes from it', async () => {
  const { find, form } = await draw([{ key: 'days', type: 'multi-checkbox', options: ['Mon', 'Tue'], value: ['Mon'] }]);
  const days = await find(MultiCheckboxHarness, 'days');
  await days.choose('Tue');
  await days.choose('Mon');
  expect([form.value(), await days.getChosen()]).toEqual([{ days: ['Tue'] }, ['Tue']]);
});

describe.each([
  ['checkbox', CheckboxHarness],
  ['toggle', ToggleHarness],
] as const)('%s', (type, harness) => {
  it('answers yes, and puts meta on the native control', async () => {
    const { find, form, element } = await draw([{ key: 'ok', type, label: 'Fine', meta: { 'data-test': 'ok' } }]);
    const ok = await find<CheckboxHarness>(harness, 'Fine');
    await ok.toggle();
    expect([form.value(), await ok.isChecked()]).toEqual([{ ok: true }, true]);
    expect(element.querySelector('[data-test=ok]')?.matches('input, button')).toBe(true);
  });

  it('stays as it is while read-only', async () => {
    const ok = await (await draw([{ key: 'ok', type, readonly: true }])).find<CheckboxHarness>(harness);
    await ok.toggle();
    expect([await ok.isChecked(), await ok.isDisabled()]).toEqual([false, false]);
  });

  it('shows the value that a rule put back', async () => {
    const ok = await (await draw([{ key: 'ok', type, derivation: 'ok && false' }])).find<CheckboxHarness>(harness);
    await ok.toggle();
    expect(await ok.isChecked()).toBe(false);
  });
});

it('slides on the scale of its props', async () => {
  const { find, form } = await draw([
    { key: 'budget', type: 'slider', label: 'Budget', props: { min: 500, max: 2000, step: 100, suffix: ' €' } },
  ]);
  const budget = await find(SliderHarness, 'Budget');
  expect(await budget.getText()).toBe('500 €');
  await budget.setValue(1500);
  expect([form.value(), await budget.getText()]).toEqual([{ budget: 1500 }, '1,500 €']);
});

it.each([
  [{ multiple: true, props: { multiple: false } }, 'x'],
  [{ multiple: false, props: { multiple: true } }, ['x']],
])('draws a select as the engine reads it, where "multiple" is written twice (%#)', async (written, value) => {
  const { find, form } = await draw([{ key: 'a', type: 'select', options: ['x', 'y'], ...written }]);
  await (await find(SelectHarness)).choose('x');
  expect([form.value(), form.field('a').multiple(), form.errors()]).toEqual([{ a: value }, Array.isArray(value), []]);
});

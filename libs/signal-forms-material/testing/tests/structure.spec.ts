import {
  ArrayHarness,
  ButtonHarness,
  DisplayHarness,
  ErrorSummaryHarness,
  GroupHarness,
  InputHarness,
  ReviewHarness,
  SectionHarness,
  WizardHarness,
} from 'signal-forms-material/testing';
import type { FieldConfig } from 'signal-forms-runtime';
import { describe, expect, it, vi } from 'vitest';
import { draw } from './draw';

const name = { key: 'name', type: 'input', label: 'Name', required: true };

describe.each(['cards', 'table'] as const)('an array as %s', (layout) => {
  const people = {
    key: 'people',
    type: 'array',
    label: 'People',
    layout,
    reorderable: true,
    duplicable: true,
    template: [name],
  };
  const value = { people: [{ name: 'A' }, { name: 'B' }] };

  it('adds, duplicates, moves and removes rows', async () => {
    const { find, form } = await draw([people], { value });
    const array = await find(ArrayHarness, 'People');
    const [first, second] = await array.getRows();
    await first.duplicate();
    await second.moveUp();
    expect(await second.getLabel()).toBe('Row 2');
    await first.moveDown();
    await (await array.getRows())[2].remove();
    await (await find(ButtonHarness, 'Add')).press();
    await (await (await array.getRows())[2].getHarness(InputHarness)).setText('C');
    expect(form.value()).toEqual({ people: [{ name: 'B' }, { name: 'A' }, { name: 'C' }] });
    expect(await array.getColumns()).toEqual(layout === 'table' ? ['Name'] : []);
  });

  it('gives every element an id of its own', async () => {
    const { element } = await draw([people], { value });
    const ids = Array.from(element.querySelectorAll('[id]'), ({ id }) => id);
    expect(ids).toEqual([...new Set(ids)]);
  });

  it('keeps the rows of a nested array apart from its own', async () => {
    const pets = { key: 'pets', type: 'array', label: 'Pets', template: { key: 'pet', type: 'input' } };
    const { find, form } = await draw([{ ...people, template: [name, pets] }], {
      value: { people: [{ name: 'A', pets: ['cat', 'dog'] }] },
    });
    expect(await (await find(ArrayHarness, 'People')).getRows()).toHaveLength(1);
    await (await (await find(ArrayHarness, 'Pets')).getRows())[0].remove();
    expect(form.value()).toEqual({ people: [{ name: 'A', pets: ['dog'] }] });
  });
});

it('adds to and removes the lists of a list of lists', async () => {
  const template = { type: 'array', label: 'Inner', template: { type: 'input' } };
  const { find, form, element } = await draw([{ key: 'grid', type: 'array', label: 'Outer', template }], {
    value: { grid: [['a'], ['b']] },
  });
  await (await (await find(ArrayHarness, 'Outer')).getRows())[0].remove();
  element.querySelector<HTMLElement>('sfm-array-row .sfm-inner-add')?.click();
  expect(form.value()).toEqual({ grid: [['b', '']] });
});

it('drops a table’s column while it is hidden in every row', async () => {
  const template = [name, { key: 'why', type: 'input', label: 'Why', hidden: "name !== 'B'" }];
  const { find } = await draw([{ key: 'people', type: 'array', layout: 'table', template, value: [{}, {}] }]);
  const array = await find(ArrayHarness);
  expect(await array.getColumns()).toEqual(['Name']);
  await (await (await array.getRows())[1].getHarness(InputHarness)).setText('B');
  expect(await array.getColumns()).toEqual(['Name', 'Why']);
});

it('shows a group’s own error apart from those of its fields', async () => {
  const validators = [{ type: 'custom', expression: 'false', message: 'Not together' }];
  const { find, form } = await draw([{ key: 'who', type: 'group', label: 'Who', validators, fields: [name] }]);
  await form.submit();
  expect(await (await find(GroupHarness, 'Who')).getErrors()).toEqual(['Not together']);
});

it('counts errors on a section, and sums them up after a refused submit, with links that open it', async () => {
  const people = { key: 'people', type: 'array', template: [name], value: [{}], props: { rowLabel: 'Person' } };
  const { find } = await draw([
    { type: 'error-summary' },
    name,
    { type: 'section', label: 'More', props: { expanded: false }, fields: [people] },
    { type: 'submit' },
  ]);
  const [summary, section, first] = [
    await find(ErrorSummaryHarness),
    await find(SectionHarness, 'More'),
    await find(InputHarness),
  ];
  await first.focus();
  await first.blur();
  expect(await summary.getErrors()).toEqual([]);

  await (await find(ButtonHarness, 'Submit')).press();
  expect(await summary.getErrors()).toEqual(['Name is required', 'Person 1: Name is required']);
  expect([await section.getErrorCount(), await section.isOpen()]).toEqual(['1 error', false]);

  await summary.followLink(/Person 1/);
  expect(await section.isOpen()).toBe(true);
  await vi.waitFor(async () => expect(await (await section.getHarness(InputHarness)).isFocused()).toBe(true));
  await section.toggle();
  expect(await section.isOpen()).toBe(false);
});

describe('pages', () => {
  const pages: FieldConfig[] = [
    {
      type: 'page',
      label: 'You',
      fields: [
        { type: 'error-summary' },
        name,
        { key: 'pin', type: 'input', label: 'PIN', props: { type: 'password' } },
        { type: 'next' },
      ],
    },
    { type: 'page', label: 'Skipped', hidden: true, fields: [{ key: 'secret', type: 'input', label: 'Secret' }] },
    {
      type: 'page',
      fields: [
        { key: 'size', type: 'select', label: 'Size', options: [{ value: 'm', label: 'Medium' }] },
        { key: 'gift', type: 'checkbox', label: 'Gift' },
        { key: 'note', type: 'textarea', label: 'Note' },
      ],
    },
  ];
  const value = { name: 'Ann', pin: '1234', size: 'm' };
  const answers = [
    ['Name', 'Ann'],
    ['PIN', '••••••••'],
    ['Size', 'Medium'],
    ['Gift', 'No'],
    ['Note', 'Not answered'],
  ];

  it('steps over a hidden page, and not past an error', async () => {
    const { find, form } = await draw(pages);
    const wizard = await find(WizardHarness);
    await wizard.goTo(1);
    expect(await wizard.getSteps()).toEqual(['Step 1 of 2: You, 1 error', 'Step 2 of 2']);
    expect(await (await find(ErrorSummaryHarness)).getErrors()).toEqual(['Name is required']);
    await (await find(InputHarness, 'Name')).setText('Ann');
    await wizard.goTo(1);
    expect(form.wizard.index()).toBe(2);
  });

  it('reviews the answers, with a way back to each page', async () => {
    const { find, form } = await draw([...pages, { type: 'page', fields: [{ type: 'review' }] }], {
      value,
      options: { initialPage: 3 },
    });
    const review = await find(ReviewHarness);
    expect(await review.getAnswers()).toEqual(answers);
    await review.edit(1);
    expect(form.wizard.index()).toBe(2);
  });

  it('shows all pages as text, with no control, in display mode', async () => {
    const { loader, element } = await draw(pages, { value, options: { mode: 'display' } });
    const shown = await loader.getAllHarnesses(DisplayHarness);
    expect(await Promise.all(shown.map(async (each) => [await each.getLabel(), await each.getText()]))).toEqual(
      answers,
    );
    expect(await loader.getAllHarnesses(ButtonHarness)).toEqual([]);
    expect(element.querySelector('input, textarea, mat-select')).toBeNull();
  });
});

describe('answers that hold commas', () => {
  const options = ['Smith, Ann', 'Lee, Bo'];

  it('have a line each in display mode and in a review', async () => {
    const fields = [{ key: 'who', type: 'multi-checkbox', label: 'Who', options }, { type: 'review' }];
    const { find } = await draw(fields, { value: { who: options }, options: { mode: 'display' } });
    expect(await (await find(DisplayHarness)).getText()).toBe('Smith, Ann\nLee, Bo');
    expect(await (await find(ReviewHarness)).getAnswers()).toEqual([['Who', 'Smith, Ann\nLee, Bo']]);
  });

  it('have semicolons between them in a closed select', async () => {
    const select = { key: 'who', type: 'select', label: 'Who', options, props: { multiple: true } };
    const { element } = await draw([select], { value: { who: options } });
    await vi.waitFor(() => expect(element.querySelector('mat-select-trigger').textContent).toBe('Smith, Ann; Lee, Bo'));
  });
});

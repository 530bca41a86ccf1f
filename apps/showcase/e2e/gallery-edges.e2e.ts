import { expect } from '@playwright/test';
import { expectAccessible, test } from './checked-page';
import { laidOut } from './clipped-text';
import { box, button, formOn, jsonIn, playgroundLink } from './form-actions';

const CHOICES = ['select', 'autocomplete', 'radio', 'multi-checkbox'];
const CONTROLS = [...CHOICES, ...'input number textarea chips checkbox toggle slider datepicker time file'.split(' ')];
const keyOf = (type: string) => type.replace('-', '');

test('long labels, hints and options fit a phone', async ({ page }) => {
  const long = `A question that runs over several lines, with ${'Donaudampfschifffahrts'.repeat(3)} in it`;
  const fields = [
    ...CONTROLS.map((type) => ({
      key: keyOf(type),
      type,
      label: long,
      props: { hint: long },
      options: CHOICES.includes(type) ? [long, 'Short'] : undefined,
    })),
    { type: 'section', label: long, fields: [{ type: 'text', label: long }] },
    { type: 'submit', label: long },
  ];
  await page.setViewportSize({ width: 360, height: 800 });
  await page.goto(playgroundLink({ fields }));
  await expect(formOn(page).locator('.sf-field:visible')).toHaveCount(fields.length + 1);
  const tooWide = await formOn(page)
    .locator('.sf-field')
    .evaluateAll((hosts) =>
      hosts.filter((host) => host.scrollWidth > host.clientWidth + 16).map((host) => host.localName),
    );
  expect(tooWide).toEqual([]);
  await expectAccessible(page);
});

test('no key or click changes a read-only control, in the form or on screen', async ({ page }) => {
  const value = { select: 'a', radio: 'a', multicheckbox: ['a'], checkbox: false, toggle: true, slider: 40 };
  const fields = ['select', 'radio', 'multi-checkbox', 'checkbox', 'toggle', 'slider'].map((type) => ({
    key: keyOf(type),
    type,
    label: type,
    readonly: true,
    value: value[keyOf(type) as keyof typeof value],
    options: CHOICES.includes(type) ? ['a', 'b'] : undefined,
  }));
  await page.goto(playgroundLink({ fields }));
  const controls = formOn(page).locator('input, [role=switch]');
  await expect(controls).toHaveCount(8);
  const onScreen = () =>
    controls.evaluateAll((all: HTMLInputElement[]) => all.map((one) => [one.value, one.checked, one.ariaChecked]));
  const before = await onScreen();
  for (const control of await controls.all()) {
    await control.click({ force: true });
    for (const key of ['Space', 'ArrowDown']) await page.keyboard.press(key);
    await expect.poll(onScreen).toEqual(before);
  }
  expect(await jsonIn(page, 'Draft', 'Draft')).toEqual(value);
  await expectAccessible(page);
});

test('a day and a time are picked with the pointer, and a click beside the calendar closes it', async ({ page }) => {
  const fields = [
    { key: 'day', type: 'datepicker', label: 'Day', value: '2027-03-09' },
    { key: 'time', type: 'time', label: 'Time', props: { from: '09:00', to: '10:00' } },
  ];
  await page.goto(playgroundLink({ fields }));
  await button(page, 'Open calendar').click();
  await button(page, 'Next month').click();
  await button(page, 'April 14, 2027').click();
  await expect(box(page, 'Day')).toBeFocused();
  await button(page, 'Open calendar').click();
  await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
  await expect(button(page, 'April 14, 2027')).toBeFocused();
  // Material's backdrop takes clicks from the next frame on.
  await laidOut(page);
  await page.mouse.click(5, 5);
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.getByRole('combobox', { name: 'Time' }).click();
  await page.getByRole('option', { name: '9:30' }).click();
  await expect.poll(() => jsonIn(page, 'Draft', 'Draft')).toEqual({ day: '2027-04-14', time: '09:30' });
});

test('each row has one Remove button, whatever its type', async ({ page }) => {
  const group = {
    type: 'group',
    rowType: 'object',
    label: 'Pause',
    fields: [{ key: 'wait', type: 'number', label: 'Wait' }],
  };
  const fields = [
    {
      key: 'steps',
      type: 'array',
      value: [5, { wait: 2 }],
      template: { type: 'number', rowType: 'number', label: 'Step' },
    },
    { type: 'add-array-item', arrayKey: 'steps', template: group },
  ];
  await page.goto(playgroundLink({ fields }));
  await expect(formOn(page).getByLabel('Wait')).toBeVisible();
  const removers = formOn(page).getByRole('button', { name: 'Remove' });
  await expect(removers).toHaveCount(2);
  await removers.last().press('Enter');
  await expect.poll(() => jsonIn(page, 'Draft', 'Draft')).toEqual({ steps: [5] });
});

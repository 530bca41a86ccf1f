import { expect } from '@playwright/test';
import { test } from './tab';

test('find in page reaches a field far off screen, and shows it', async ({ tab }) => {
  const fields = Array.from({ length: 240 }, (_, n) => ({ key: `f${n}`, type: 'input', label: `Field f${n}` }));
  await tab.play({ fields }, 'html');
  await tab.form.box('Field f239').element();
  await tab.form.evaluate((form) => {
    getSelection()?.collapse(form);
    (window as unknown as { find(text: string): boolean }).find('Field f230');
  });
  // Firefox gives a selection no text until it has laid out what it had skipped, which is a frame later.
  const found = () =>
    tab.form.find('label', 'Field f230').evaluate((label) => {
      const { top, bottom } = label.getBoundingClientRect();
      const selection = getSelection() as Selection;
      return label.contains(selection.anchorNode) && top >= 0 && bottom <= innerHeight && String(selection);
    });
  await expect.poll(found).toBe('Field f230');
});

import { expect, type Page } from '@playwright/test';
import { test } from './checked-page';
import { playgroundLink } from './form-actions';

const input = (key: string, more = {}) => ({
  key,
  type: 'input',
  label: `Field ${key}`,
  props: { appearance: 'outline' },
  ...more,
});
const inputs = (count: number) => Array.from({ length: count }, (_, n) => input(`f${n}`));
const control = (page: Page, key: string) => page.getByRole('textbox', { name: `Field ${key}`, exact: true });

async function play(page: Page, fields: object[], count: number): Promise<void> {
  await page.goto(playgroundLink({ fields }));
  await expect(page.locator('sf-form input')).toHaveCount(count, { timeout: 40_000 });
}

/** Whether the browser is skipping the layout of the form's input at this index. */
function isSkipped(page: Page, index: number): Promise<boolean> {
  return page.evaluate(
    (at) => !document.querySelectorAll('sf-form input')[at].checkVisibility({ contentVisibilityAuto: true }),
    index,
  );
}

test.describe('a field far off screen', () => {
  test.beforeEach(async ({ page }) => {
    await play(page, [{ type: 'submit', label: 'Send' }, ...inputs(240), input('last', { required: true })], 241);
    await expect.poll(() => isSkipped(page, 240)).toBe(true);
  });

  test('is reached by the tab key, in order', async ({ page }) => {
    await page.locator('sf-form input').nth(60).focus();
    for (let step = 0; step < 70; step++) await page.keyboard.press('Tab');
    await expect(page.locator('sf-form input').nth(130)).toBeFocused();
    await expect(page.locator('sf-form input').nth(130)).toBeInViewport();
  });

  test('is focused and shown when it has the first error', async ({ page }) => {
    await page.locator('sf-form input').first().press('Enter');
    await expect(control(page, 'last')).toBeFocused();
    await page.evaluate(async () => {
      for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
    });
    await expect(control(page, 'last')).toBeInViewport();
  });

  test('is found by find in page', async ({ page }) => {
    const found = await page.evaluate(() => {
      const form = document.querySelector('sf-form') as HTMLElement;
      getSelection()?.collapse(form);
      (window as unknown as { find(text: string): boolean }).find('Field f230');
      return form.contains(getSelection()?.anchorNode ?? null) && String(getSelection());
    });
    expect(found).toBe('Field f230');
  });

  test('is laid out for printing', async ({ page }) => {
    await page.emulateMedia({ media: 'print' });
    await expect.poll(() => isSkipped(page, 240)).toBe(false);
  });

  test('belongs to the form for autofill, and takes its value', async ({ page }) => {
    const last = page.locator('sf-form .sf-field').last();
    await page.evaluate(() => {
      const control = Array.from((document.querySelector('sf-form form') as HTMLFormElement).elements).at(
        -1,
      ) as HTMLInputElement;
      control.value = 'filled';
      control.dispatchEvent(new Event('input', { bubbles: true }));
    });
    await expect(last).toHaveClass(/sf-valid/);
  });

  test('keeps the top of its floating label, which stands out of its block', { tag: '@material' }, async ({ page }) => {
    const block = page.locator('sf-block.sf-distant').last();
    await block.locator('input').first().fill('x');
    const label = block.locator('label').first();
    const isHit = () =>
      label.evaluate((element) => {
        element.scrollIntoView({ block: 'center' });
        const { left, top } = element.getBoundingClientRect();
        const standsOut = top + 1 < (element.closest('sf-block') as Element).getBoundingClientRect().top;
        return standsOut && document.elementsFromPoint(left + 4, top + 1).includes(element);
      });
    await expect.poll(isHit).toBe(true);
  });
});

test('columns go by the width of the form', async ({ page }) => {
  const row = { type: 'row', fields: [input('x'), input('y')] };
  await play(page, [input('a', { col: 6 }), input('b', { col: { xs: 6, md: 3 } }), row], 4);
  const sharesAt = (width: number) =>
    page.locator('sf-form').evaluate((form: HTMLElement, pixels) => {
      form.style.width = form.style.maxWidth = `${pixels}px`;
      const hosts = Array.from(
        form.querySelectorAll('input'),
        (control) => control.closest('.sf-field') as HTMLElement,
      );
      return hosts.map((host) => Math.round((host.offsetWidth / pixels) * 4) / 4);
    }, width);
  expect(await sharesAt(360)).toEqual([1, 0.5, 1, 1]);
  expect(await sharesAt(600)).toEqual([0.5, 0.5, 0.5, 0.5]);
  expect(await sharesAt(800)).toEqual([0.5, 0.25, 0.5, 0.5]);
});

test('a form has a width inside a parent that shrinks to fit', async ({ page }) => {
  await play(page, [input('a')], 1);
  const width = await page.locator('sf-form').evaluate((form: HTMLElement) => {
    form.style.width = 'fit-content';
    return form.offsetWidth;
  });
  expect(width).toBeGreaterThan(300);
});

import { expect, type Locator, type Page } from '@playwright/test';
import { test } from './checked-page';
import { clippedTexts, laidOut } from './clipped-text';
import { box, button, fill, formOn, part, playgroundLink, radio } from './form-actions';
import { openGallery } from './gallery-page';
import { fieldsSaying, LONG_TEXTS } from './long-texts';

const PHONES = [390, 360, 320];

test.use({ viewport: { width: 360, height: 800 } });

async function open(page: Page, address: string): Promise<void> {
  await page.goto(address);
  await formOn(page).locator('.sf-field').first().waitFor();
  await page.waitForLoadState('networkidle');
}

async function draw(page: Page, config: object): Promise<void> {
  await page.goto('about:blank');
  await open(page, playgroundLink(config));
}

async function expectWhole(page: Page, widths = PHONES): Promise<void> {
  const faults: string[] = [];
  for (const width of widths) {
    await page.setViewportSize({ width, height: 800 });
    faults.push(...(await clippedTexts(page)).map((fault) => `${width}px, ${fault}`));
  }
  expect.soft(faults, page.url().slice(0, 80)).toEqual([]);
}

async function openSections(page: Page): Promise<void> {
  const closed = formOn(page).locator('.sfm-section-head[aria-expanded=false], details:not([open]) > summary');
  await closed.evaluateAll((heads) => heads.forEach((head) => (head as HTMLElement).click()));
}

const rectOf = async (locator: Locator) => (await locator.boundingBox())!;

test.describe('no text is clipped on a phone', () => {
  const EXAMPLES = ['', 'customer', 'onboarding', 'clinical-visit', 'connector', 'rules'];
  for (const path of EXAMPLES) {
    test(`on /${path}`, async ({ page }) => {
      await open(page, `/${path}`);
      await openSections(page);
      await expectWhole(page);
    });
  }

  test('on /purchase-order', async ({ page }) => {
    await open(page, '/purchase-order');
    await openSections(page);
    await fill(page, { Date: '2028-08-28', Units: '1200', 'Unit price': '1234.5' });
    await expectWhole(page);
  });

  test('on /insurance', async ({ page }) => {
    await open(page, '/insurance');
    await fill(page, { 'Number plate': 'B AB 123', 'Value of the car': '20000', 'Distance a year': '10000' });
    await radio(page, 'Use', 'Private').check();
    await expectWhole(page);
    await button(page, 'Next').click();
    await fill(page, { Name: 'First driver', 'Date of birth': '1990-06-28', 'Licence date': '2008-07-28' });
    await button(page, 'Add a claim').click();
    await fill(page, { 'Date of the claim': '2024-08-28', Cost: '12900' });
    await expectWhole(page);
    for (const step of ['Cover', 'Review']) {
      await button(page, 'Next').click();
      await expect(page.locator('[aria-current=step]')).toContainText(step);
      await expectWhole(page);
    }
  });

  test('on /survey', async ({ page }) => {
    await open(page, '/survey');
    await expectWhole(page);
    // Its later pages, without the answers that lead to them.
    const config = await (await page.request.get('/forms/survey.json')).text();
    await draw(page, JSON.parse(config.replaceAll('"type": "page"', '"type": "container"')));
    await expectWhole(page);
  });

  for (const query of ['state=invalid', 'state=filled', 'state=filled&appearance=fill&locale=ar', 'state=display']) {
    test(`in the gallery, with ${query}`, async ({ page }) => {
      await openGallery(page, `?${query}`);
      await openSections(page);
      await expectWhole(page);
    });
  }

  for (const [name, text] of Object.entries(LONG_TEXTS)) {
    test(`in a field of any type with long texts ${name}`, async ({ page }) => {
      const isWord = !text.includes(' ');
      const options = { showErrors: 'always', dir: isWord ? 'rtl' : 'ltr' };
      await draw(page, {
        fields: fieldsSaying(text),
        options,
        defaultProps: { appearance: isWord ? 'fill' : 'outline' },
      });
      await expect(button(formOn(page), text).last()).toBeVisible();
      await expectWhole(page, [320, 700]);
    });
  }

  test('and the check finds what is', { tag: '@material' }, async ({ page }) => {
    await page.setContent(`
      <p style="width: 40px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis">A long label</p>
      <p style="width: 60px; height: 1lh; overflow: hidden">Two whole lines</p>
      <p style="width: 40px; overflow: auto; white-space: nowrap">This one scrolls</p>
      <input style="width: 40px" value="28/12/2027" /><select style="width: 60px"><option>A long option</select>
      <p style="width: 400px; margin: 0">Wide</p>`);
    expect(await clippedTexts(page)).toEqual([
      'cut at the side: A long label',
      'cut above or below: Two whole lines',
      'value is cut: 28/12/2027',
      'value is cut: A long option',
      'the page scrolls sideways: by 48px',
    ]);
  });
});

test('dates and times are whole in a table of any width, and in a narrow column', async ({ page }) => {
  const date = { key: 'on', type: 'datepicker', label: 'On', value: '2028-08-28' };
  const others = [
    { key: 'units', type: 'number', label: 'Units', value: 12, col: 8 },
    { key: 'stay', type: 'daterange', label: 'Stay', value: { start: '2028-08-20', end: '2028-08-28' } },
    { key: 'at', type: 'time', label: 'At', value: '22:30' },
  ];
  const tables = others.map((other) => ({
    key: other.key,
    type: 'array',
    layout: 'table',
    value: [{}],
    template: [date, other],
  }));
  await draw(page, { fields: [{ ...date, col: { xs: 6 } }, ...tables] });
  await expectWhole(page, [...PHONES, 420, 480, 620]);
  await expect(formOn(page).getByRole('table')).toHaveCount(3);
});

test('the focus does not change the height of a box with a long label', async ({ page }) => {
  const label = LONG_TEXTS['with spaces'];
  await draw(page, { fields: [{ key: 'a', type: 'input', label }] });
  const resting = await rectOf(formOn(page));
  await box(page, label).focus();
  await expectWhole(page, [360]);
  expect(Math.abs((await rectOf(formOn(page))).height - resting.height)).toBeLessThanOrEqual(1);
});

test('long options can be told apart in a list of any length, and once chosen', async ({ page }) => {
  const options = Array.from({ length: 300 }, (_, n) => (n % 3 ? `Depot ${n}` : `${'Far away '.repeat(8)}depot ${n}`));
  const last = `${LONG_TEXTS['without spaces']} 300`;
  const fields = [
    { key: 'a', type: 'autocomplete', label: 'Depot', options: [...options, last] },
    { key: 'b', type: 'select', label: 'Short list', options: [options[0], last] },
  ];
  await draw(page, { fields });
  const list = page.getByRole('listbox');
  async function expectLinesToAbut(): Promise<void> {
    await expectWhole(page, [360]);
    const lines = await list
      .getByRole('option')
      .evaluateAll((all) =>
        all.map((line) => ({ ...line.getBoundingClientRect().toJSON(), number: Number(line.ariaPosInSet) })),
      );
    const gaps = lines.flatMap((line, n) =>
      lines[n - 1]?.number === line.number - 1 ? line.top - lines[n - 1].bottom : [],
    );
    expect([gaps.length > 5, gaps.filter((gap) => Math.abs(gap) > 1)]).toEqual([true, []]);
  }

  await box(page, 'Depot').click();
  await expectLinesToAbut();
  await list.evaluate((element) => (element.scrollTop = 6000));
  await expectLinesToAbut();
  await page.keyboard.press('End');
  await expectLinesToAbut();
  await expect(list.getByRole('option', { name: last })).toBeInViewport({ ratio: 0.98 });
  await page.keyboard.press('Enter');
  await expect(formOn(page).getByText(last).first()).toBeVisible();
  await box(page, 'Short list').click();
  await expectWhole(page, [360]);
});

test('nine steps keep to one line, and fourteen make two of equal length', async ({ page }) => {
  const pages = Array.from({ length: 14 }, (_, n) => ({
    type: 'page',
    label: 'Confirmation',
    fields: [{ key: `more${n}`, type: 'checkbox', label: 'More' }],
    ...(n < 9 ? {} : { hidden: '!more0' }),
  }));
  await draw(page, { fields: pages });
  const steps = page.getByRole('list', { name: 'Steps' }).getByRole('button');
  async function stepsPerLine(width: number): Promise<number[]> {
    await expectWhole(page, [width]);
    const rects = await steps.evaluateAll((all) => all.map((step) => step.getBoundingClientRect().toJSON()));
    // Large enough to be hit, and with no label that is broken over lines.
    expect(rects.filter((rect) => rect.width < 24 || rect.height > 70)).toEqual([]);
    return [...new Set(rects.map(({ top }) => top))].map((top) => rects.filter((rect) => rect.top === top).length);
  }
  for (const width of [...PHONES, 800]) expect(await stepsPerLine(width)).toEqual([9]);
  await page.getByRole('checkbox', { name: 'More' }).check();
  await expect(steps).toHaveCount(14);
  expect(await stepsPerLine(360)).toEqual([7, 7]);
});

test('Back comes before Send, on one line and for the Tab key, and a success ends the count of errors', async ({
  page,
}) => {
  const name = { key: 'name', type: 'input', label: 'Name', required: true };
  await draw(page, {
    fields: [
      { type: 'page', fields: [{ type: 'text', label: 'Welcome' }] },
      { type: 'page', fields: [name, { type: 'submit', label: 'Send' }] },
    ],
  });
  await button(page, 'Next').click();
  await expect(button(page, 'Send')).toBeVisible();
  await box(page, 'Name').press('Tab');
  await expect(button(page, 'Back')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(button(page, 'Send')).toBeFocused();
  const [back, send] = [await rectOf(button(page, 'Back')), await rectOf(button(page, 'Send'))];
  expect([send.y - back.y, send.x > back.x + back.width]).toEqual([0, true]);

  await page.keyboard.press('Enter');
  await expect(page.locator('.sf-live')).toHaveText('There is 1 error to fix');
  await box(page, 'Name').fill('Ann');
  await button(page, 'Send').click();
  await expect(page.locator('.sf-live')).toBeEmpty();
});

test('a message is nearer to its own field than to the next label', async ({ page }) => {
  const types = ['input', 'select', 'datepicker', 'textarea', 'checkbox', 'toggle', 'radio', 'multi-checkbox', 'file'];
  const fields = ['Short', LONG_TEXTS['with spaces']].flatMap((hint, n) =>
    types.flatMap((type) => [
      {
        key: `${type}${n}`,
        type,
        label: 'Own',
        props: { hint },
        ...(/select|radio|multi/.test(type) && { options: ['Own'] }),
      },
      { key: `after-${type}${n}`, type: 'input', label: 'Following', value: 'Floats' },
    ]),
  );
  await draw(page, { fields });
  await expect(part(formOn(page), 'hint')).toHaveCount(fields.length / 2);
  await laidOut(page);
  const tooNear = await part(formOn(page), 'hint').evaluateAll((hints) =>
    hints.flatMap((hint) => {
      const textIn = (element: Element) => {
        const range = new Range();
        range.selectNodeContents(element);
        return range.getBoundingClientRect();
      };
      const field = hint.closest('.sf-field')!;
      const drawn =
        '.mdc-text-field, .mdc-switch, .sfm-drop, .sfh-drop, .sfh-box, .sfh-control, .sfh-select, .sfh-check';
      const control = field.querySelector(`${drawn}, .mdc-checkbox__background, .mdc-radio__background`)!;
      const own = textIn(hint).top - control.getBoundingClientRect().bottom;
      const next = textIn(field.nextElementSibling!.querySelector('label')!).top - textIn(hint).bottom;
      return own >= 0 && next >= own * 1.5 ? [] : `${field.localName}: ${own}px from its own, ${next}px from the next`;
    }),
  );
  expect(tooNear).toEqual([]);
});

test('a read-only answer is as legible as any other', async ({ page }) => {
  const options = ['Answer'];
  const fields = [
    { type: 'radio', options, value: 'Answer' },
    { type: 'multi-checkbox', options, value: options },
    { type: 'checkbox', label: 'Answer', value: true },
    { type: 'toggle', label: 'Answer', value: true },
    { type: 'slider', value: 50 },
    { type: 'select', options, value: 'Answer' },
  ].map((field, n) => ({ key: `f${n}`, label: 'Question', readonly: true, ...field }));
  await draw(page, { fields });
  await laidOut(page);
  const marks = '.mdc-checkbox__background, .mdc-radio__inner-circle, .mdc-switch__track, .mdc-slider__thumb-knob';
  const answers = formOn(page)
    .getByText('Answer', { exact: true })
    .or(formOn(page).locator(`${marks}, .sfh-check, .sfh-slider, [role=combobox]`));
  await expect.poll(() => answers.count()).toBeGreaterThanOrEqual(10);
  const faint = await answers.evaluateAll((all) =>
    all.flatMap((element) => {
      const { color, backgroundColor } = getComputedStyle(element);
      const ink = element.matches('.mdc-checkbox__background') ? backgroundColor : color;
      let strength = Number(/(?:\/|rgba.*,) ([\d.]+)\)/.exec(ink)?.[1] ?? 1);
      for (let each: Element | null = element; each; each = each.parentElement)
        strength *= Number(getComputedStyle(each).opacity);
      return strength < 0.7 ? `${element.closest('.sf-field')!.localName} ${element.className}: ${strength}` : [];
    }),
  );
  expect(faint).toEqual([]);
});

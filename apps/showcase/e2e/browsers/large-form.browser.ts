import { expect } from '@playwright/test';
import { KITS, test } from './tab';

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

const isSkipped = (input: Element) => !input.checkVisibility({ contentVisibilityAuto: true });

/** Runs in the page. Scrolls down the form, and tells where each field is, with the browser's skipping and without. */
async function positionsIn(form: HTMLElement) {
  const inputs = Array.from(form.querySelectorAll('input'));
  const place = (input: Element) => {
    const [own, origin] = [input.getBoundingClientRect(), form.getBoundingClientRect()];
    return [own.x - origin.x, own.y - origin.y, own.width].map(Math.round).join();
  };
  const places = [];
  for (const input of inputs) {
    while (!input.checkVisibility({ contentVisibilityAuto: true })) {
      input.scrollIntoView({ behavior: 'instant' });
      await new Promise(requestAnimationFrame);
    }
    places.push(place(input));
  }
  const height = form.offsetHeight;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('sf-form * { content-visibility: visible !important }');
  document.adoptedStyleSheets = [sheet];
  return { skipping: { places, height }, plain: { places: inputs.map(place), height: form.offsetHeight } };
}

/** Runs in the page. Whether what stands out of the input's field, as a focus ring does, is there to be seen. */
function showsOverhang(input: HTMLElement): boolean {
  const field = input.closest('.sf-field') as HTMLElement;
  field.style.marginLeft = '-12px';
  field.scrollIntoView({ block: 'center', behavior: 'instant' });
  const { x, y, height } = field.getBoundingClientRect();
  const shown = document.elementsFromPoint(x + 2, y + height / 2).includes(field);
  field.style.marginLeft = '';
  return shown;
}

for (const kit of KITS) {
  test(`distant fields and rows are skipped, can be reached, and keep their places: ${kit}`, async ({
    tab,
    engine,
  }) => {
    const fields = Array.from({ length: 132 }, (_, n) => ({ key: `f${n}`, type: 'input', label: `f${n}`, col: 6 }));
    const rows = { key: 'rows', type: 'array', value: Array(32).fill(''), template: { type: 'input', label: 'Row' } };
    await tab.play({ fields: [rows, ...fields] }, kit);
    const distant = [tab.form.find(':is(sfm-array-row, .sfh-row):nth-of-type(32)').box(), tab.form.box('f120')];
    await tab.form.box('f131').element();
    await distant[0].element();
    await tab.form.evaluate(async (form) => {
      // WebKit is given two seconds to measure them, by an animation of half a turn. One frame is enough.
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      for (const each of form.getAnimations({ subtree: true }))
        if (each.effect?.getTiming().iterations === 0.5) each.finish();
    });

    for (const box of distant) await expect.poll(() => box.evaluate(isSkipped)).toBe(true);
    const height = await tab.form.evaluate((form) => form.offsetHeight);
    for (const box of distant) {
      await box.evaluate((input) => input.focus());
      expect(await box.evaluate((input) => input === document.activeElement)).toBe(true);
      await expect.poll(() => box.evaluate(isSkipped)).toBe(false);
      await expect.poll(() => box.evaluate(showsOverhang)).toBe(true);
    }

    const { skipping, plain } = await tab.form.evaluate(positionsIn);
    expect(skipping).toEqual(plain);
    // Firefox guesses heights, and anchors its scrolling when it learns better. WebKit would jump.
    if (engine === 'webkit') expect(height).toBe(plain.height);
  });
}

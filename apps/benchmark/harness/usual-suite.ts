import { equal, match, ok } from 'node:assert/strict';
import { FIRST_SCREEN } from '../src/field-specs.ts';
import { LIST, startingRows, sum } from '../src/usual-form.ts';
import type { BenchPage } from './bench-page.ts';
import type { Sample } from './figures.ts';
import { OPENED, OPENER, USUAL_LABELS } from './usual-labels.ts';

const WARM_UP_KEYS = 10;
const KEYS = 50;

/** Marks the first frame that has these labels. A count of inputs would pass over a field whose type is still loading. */
function watchFirstScreen(labels: string[]): void {
  const look = () => {
    const text = document.body.textContent;
    if (labels.every((label) => text.includes(label))) console.timeStamp('first screen');
    else requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
}

async function focus(page: BenchPage, label: string): Promise<void> {
  await page.focusInput(await page.inputIndex(label));
}

const valueOf = async (page: BenchPage, label: string) => page.inputValue(await page.inputIndex(label));

/** The mean script time of a key at the end of a field. The keys go round the cycle, and each changes the value. */
async function keystroke(page: BenchPage, name: string, label: string, cycle: readonly string[]): Promise<number> {
  const keys = (length: number) => Array.from({ length }, (_, index) => cycle[index % cycle.length]);
  await focus(page, label);
  await page.type(['End', ...keys(WARM_UP_KEYS)]);
  return (await page.trace(name, () => page.type(keys(KEYS)))).script() / KEYS;
}

async function checkSum(page: BenchPage, firstQuantity: number): Promise<void> {
  const others = startingRows()
    .slice(1)
    .map((row) => row['quantity']);
  equal(await valueOf(page, 'Quantity'), String(firstQuantity));
  equal(await valueOf(page, 'Pieces in all'), String(sum([firstQuantity, ...others])), 'The derived field is wrong.');
}

async function checkCondition(page: BenchPage): Promise<void> {
  ok(!(await page.text()).includes(OPENED), 'The conditional field is there from the start.');
  await focus(page, OPENER);
  await page.type('a');
  ok((await page.text()).includes(OPENED), 'The conditional field has not appeared.');
}

async function checkError(page: BenchPage): Promise<void> {
  await focus(page, 'E-mail');
  await page.type(['a', 'Tab']);
  match(await page.text(), /valid e-?mail/i, 'A wrong e-mail address shows no error.');
}

async function checkAdd(page: BenchPage): Promise<void> {
  const before = await page.count('input');
  await page.page.getByRole('button', { name: LIST.addLabel }).click();
  await page.shows('input', before + LIST.columns.length);
}

export async function measureUsual(page: BenchPage, start: () => Promise<void>): Promise<Sample> {
  const load = await page.trace('load', async () => {
    await page.page.evaluate(watchFirstScreen, USUAL_LABELS.slice(0, FIRST_SCREEN));
    await start();
    await page.showsTexts(USUAL_LABELS);
  });
  const usualKey = await keystroke(page, 'keystroke', 'Last name', ['a']);
  equal(await valueOf(page, 'Last name'), 'a'.repeat(WARM_UP_KEYS + KEYS));
  await checkSum(page, 1);
  const usualDerive = await keystroke(page, 'derivation', 'Quantity', ['5', 'Backspace']);
  await page.type('7');
  await checkSum(page, 17);
  await checkCondition(page);
  await checkError(page);
  await checkAdd(page);
  return { usualFirstScreen: load.script('first screen'), usualDrawAll: load.script(), usualKey, usualDerive };
}

import { equal } from 'node:assert/strict';
import { COLUMNS, FIRST_SCREEN, HIDE } from '../src/field-specs.ts';
import type { BenchPage } from './bench-page.ts';
import { CONTENDERS, type Contender, type Sample } from './figures.ts';
import { measureUsual } from './usual-suite.ts';

/** What to measure on one page of src/main.ts. Each suite also checks that the contender gave the right result. */
export interface Suite {
  readonly name: string;
  readonly page: string;
  readonly size: number;
  readonly contenders: readonly Contender[];
  measure(page: BenchPage, start: () => Promise<void>, size: number): Promise<Sample>;
}

const WARM_UP = 'warm';
const KEYS = 'keystrokes';

/** The mean cost of a key, in a field that is already valid and whose label has already floated. */
async function keystroke(page: BenchPage, name: string, index: number, warmUp = WARM_UP, keys = KEYS) {
  await page.focusInput(index);
  await page.type(warmUp);
  const timeline = await page.trace(name, () => page.type(keys));
  equal(await page.inputValue(index), warmUp + keys);
  return { script: timeline.script() / keys.length, total: timeline.total() / keys.length };
}

/** Marks the first frame that has a screenful of inputs. */
function watchFirstScreen(count: number): void {
  const inputs = document.getElementsByTagName('input');
  const look = () => (inputs.length >= count ? console.timeStamp('first screen') : requestAnimationFrame(look));
  requestAnimationFrame(look);
}

const loadInputs = (page: BenchPage, start: () => Promise<void>, count: number) =>
  page.trace('load', async () => {
    await page.page.evaluate(watchFirstScreen, FIRST_SCREEN);
    await start();
    await page.shows('input', count);
  });

/** Measures both kinds of key, and then types what hides the fifth field. */
async function typeInFields(page: BenchPage): Promise<Sample> {
  const key = await keystroke(page, 'keystroke', 0);
  const derive = await keystroke(page, 'derivation', 8);
  equal(await page.inputValue(9), String((WARM_UP + KEYS).length), 'The derived field is wrong.');
  await page.focusInput(3);
  await page.type(HIDE);
  return { keyScript: key.script, keyTotal: key.total, deriveScript: derive.script };
}

const fields: Suite['measure'] = async (page, start, size) => {
  const load = await loadInputs(page, start, size);
  const heap = (await page.heapBytes()) / 1e6;
  const keys = await typeInFields(page);
  equal(await page.count('input'), size - 1, 'The conditional field is still there.');
  return {
    firstScreen: load.script('first screen'),
    drawAll: load.script(),
    longestSlice: load.longestTask('first screen'),
    heap,
    ...keys,
  };
};

/** For a contender that draws only what has been scrolled to, and so has no figures for a form that is all drawn. */
const lazyFields: Suite['measure'] = async (page, start) => {
  const load = await loadInputs(page, start, FIRST_SCREEN);
  const keys = await typeInFields(page);
  equal(await page.inputIndex('f5'), 4, 'The conditional field is still there.');
  return { firstScreen: load.script('first screen'), ...keys };
};

const keystrokeAs =
  (figure: string): Suite['measure'] =>
  async (page, start, size) => {
    await start();
    await page.shows('input', size);
    return { [figure]: (await keystroke(page, 'keystroke', 0)).script };
  };

const addRow: Suite['measure'] = async (page, start, size) => {
  await start();
  await page.shows('input', size * COLUMNS);
  const times: number[] = [];
  for (let added = 1; added <= 4; added++) {
    await page.pointAt('button');
    const timeline = await page.trace('add', async () => {
      await page.click();
      // The button's ripple ends on a timer, after a pause that passes for quiet.
      await page.page.waitForTimeout(500);
    });
    equal(await page.count('input'), (size + added) * COLUMNS, 'No row was added.');
    equal(await page.focusedInputIndex(), (size + added - 1) * COLUMNS, 'The new row has no focus.');
    times.push(timeline.script());
  }
  const warm = times.slice(1);
  return { addFocusedRow: warm.reduce((sum, time) => sum + time) / warm.length };
};

const select: Suite['measure'] = async (page, start) => {
  await start();
  await page.shows('[role=combobox]', 1);
  await page.pointAt('[role=combobox]');
  const timeline = await page.trace('open', async () => {
    await page.click();
    await page.shows('[role=option]', 5);
  });
  return { openSelect: timeline.total() };
};

const chain: Suite['measure'] = async (page, start, links) => {
  await start();
  await page.shows('input', links + 1);
  const { script } = await keystroke(page, 'edit', links, '12', '34567');
  const tail = (await page.inputValue(0)).replace(/\D/g, '');
  equal(Number(tail), 1234567 + links, 'The end of the chain is wrong.');
  return { chain: script };
};

const allBut = (...left: Contender[]) => CONTENDERS.filter((contender) => !left.includes(contender));

export const USUAL_CONTENDERS = allBut('signal-forms');

export const SUITES: readonly Suite[] = [
  { name: 'usual', page: 'usual', size: 30, contenders: USUAL_CONTENDERS, measure: measureUsual },
  { name: 'fields', page: 'fields', size: 1000, contenders: allBut('lean', 'surveyjs'), measure: fields },
  { name: 'fields', page: 'fields', size: 1000, contenders: ['surveyjs'], measure: lazyFields },
  { name: 'rows', page: 'rows', size: 200, contenders: allBut('lean', 'surveyjs'), measure: addRow },
  { name: 'scale', page: 'fields', size: 100, contenders: ['ours', 'html'], measure: keystrokeAs('keySmall') },
  { name: 'scale', page: 'fields', size: 10_000, contenders: ['ours', 'html'], measure: keystrokeAs('keyLarge') },
  { name: 'select', page: 'select', size: 10_000, contenders: ['formly', 'ours', 'html'], measure: select },
  { name: 'chain', page: 'chain', size: 500, contenders: ['floor', 'ours', 'html'], measure: chain },
];

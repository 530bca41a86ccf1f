import { equal } from 'node:assert/strict';
import type { Browser } from '@playwright/test';
import { BenchPage } from './bench-page.ts';
import type { Contender, Sample } from './figures.ts';
import { serveGzipped } from './gzip-server.ts';
import { browserFolder, type App } from './loaded-size.ts';
import { machineAtRest } from './machine-rest.ts';
import { OPENED, OPENER, USUAL_LABELS } from './usual-labels.ts';

const SLOW_DEVICE = { cpuSlowdown: 4, megabitsPerSecond: 9, latencyMs: 40 };
const KEY = 'a';

/** A contender's usual form, with its stylesheet. */
export const usualApp = (name: Contender): App => ({
  name: `usual-${name}`,
  entry: `contenders/${name}/usual-app.ts`,
  configuration: name === 'html' || name === 'surveyjs' ? name : 'material',
});

/** Runs in the page, and logs each milestone with its time since navigation, so that nothing has to poll. */
function watchStart({ opened, labels }: { opened: string; labels: string[] }): void {
  const reach = (milestone: string) => console.debug(`${milestone} ${performance.now()}`);
  const when = (holds: () => boolean, then: () => void) =>
    new MutationObserver((_, observer) => {
      if (!holds()) return;
      observer.disconnect();
      then();
    }).observe(document, { childList: true, characterData: true, subtree: true });
  const shows = (texts: string[]) => {
    const text = document.body?.textContent ?? '';
    return texts.every((each) => text.includes(each));
  };
  const inputs = document.getElementsByTagName('input');
  // Nobody types in a field before a frame has shown it.
  const offer = () =>
    requestAnimationFrame(() => {
      inputs[0].focus();
      reach('focused');
    });
  when(() => inputs.length > 0, offer);
  when(
    () => shows(labels),
    () => reach('drawn'),
  );
  addEventListener(
    'keydown',
    () =>
      when(
        () => shows([opened]),
        () => reach('taken'),
      ),
    { once: true, capture: true },
  );
}

/** Opens an application for the first time on a slow device, and presses a key as soon as there is an input. */
export async function coldStart(browser: Browser, app: App): Promise<Sample> {
  const server = await serveGzipped(browserFolder(app));
  const page = await BenchPage.create(browser);
  await page.page.addInitScript(watchStart, { opened: OPENED, labels: USUAL_LABELS });
  await machineAtRest();
  await page.throttle(SLOW_DEVICE);
  const reached = async (milestone: string) => {
    const message = await page.page.waitForEvent('console', (each) => each.text().startsWith(`${milestone} `));
    return Number(message.text().slice(milestone.length));
  };
  const [cold, coldDrawn] = await Promise.all([
    reached('taken'),
    reached('drawn'),
    reached('focused').then(() => page.page.keyboard.press(KEY)),
    page.page.goto(server.url, { waitUntil: 'commit' }),
  ]);
  await page.page.waitForLoadState('networkidle');
  await page.quiet();
  equal(await page.inputValue(await page.inputIndex(OPENER)), KEY, 'The first field has lost the key.');
  await page.page.close();
  server.close();
  return { cold, coldDrawn, coldGzip: server.bytesSent() / 1000 };
}

import { writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from '@playwright/test';
import { machineAtRest } from './machine-rest.ts';
import { Timeline, TRACE_CATEGORIES } from './timeline.ts';

const VIEWPORT = { width: 1280, height: 900 };

const QUIET_MS = 150;
const QUIET_WORK_MS = 2;
const MAX_RESTLESS = 100;
const WORK_METRICS = ['TaskDuration', 'ScriptDuration', 'RecalcStyleCount', 'LayoutCount'];

interface Device {
  readonly cpuSlowdown: number;
  readonly megabitsPerSecond: number;
  readonly latencyMs: number;
}

/** A fresh page with an empty cache. While a trace runs, it is driven without running script in it. */
export class BenchPage {
  readonly page: Page;
  private readonly browser: Browser;
  private readonly session: CDPSession;
  private readonly profilePrefix: string | undefined;
  private failure: Error | undefined;

  private constructor(browser: Browser, page: Page, session: CDPSession, profilePrefix?: string) {
    this.browser = browser;
    this.page = page;
    this.session = session;
    this.profilePrefix = profilePrefix;
    page.on('pageerror', (error) => (this.failure ??= error));
    page.on('console', (message) => message.type() === 'error' && (this.failure ??= new Error(message.text())));
  }

  static async create(browser: Browser, profilePrefix?: string): Promise<BenchPage> {
    const page = await browser.newPage({ viewport: VIEWPORT });
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    return new BenchPage(browser, page, session, profilePrefix);
  }

  /** Traces an action and all that follows from it, until the page is quiet. */
  async trace(name: string, action: () => Promise<unknown>): Promise<Timeline> {
    if (this.profilePrefix) await this.startProfile();
    await this.browser.startTracing(this.page, { categories: TRACE_CATEGORIES });
    await machineAtRest();
    await this.page.evaluate(() => console.timeStamp('start'));
    await action();
    await this.quiet();
    const { traceEvents } = JSON.parse(String(await this.browser.stopTracing()));
    if (this.profilePrefix) {
      const { profile } = await this.session.send('Profiler.stop');
      writeFileSync(`${this.profilePrefix}-${name}.cpuprofile`, JSON.stringify(profile));
    }
    return new Timeline(traceEvents);
  }

  /** Waits until the main thread has done next to nothing for a while. */
  async quiet(): Promise<void> {
    let before = await this.metrics();
    for (let restless = 0; ;) {
      await setTimeout(QUIET_MS);
      const now = await this.metrics();
      if (this.failure) throw this.failure;
      const since = (name: string) => now[name] - before[name];
      if ((since('TaskDuration') - since('DevToolsCommandDuration')) * 1000 < QUIET_WORK_MS) return;
      restless = since('Nodes') ? 0 : restless + 1;
      if (restless > MAX_RESTLESS) {
        const work = WORK_METRICS.map((name) => `${name} ${since(name).toPrecision(2)}`).join(', ');
        throw new Error(`The page has stopped changing and does not go quiet. In the last ${QUIET_MS} ms: ${work}.`);
      }
      before = now;
    }
  }

  /** Waits until the page is quiet with at least this many matching elements. */
  async shows(selector: string, count: number): Promise<void> {
    for (let found = 0, idle = 0; found < count;) {
      await this.quiet();
      const now = await this.count(selector);
      idle = now === found ? idle + 1 : 0;
      if (idle > 50) throw new Error(`The page stopped at ${found} of ${count} "${selector}".`);
      found = now;
    }
    await this.quiet();
  }

  /** Waits until the page is quiet with all these texts. */
  async showsTexts(texts: readonly string[]): Promise<void> {
    for (let missing = texts, tries = 0; missing.length; tries++) {
      if (tries > 50) throw new Error(`The page does not show: ${missing.join(', ')}.`);
      await this.quiet();
      const text = await this.text();
      missing = texts.filter((each) => !text.includes(each));
    }
    await this.quiet();
  }

  text(): Promise<string> {
    return this.page.evaluate(() => document.body.textContent);
  }

  /** The place among all inputs of the first whose label has this text. */
  async inputIndex(label: string): Promise<number> {
    const index = await this.page.evaluate((text) => {
      const nameOf = ({ labels, ariaLabelledByElements, ariaLabel }: HTMLInputElement) =>
        ariaLabel ?? [...(labels ?? []), ...(ariaLabelledByElements ?? [])].map((each) => each.textContent).join(' ');
      return [...document.querySelectorAll('input')].findIndex((input) => nameOf(input).includes(text));
    }, label);
    if (index < 0) throw new Error(`No input has the label "${label}".`);
    return index;
  }

  focusedInputIndex(): Promise<number> {
    return this.page.evaluate(() =>
      [...document.querySelectorAll('input')].findIndex((input) => input === document.activeElement),
    );
  }

  count(selector: string): Promise<number> {
    return this.page.evaluate((css) => document.querySelectorAll(css).length, selector);
  }

  inputValue(index: number): Promise<string> {
    return this.page.evaluate((at) => document.querySelectorAll('input')[at].value, index);
  }

  async focusInput(index: number): Promise<void> {
    await this.page.evaluate((at) => document.querySelectorAll('input')[at].focus(), index);
    await this.quiet();
  }

  /** Types as a person would: each key finds the page at rest. */
  async type(keys: Iterable<string>): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.quiet();
    }
  }

  /** Puts the pointer on the last matching element. */
  async pointAt(selector: string): Promise<void> {
    // Scrolling lays out what was skipped, which moves the element, so go on until it stays.
    for (let previous = NaN; ;) {
      const { x, y } = await this.page.evaluate((css) => {
        const element = [...document.querySelectorAll(css)].at(-1)!;
        const { x, y, width, height } = element.getBoundingClientRect();
        element.scrollIntoView({ block: 'center' });
        return { x: x + width / 2, y: y + height / 2 };
      }, selector);
      await this.page.mouse.move(x, y);
      await this.quiet();
      if (y === previous) return;
      previous = y;
    }
  }

  async click(): Promise<void> {
    await this.page.mouse.down();
    await this.page.mouse.up();
  }

  async throttle({ cpuSlowdown, megabitsPerSecond, latencyMs }: Device): Promise<void> {
    const bytesPerSecond = (megabitsPerSecond * 1e6) / 8;
    await this.session.send('Emulation.setCPUThrottlingRate', { rate: cpuSlowdown });
    await this.session.send('Network.enable');
    await this.session.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: latencyMs,
      downloadThroughput: bytesPerSecond,
      uploadThroughput: bytesPerSecond,
    });
  }

  async heapBytes(): Promise<number> {
    await this.session.send('HeapProfiler.collectGarbage');
    return (await this.session.send('Runtime.getHeapUsage')).usedSize;
  }

  private async metrics(): Promise<Record<string, number>> {
    const { metrics } = await this.session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }

  private async startProfile(): Promise<void> {
    await this.session.send('Profiler.enable');
    await this.session.send('Profiler.setSamplingInterval', { interval: 100 });
    await this.session.send('Profiler.start');
  }
}

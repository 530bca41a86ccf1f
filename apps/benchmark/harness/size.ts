// Fails when a form adds more script to an application than its budget allows. With names, it measures only those builds.
import { chromium } from '@playwright/test';
import { chromiumLaunchOptions } from '../../../tools/chromium.ts';
import { buildSized, loadedSize, textOnly, type SizedApp } from './loaded-size.ts';

const sized = (name: string, inputs = 10): SizedApp => ({ name, entry: `sized/${name}.ts`, inputs });
const FLOOR = textOnly('floor');

interface Build {
  readonly title: string;
  readonly app: SizedApp;
  readonly floor?: SizedApp;
  readonly target: number;
  readonly budget: number;
}

/**
 * Gzipped kilobytes over hand-written Material, or with no floor of the whole application. A target is what a build should reach. A budget stops it from growing:
 * lower it with every gain. No budget is above its target.
 */
// prettier-ignore
const BUILDS: readonly Build[] = [
  { title: '/lean, text inputs', app: sized('lean'), floor: FLOOR, target: 50, budget: 46 },
  { title: '/lean, a typical form', app: sized('lean-typical', 4), floor: sized('floor-typical', 4), target: 90, budget: 66.5 },
  { title: '/lean with all features, text inputs', app: sized('lean-all-features'), floor: FLOOR, target: 120, budget: 120 },
  { title: 'the main entry, text inputs', app: textOnly('ours'), floor: FLOOR, target: 160, budget: 158 },
  { title: '/lean and the HTML kit, a typical form, the whole application', app: sized('html-typical', 4), target: 120, budget: 116.5 },
];

const names = process.argv.slice(2);
const unknown = names.find((name) => !BUILDS.some(({ app }) => app.name === name));
if (unknown) {
  console.error(`There is no build "${unknown}". There are: ${BUILDS.map(({ app }) => app.name).join(', ')}.`);
  process.exit(2);
}
const chosen = BUILDS.filter(({ app }) => !names.length || names.includes(app.name));
new Set(chosen.flatMap(({ floor, app }) => (floor ? [floor, app] : [app]))).forEach(buildSized);

const browser = await chromium.launch(chromiumLaunchOptions());
const rows = [];
for (const { title, app, floor, target, budget } of chosen) {
  const base = floor ? await loadedSize(browser, floor) : { gzip: 0, bySource: new Map<string, number>() };
  const ours = await loadedSize(browser, app);
  console.log(`\nThe largest additions of ${title}, estimated:`);
  [...ours.bySource]
    .map(([source, size]) => ({ source, added: size - (base.bySource.get(source) ?? 0) }))
    .sort((a, b) => b.added - a.added)
    .slice(0, 15)
    .forEach(({ source, added }) => console.log(`${added.toFixed(1).padStart(7)} kB  ${source}`));
  rows.push({ title, floor: base.gzip, added: ours.gzip - base.gzip, target, budget });
}
await browser.close();

const against = (added: number, limit: number, within: string, over: string): string =>
  `+${limit} kB, ${added > limit ? over : within}`;

console.log('\n| build | hand-written | added | target | budget |\n| --- | --- | --- | --- | --- |');
for (const { title, floor, added, target, budget } of rows) {
  const limits = `${against(added, target, 'met', 'MISSED')} | ${against(added, budget, 'kept', 'EXCEEDED')}`;
  console.log(`| ${title} | ${floor ? `${floor.toFixed(1)} kB` : 'none'} | +${added.toFixed(1)} kB | ${limits} |`);
}
process.exitCode = rows.some(({ added, budget }) => added > budget) ? 1 : 0;

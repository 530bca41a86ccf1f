// Fails when a form of text inputs adds more script to an application than its budget allows.
import { chromium } from '@playwright/test';
import { chromiumLaunchOptions } from '../../../tools/chromium.ts';
import { Figures } from './figures.ts';
import { buildTextOnly, loadedSize } from './loaded-size.ts';
import { report } from './report.ts';
import { GZIP_TARGET } from './targets.ts';

/** Gzipped kilobytes over the floor. It stops growth while the target is missed: lower it with every gain. */
const BUDGET = 143;

buildTextOnly('floor');
buildTextOnly('ours');

const browser = await chromium.launch(chromiumLaunchOptions());
const floor = await loadedSize(browser, 'floor');
const ours = await loadedSize(browser, 'ours');
await browser.close();

console.log('The largest additions, estimated:');
[...ours.bySource]
  .map(([source, size]) => ({ source, added: size - (floor.bySource.get(source) ?? 0) }))
  .sort((a, b) => b.added - a.added)
  .slice(0, 25)
  .forEach(({ source, added }) => console.log(`${added.toFixed(1).padStart(7)} kB  ${source}`));

const figures = new Figures();
figures.add('floor', { gzip: floor.gzip });
figures.add('ours', { gzip: ours.gzip });
const budget = { ...GZIP_TARGET, title: 'the same, against the budget', limit: BUDGET };
console.log(`\n${report(figures, [GZIP_TARGET, budget]).table}`);
process.exitCode = report(figures, [budget]).missed;

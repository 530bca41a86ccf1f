// Fails when a form of text inputs adds more script to an application than its budget allows.
import { chromium } from '@playwright/test';
import { chromiumLaunchOptions } from '../../../tools/chromium.ts';
import { Figures } from './figures.ts';
import { buildTextOnly, loadedSize } from './loaded-size.ts';
import { report } from './report.ts';
import { GZIP_TARGET } from './targets.ts';

const contenders = ['floor', 'ours'] as const;
contenders.forEach(buildTextOnly);

const figures = new Figures();
const browser = await chromium.launch(chromiumLaunchOptions());
for (const contender of contenders) figures.add(contender, { gzip: await loadedSize(browser, contender) });
await browser.close();

const { table, missed } = report(figures, [GZIP_TARGET]);
console.log(table);
process.exitCode = missed ? 1 : 0;

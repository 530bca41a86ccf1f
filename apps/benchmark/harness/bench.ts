// Measures every contender, prints each figure beside its target, and exits with 1 on a miss.
import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { chromiumLaunchOptions } from '../../../tools/chromium.ts';
import { serveFolder } from '../../../tools/static-server.ts';
import { root, run } from '../../../tools/workspace.ts';
import { BenchPage } from './bench-page.ts';
import { coldStart, usualApp } from './cold-start.ts';
import { Figures, type Contender, type Sample } from './figures.ts';
import { buildSized, loadedSize, textOnly } from './loaded-size.ts';
import { buildNodeSuite, NODE_SUITES, sampleNodeSuite } from './node-suites.ts';
import { benchOptions } from './options.ts';
import { report } from './report.ts';
import { SUITES, USUAL_CONTENDERS, type Suite } from './suites.ts';
import { TARGETS } from './targets.ts';

const MIN_SIZE = 20;
const PATIENCE_MINUTES = 10;

const { suites, contenders, pages, shrink, profile, json, build } = benchOptions();
const timed = SUITES.filter(({ name }) => suites.includes(name));
const cold = suites.includes('cold') ? USUAL_CONTENDERS.filter((name) => contenders.includes(name)) : [];
const sized = suites.includes('size') ? contenders : [];
const inNode = contenders.includes('ours') ? NODE_SUITES.filter((name) => suites.includes(name)) : [];

if (build) {
  // A profile is of little use with one-letter names.
  const env = profile ? { NG_BUILD_MANGLE: '0' } : {};
  if (timed.length) run('nx', ['run', 'benchmark:build'], { env, stdio: ['ignore', process.stderr, process.stderr] });
  cold.map(usualApp).forEach(buildSized);
  sized.map(textOnly).forEach(buildSized);
  if (inNode.includes('types'))
    run('nx', ['run', 'signal-forms-runtime:build'], { stdio: ['ignore', process.stderr, process.stderr] });
  inNode.forEach(buildNodeSuite);
}
if (profile) mkdirSync(profile, { recursive: true });

const browser = await chromium.launch(chromiumLaunchOptions());
const server = timed.length ? await serveFolder(join(root, 'dist/benchmark/timed/browser')) : undefined;

async function samplePage(suite: Suite, contender: Contender): Promise<Sample> {
  const size = Math.max(MIN_SIZE, Math.round(suite.size / shrink));
  const route = `${contender}/${suite.page}/${size}`;
  console.error(`  ${route}`);
  const page = await BenchPage.create(browser, profile && join(profile, route.replaceAll('/', '-')));
  await page.page.goto(server!.url);
  const start = () => page.page.evaluate((hash) => void (location.hash = hash), route);
  // A page in an endless loop answers nothing, so the limit is kept from outside.
  const watchdog = setTimeout(() => {
    throw new Error(`${route} has not gone quiet in ${PATIENCE_MINUTES} minutes.`);
  }, PATIENCE_MINUTES * 60_000);
  const sample = await suite.measure(page, start, size);
  clearTimeout(watchdog);
  await page.page.close();
  return sample;
}

/** Contenders take turns, and take turns at going first, so that the machine's drift falls on all alike. */
const inTurn = (taking: readonly Contender[], round: number) =>
  taking.map((_, turn) => taking[(turn + round) % taking.length]);

const figures = new Figures();
for (const contender of sized) figures.add(contender, { gzip: (await loadedSize(browser, textOnly(contender))).gzip });

for (let round = 0; round < pages; round++) {
  console.error(`Round ${round + 1} of ${pages}`);
  for (const suite of timed) {
    const taking = suite.contenders.filter((contender) => contenders.includes(contender));
    for (const contender of inTurn(taking, round)) figures.add(contender, await samplePage(suite, contender));
  }
  for (const contender of inTurn(cold, round)) {
    console.error(`  ${contender}/cold`);
    figures.add(contender, await coldStart(browser, usualApp(contender)));
  }
  for (const suite of inNode) figures.add('ours', sampleNodeSuite(suite, profile));
}

const machine = `${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}, Node ${process.versions.node}`;
await browser.close();
server?.close();

const { table, missed } = report(figures, TARGETS);
console.log(`\n${table}\n\nMedians of ${pages}. ${machine}.`);
if (shrink > 1) console.log(`The pages were ${shrink} times smaller than those that the targets are set for.`);
if (profile) console.log(`Profiles are in ${profile}. The profiler slows what it watches.`);
if (json) writeFileSync(json, JSON.stringify({ machine, samples: figures.samples }, null, 2));
process.exitCode = missed ? 1 : 0;

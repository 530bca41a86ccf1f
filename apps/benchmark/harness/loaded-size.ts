import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import type { Metafile } from 'esbuild';
import { serveFolder } from '../../../tools/static-server.ts';
import { root, run } from '../../../tools/workspace.ts';
import { BenchPage } from './bench-page.ts';
import type { Contender } from './figures.ts';

const outputPath = (contender: Contender) => `dist/benchmark/text-only/${contender}`;

/** Builds an application that has only this contender's form of text inputs. Ours uses the built packages. */
export function buildTextOnly(contender: Contender): void {
  const entry = `apps/benchmark/src/contenders/${contender}/text-only.ts`;
  run('nx', ['run', 'benchmark:build-text-only', `--browser=${entry}`, `--outputPath=${outputPath(contender)}`], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

/** In gzipped kilobytes. */
export interface LoadedSize {
  readonly gzip: number;
  /** An estimate: each script's size is shared among its source files by their minified length. */
  readonly bySource: ReadonlyMap<string, number>;
}

/** The size of every script that the form loads while it is drawn, typed in and shows an error. */
export async function loadedSize(browser: Browser, contender: Contender): Promise<LoadedSize> {
  const folder = join(root, outputPath(contender));
  const { outputs }: Metafile = JSON.parse(readFileSync(join(folder, 'browser-stats.json'), 'utf8'));
  const bySource = new Map<string, number>();
  let gzip = 0;
  for (const script of await requestedScripts(browser, join(folder, 'browser'))) {
    const size = gzipSync(readFileSync(join(folder, 'browser', script)), { level: 9 }).length / 1000;
    gzip += size;
    const sources = Object.entries(outputs[script].inputs);
    const length = sources.reduce((sum, [, { bytesInOutput }]) => sum + bytesInOutput, 0) || 1;
    for (const [source, { bytesInOutput }] of sources) {
      bySource.set(source, (bySource.get(source) ?? 0) + (size * bytesInOutput) / length);
    }
  }
  return { gzip, bySource };
}

async function requestedScripts(browser: Browser, folder: string): Promise<string[]> {
  const server = await serveFolder(folder);
  const page = await BenchPage.create(browser);
  const files = new Set<string>();
  page.page.on('request', (request) => files.add(new URL(request.url()).pathname.slice(1)));
  await page.page.goto(server.url);
  await page.shows('input', 10);
  await page.focusInput(0);
  await page.type('a');
  await page.focusInput(1);
  await page.page.close();
  server.close();
  return [...files].filter((file) => file.endsWith('.js'));
}

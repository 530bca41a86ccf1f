import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import type { Metafile } from 'esbuild';
import { serveFolder } from '../../../tools/static-server.ts';
import { root, run } from '../../../tools/workspace.ts';
import { BenchPage } from './bench-page.ts';
import type { Contender } from './figures.ts';

/** An application that holds one form and nothing else. */
export interface App {
  readonly name: string;
  /** Under `apps/benchmark/src`. */
  readonly entry: string;
  /** Of the target `build-sized`. Without one, the application has no stylesheet. */
  readonly configuration?: string;
}

export interface SizedApp extends App {
  /** How many `input` elements its form has. */
  readonly inputs: number;
}

/** A contender's form of ten text inputs. */
export const textOnly = (name: Contender): SizedApp => ({
  name,
  entry: name === 'lean' ? 'sized/lean.ts' : `contenders/${name}/text-only.ts`,
  configuration: name === 'surveyjs' ? name : undefined,
  inputs: 10,
});

const outputPath = ({ name }: App) => `dist/benchmark/sized/${name}`;

export const browserFolder = (app: App) => join(root, outputPath(app), 'browser');

/** Ours use the built packages. */
export function buildSized(app: App): void {
  const target = `benchmark:build-sized${app.configuration ? `:${app.configuration}` : ''}`;
  run('nx', ['run', target, `--browser=apps/benchmark/src/${app.entry}`, `--outputPath=${outputPath(app)}`], {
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
export async function loadedSize(browser: Browser, app: SizedApp): Promise<LoadedSize> {
  const folder = join(root, outputPath(app));
  const { outputs }: Metafile = JSON.parse(readFileSync(join(folder, 'browser-stats.json'), 'utf8'));
  const bySource = new Map<string, number>();
  let gzip = 0;
  for (const script of await requestedScripts(browser, browserFolder(app), app.inputs)) {
    const size = gzipSync(readFileSync(join(browserFolder(app), script)), { level: 9 }).length / 1000;
    gzip += size;
    const sources = Object.entries(outputs[script].inputs);
    const length = sources.reduce((sum, [, { bytesInOutput }]) => sum + bytesInOutput, 0) || 1;
    for (const [source, { bytesInOutput }] of sources) {
      bySource.set(source, (bySource.get(source) ?? 0) + (size * bytesInOutput) / length);
    }
  }
  return { gzip, bySource };
}

async function requestedScripts(browser: Browser, folder: string, inputs: number): Promise<string[]> {
  const server = await serveFolder(folder);
  const page = await BenchPage.create(browser);
  const files = new Set<string>();
  page.page.on('request', (request) => files.add(new URL(request.url()).pathname.slice(1)));
  await page.page.goto(server.url);
  await page.shows('input', inputs);
  await page.focusInput(0);
  await page.type('a');
  await page.focusInput(1);
  await page.page.close();
  server.close();
  return [...files].filter((file) => file.endsWith('.js'));
}

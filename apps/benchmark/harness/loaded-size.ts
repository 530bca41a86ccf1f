import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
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

/** The gzipped kilobytes of every script that the form loads while it is drawn, typed in and shows an error. */
export async function loadedSize(browser: Browser, contender: Contender): Promise<number> {
  const folder = join(root, outputPath(contender), 'browser');
  const server = await serveFolder(folder);
  const page = await BenchPage.create(browser);
  try {
    const paths = new Set<string>();
    page.page.on('request', (request) => paths.add(new URL(request.url()).pathname));
    await page.page.goto(server.url);
    await page.shows('input', 10);
    await page.focusInput(0);
    await page.type('a');
    await page.focusInput(1);
    const scripts = [...paths].filter((path) => path.endsWith('.js'));
    return (
      scripts.reduce((sum, path) => sum + gzipSync(readFileSync(join(folder, path)), { level: 9 }).length, 0) / 1000
    );
  } finally {
    await page.page.close();
    server.close();
  }
}

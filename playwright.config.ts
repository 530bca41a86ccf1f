import { defineConfig } from '@playwright/test';
import { testLaunchOptions } from './tools/chromium.ts';
import { freePort } from './tools/free-port.ts';

const { E2E_URL: running, E2E_BUILD: built } = process.env;

// Each worker loads this file again, and learns the port from the environment.
const port = (process.env['E2E_PORT'] ??= String(await freePort()));
const baseURL = running ?? `http://127.0.0.1:${port}`;

/** The tests of the field types, which every kit has to pass. */
const FIELD_TYPES = ['gallery-*.e2e.ts'];

/** The showcase keeps its Kit switch in a cookie. */
function drawnBy(kit: string, testMatch: string[]) {
  const cookie = { name: 'kit', value: kit, domain: new URL(baseURL).hostname, path: '/', expires: -1 };
  const cookies = [{ ...cookie, httpOnly: false, secure: false, sameSite: 'Strict' as const }];
  return {
    name: kit,
    testMatch,
    grepInvert: kit === 'material' ? undefined : /@material/,
    use: { storageState: { cookies, origins: [] } },
  };
}

export default defineConfig({
  testDir: 'apps/showcase/e2e',
  projects: [
    drawnBy('material', ['*.e2e.ts']),
    drawnBy(
      'html',
      process.env['E2E_ALL']
        ? ['*.e2e.ts']
        : [
            ...FIELD_TYPES,
            'corpus.e2e.ts',
            'data-laws.e2e.ts',
            'customer.e2e.ts',
            'survey.e2e.ts',
            'rules.e2e.ts',
            'reading.e2e.ts',
          ],
    ),
    drawnBy('bootstrap', process.env['E2E_ALL'] ? [...FIELD_TYPES, 'reading.e2e.ts'] : FIELD_TYPES),
  ],
  forbidOnly: !!process.env['CI'],
  // A test that changes a stored record has it to itself, within its file.
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: { baseURL, launchOptions: testLaunchOptions(), screenshot: 'only-on-failure' },
  webServer: running
    ? undefined
    : {
        command: built ? `node tools/showcase/serve.ts --out ${JSON.stringify(built)}` : 'node tools/showcase/start.ts',
        url: baseURL,
        env: { PORT: port, DATABASE: ':memory:' },
        timeout: 600_000,
      },
});

import { serve } from '@hono/node-server';
import { createApp } from './app';
import { openDatabase } from './database';

const { PORT = '4200', STATIC_DIR = 'dist/showcase/browser', DATABASE = 'tmp/showcase.sqlite' } = process.env;

function stop(reason: string): never {
  console.error(reason);
  process.exit(1);
}

if (!/^\d+$/.test(PORT) || Number(PORT) > 65535) stop(`PORT must be a number up to 65535, not "${PORT}".`);

const app = createApp(openDatabase(DATABASE), STATIC_DIR);

// The API has no accounts, so it must not be reachable from other machines.
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(PORT) }, ({ port }) =>
  console.log(`The showcase is at http://127.0.0.1:${port}`),
).on('error', (error: NodeJS.ErrnoException) =>
  stop(error.code === 'EADDRINUSE' ? `Port ${PORT} is in use. Set PORT to a free one.` : error.message),
);

import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { secureHeaders } from 'hono/secure-headers';
import type { DatabaseSync } from 'node:sqlite';
import { pages } from './pages';
import { lookups } from './routes/lookups';
import { uploads } from './routes/uploads';
import { serverMode } from './server-mode';

/** The API under `/api`, and the built pages everywhere else. */
export function createApp(db: DatabaseSync, staticDirectory: string): Hono {
  return new Hono()
    .use(secureHeaders({ strictTransportSecurity: false }))
    .use('/api/*', serverMode)
    .route('/api', uploads(db))
    .route('/api', lookups(db))
    .all('/api/*', (c) => c.json({ error: `No route ${c.req.method} ${c.req.path}.` }, 404))
    .route('/', pages(staticDirectory))
    .onError((error, c) => {
      if (error instanceof HTTPException) return c.json({ error: error.message }, error.status);
      console.error(error);
      return c.json({ error: 'The server failed.' }, 500);
    });
}

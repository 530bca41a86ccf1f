import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { secureHeaders } from 'hono/secure-headers';
import type { DatabaseSync } from 'node:sqlite';
import { pages } from './pages';
import { forms } from './routes/forms';
import { lookups } from './routes/lookups';
import { uploads } from './routes/uploads';
import { verdict } from './routes/verdict';
import { serverMode } from './server-mode';
import { createValidator } from './validator';

/** The API under `/api`, and the built pages everywhere else. */
export function createApp(db: DatabaseSync, staticDirectory: string): Hono {
  const readOnly = new Hono().route('/api', lookups(db));
  const validate = createValidator(readOnly);
  return new Hono()
    .use(secureHeaders({ strictTransportSecurity: false }))
    .use('/api/*', serverMode)
    .route('/api', uploads(db))
    .route('/', readOnly)
    .route('/api', forms(db, validate))
    .route('/api', verdict(validate))
    .all('/api/*', (c) => c.json({ error: `No route ${c.req.method} ${c.req.path}.` }, 404))
    .route('/', pages(staticDirectory))
    .onError((error, c) => {
      if (error instanceof HTTPException) return c.json({ error: error.message }, error.status);
      console.error(error);
      return c.json({ error: 'The server failed.' }, 500);
    });
}

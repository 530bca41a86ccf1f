import { Hono } from 'hono';
import type { DatabaseSync } from 'node:sqlite';
import { CONNECTOR_SCHEMAS } from '../connector-schemas';
import { placesIn } from '../places';
import { Answers, premiumFor } from '../premium';
import { RecordStore } from '../record-store';
import { jsonBody, limitBody, parseRequest } from '../request-body';
import { TAX_RATES } from '../tax-rates';
import { pagedList } from './paged-list';

export const PURCHASING_POLICY = { approvalLimit: 10_000 };

/** What the forms' rules ask. None of these routes changes anything. */
export function lookups(db: DatabaseSync): Hono {
  const accounts = new RecordStore(db, 'accounts');
  return new Hono()
    .get('/suppliers', pagedList(db, 'suppliers'))
    .get('/products', pagedList(db, 'products'))
    .get('/purchasing-policy', (c) => c.json(PURCHASING_POLICY))
    .get('/tax-rates/:country', (c) => {
      const percent = TAX_RATES.get(c.req.param('country'));
      return percent === undefined ? c.json({ error: 'No tax rate for this country.' }, 404) : c.json({ percent });
    })
    .get('/plates', (c) => c.json({ stolen: /^stolen/i.test(c.req.query('plate') ?? '') }))
    .post('/premium', limitBody(1), async (c) =>
      c.json({ premium: premiumFor(parseRequest(Answers, await jsonBody(c))) }),
    )
    .get('/places/:parent?', (c) => c.json(placesIn(c.req.param('parent') ?? '', c.req.query('language'))))
    .get('/usernames', (c) => {
      const owner = accounts.find('username', c.req.query('name') ?? '');
      return c.json({ free: owner === undefined || owner === Number(c.req.query('except')) });
    })
    .get('/connector-schemas/:revision', (c) => {
      const schema = CONNECTOR_SCHEMAS.get(Number(c.req.param('revision')));
      // Indented, since the page shows it as it comes.
      return schema
        ? c.body(JSON.stringify(schema, null, 2), 200, { 'Content-Type': 'application/json' })
        : c.json({ error: 'No such revision.' }, 404);
    });
}

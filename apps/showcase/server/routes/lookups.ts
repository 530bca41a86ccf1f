import { Hono } from 'hono';
import type { DatabaseSync } from 'node:sqlite';
import { pagedList } from './paged-list';

export function lookups(db: DatabaseSync): Hono {
  return new Hono().get('/suppliers', pagedList(db, 'suppliers')).get('/products', pagedList(db, 'products'));
}

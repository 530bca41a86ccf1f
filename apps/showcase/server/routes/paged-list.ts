import type { Handler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { DatabaseSync } from 'node:sqlite';

function wholeNumber(name: string, text: string, limit: number): number {
  const value = Number(text);
  if (Number.isInteger(value) && value >= 1 && value <= limit) return value;
  throw new HTTPException(400, { message: `"${name}" must be a whole number from 1 to ${limit}.` });
}

/** Answers `{ items, total }` for `?search=&page=&pageSize=`, or for `?ids=1,2`. */
export function pagedList(db: DatabaseSync, table: 'suppliers' | 'products'): Handler {
  const matching = `FROM ${table} WHERE instr(lower(name), lower(?))`;
  const pageOf = db.prepare(`SELECT * ${matching} ORDER BY id LIMIT ? OFFSET ?`);
  const count = db.prepare(`SELECT count(*) AS total ${matching}`);
  const byIds = db.prepare(`SELECT * FROM ${table} WHERE id IN (SELECT value FROM json_each(?))`);

  return (c) => {
    const { ids, search = '', page, pageSize } = c.req.query();
    if (ids !== undefined) {
      const items = byIds.all(JSON.stringify(ids.split(',').map(Number)));
      return c.json({ items, total: items.length });
    }
    const size = wholeNumber('pageSize', pageSize || '25', 200);
    const offset = (wholeNumber('page', page || '1', 1_000_000) - 1) * size;
    return c.json({ items: pageOf.all(search.trim(), size, offset), ...count.get(search.trim()) });
  };
}

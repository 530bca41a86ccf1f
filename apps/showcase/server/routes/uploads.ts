import { Hono } from 'hono';
import { randomUUID } from 'node:crypto';
import type { DatabaseSync } from 'node:sqlite';
import { limitBody } from '../request-body';

export function uploads(db: DatabaseSync): Hono {
  const insert = db.prepare('INSERT INTO uploads (ref, name, type, bytes) VALUES (?, ?, ?, ?)');
  return new Hono().post('/uploads', limitBody(20), async (c) => {
    const file = (await c.req.formData().catch(() => undefined))?.get('file');
    if (!(file instanceof File)) return c.json({ error: 'Send a multipart body with the field "file".' }, 400);
    const ref = randomUUID();
    insert.run(ref, file.name, file.type, new Uint8Array(await file.arrayBuffer()));
    return c.json({ ref }, 201);
  });
}

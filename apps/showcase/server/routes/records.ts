import { Hono, type Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { ActionError } from 'signal-forms-runtime/core';
import type { RecordStore, StoredRecord, StoredValue } from '../record-store';
import { jsonBody, limitBody } from '../request-body';

/** What is known about a submit besides its payload. It fits `validateData`'s options. */
export interface Submission {
  readonly base?: StoredValue;
  readonly partial: boolean;
  readonly locale: string;
  readonly externalData: { readonly id?: number; readonly role: string };
}

/** Gives the value to store, or the reasons not to. */
export type Judge = (
  payload: unknown,
  submission: Submission,
) => Promise<
  { readonly ok: true; readonly value: StoredValue } | { readonly ok: false; readonly errors: readonly ActionError[] }
>;

/** What a client in this role is sent of a record. */
export type View = (record: StoredRecord, role: string) => object;

/** Nobody signs in here, so the client says who it is. A real server would look at the session. */
const roleOf = (c: Context): string => (c.req.header('X-Role') === 'manager' ? 'manager' : 'clerk');

const tagOf = ({ version }: StoredRecord): string => `"${version}"`;

/**
 * `POST /` adds a record. At `/:id`, `GET` opens it, `PUT` replaces it and `PATCH` applies a form's `changes()`. A save
 * honours `If-Match` and `Idempotency-Key`.
 */
export function records(store: RecordStore, judge: Judge, view: View): Hono {
  /** Judging takes time, in which the version must not change. */
  let queue: Promise<unknown> = Promise.resolve();

  const reply = (c: Context, record: StoredRecord, status: 200 | 201 | 412) =>
    c.json(view(record, roleOf(c)), status, { ETag: tagOf(record), 'Cache-Control': 'no-store' });

  function stored(c: Context): StoredRecord {
    const record = store.get(Number(c.req.param('id')));
    if (!record) throw new HTTPException(404, { message: `There is no record ${c.req.param('id')}.` });
    return record;
  }

  async function save(c: Context, payload: unknown) {
    const record = c.req.method === 'POST' ? undefined : stored(c);
    const given = c.req.header('Idempotency-Key');
    const key = given && `${c.req.method} ${c.req.path} ${given}`;
    // Before the version, which the first try has moved on.
    const receipt = key && store.receipt(key);
    if (receipt) return reply(c, receipt, record ? 200 : 201);
    const tags = c.req.header('If-Match')?.split(/\s*,\s*/) ?? ['*'];
    if (record && !tags.includes('*') && !tags.includes(tagOf(record))) return reply(c, record, 412);

    const verdict = await judge(payload, {
      base: record?.value,
      partial: c.req.method === 'PATCH',
      locale: ['de', 'ar'].find((language) => language === c.req.header('Content-Language')) ?? 'en',
      externalData: { id: record?.id, role: roleOf(c) },
    });
    if (verdict.ok) return reply(c, store.put(verdict.value, record, key), record ? 200 : 201);
    return c.json({ errors: verdict.errors }, verdict.errors.some(({ kind }) => kind === 'conflict') ? 409 : 422);
  }

  async function saveInTurn(c: Context) {
    const payload = await jsonBody(c);
    const saved = queue.then(() => save(c, payload));
    queue = saved.catch(() => undefined);
    return saved;
  }

  return new Hono()
    .use(limitBody(2))
    .post('/', saveInTurn)
    .get('/:id', (c) => reply(c, stored(c), 200))
    .on(['PUT', 'PATCH'], '/:id', saveInTurn);
}

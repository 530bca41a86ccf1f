import { Hono, type Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { ActionError } from 'signal-forms-runtime/core';
import type { RecordStore, StoredValue } from '../record-store';
import { jsonBody, limitBody } from '../request-body';

/** What is known about a submit besides its payload. It fits `validateData`'s options. */
export interface Submission {
  readonly base?: StoredValue;
  readonly partial: boolean;
  readonly locale: string;
  readonly externalData: { readonly id?: number };
}

/** Gives the value to store, or the reasons not to. */
export type Judge = (
  payload: unknown,
  submission: Submission,
) => Promise<
  { readonly ok: true; readonly value: StoredValue } | { readonly ok: false; readonly errors: readonly ActionError[] }
>;

/** What a client may see of a stored value. */
export type View = (value: StoredValue, id: number) => StoredValue;

/** `POST /` adds a record. At `/:id`, `GET` opens it, `PUT` replaces it and `PATCH` applies a form's `changes()`. */
export function records(store: RecordStore, judge: Judge, view: View): Hono {
  const reply = ({ id, value }: { id: number; value: StoredValue }) => ({ id, value: view(value, id) });

  function stored(c: Context) {
    const id = Number(c.req.param('id'));
    const value = store.get(id);
    if (!value) throw new HTTPException(404, { message: `There is no record ${c.req.param('id')}.` });
    return { id, value };
  }

  async function save(c: Context, record?: { id: number; value: StoredValue }) {
    const verdict = await judge(await jsonBody(c), {
      base: record?.value,
      partial: c.req.method === 'PATCH',
      locale: ['de', 'ar'].find((language) => language === c.req.header('Content-Language')) ?? 'en',
      externalData: { id: record?.id },
    });
    if (!verdict.ok) return c.json({ errors: verdict.errors }, 422);
    return c.json(reply({ id: store.put(verdict.value, record?.id), value: verdict.value }), record ? 200 : 201);
  }

  return new Hono()
    .use(limitBody(2))
    .post('/', (c) => save(c))
    .get('/:id', (c) => c.json(reply(stored(c))))
    .on(['PUT', 'PATCH'], '/:id', (c) => save(c, stored(c)));
}

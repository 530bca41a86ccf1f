import { describe, expect, it } from 'vitest';
import { createApp } from './app';
import { openDatabase } from './database';

const app = createApp(openDatabase(':memory:'), `${import.meta.dirname}/../src`);

async function ask(method: string, path: string, body?: unknown, headers?: Record<string, string>) {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  const response = await app.request(`/api${path}`, { method, body: text, headers });
  return { status: response.status, body: await response.json() };
}

const order = {
  name: 'A',
  email: 'a@example.com',
  country: 'FR',
  items: [{ product: 'Lamp', quantity: 2, price: 10 }],
  payment: 'invoice',
};

describe('versions', () => {
  const manager = { 'X-Role': 'manager' };
  const create = async () =>
    (await ask('POST', '/customers', (await ask('GET', '/customers/1', undefined, manager)).body, manager)).body;

  it('answers a save of an old version with 412 and the stored record, also when both come at once', async () => {
    const { id } = await create();
    const save = (name: string) => ask('PATCH', `/customers/${id}`, { name }, { 'If-Match': '"1"' });
    expect(await Promise.all([save('First'), save('Second')])).toMatchObject(
      [200, 412].map((status) => ({ status, body: { version: 2, name: 'First' } })),
    );
    expect((await app.request(`/api/customers/${id}`)).headers.get('ETag')).toBe('"2"');
  });

  it('stores a save once, however often it comes with its key', async () => {
    const { id } = await create();
    const save = () =>
      ask(
        'PATCH',
        `/customers/${id}`,
        { contacts: { added: [{ name: 'Dock' }] } },
        { 'If-Match': '"1"', 'Idempotency-Key': 'k' },
      );
    const first = await save();
    expect([await save(), first.body.contacts.length]).toEqual([first, 3]);
  });

  it('answers a change to a row that is gone with 409', async () => {
    const answer = await ask('PATCH', '/customers/1', { contacts: { updated: [{ id: 'gone', name: 'X' }] } });
    expect(answer).toMatchObject({ status: 409, body: { errors: [{ path: 'contacts', kind: 'conflict' }] } });
  });

  it("neither shows a clerk what is a manager's, nor lets them change it", async () => {
    const { id } = await create();
    const { body } = await ask('PATCH', `/customers/${id}`, { tier: 'key', creditLimit: 1, notes: 'N' });
    expect(body).not.toHaveProperty('creditLimit');
    expect((await ask('GET', `/customers/${id}`, undefined, manager)).body).toMatchObject({
      tier: 'standard',
      creditLimit: 25_000,
      notes: 'N',
    });
  });
});

describe('saving a form', () => {
  it('computes the totals itself, and drops hidden and unknown keys', async () => {
    const { status, body } = await ask('POST', '/orders', { ...order, taxRate: 0, total: 1, state: 'CA', admin: true });
    expect(status).toBe(201);
    expect(body.value).toEqual({
      ...order,
      items: [{ ...order.items[0], amount: 20 }],
      net: 20,
      taxRate: 20,
      total: 24,
    });
    expect((await ask('GET', `/orders/${body.id}`)).body).toEqual(body);
  });

  it('refuses what the browser would refuse', async () => {
    const items = [{ product: 'Lamp', quantity: 200, price: 10 }];
    expect(await ask('POST', '/orders', { ...order, country: 'US', items })).toMatchObject({
      status: 422,
      body: {
        errors: [
          { path: 'state', kind: 'required' },
          { path: 'payment', kind: 'schema' },
        ],
      },
    });
  });

  it('holds a purchase order to its own approval limit and supplier list', async () => {
    const { body } = await ask('PATCH', '/purchase-orders/1', { approver: null, supplier: 10_001 });
    expect(body.errors).toMatchObject([
      { path: 'supplier', kind: 'option' },
      { path: 'approver', kind: 'required' },
    ]);
  });

  it("answers in the form's language", async () => {
    const { body } = await ask('POST', '/accounts', { username: 'ADMIN' }, { 'Content-Language': 'de' });
    expect(body.errors[0]).toMatchObject({ path: 'username', message: 'Dieser Name ist vergeben.' });
  });

  it.each(['orders', 'purchase-orders', 'quotes', 'accounts', 'visits'])(
    'refuses an empty value for %s',
    async (name) => {
      expect((await ask('POST', `/${name}`, {})).status).toBe(422);
    },
  );
});

describe('a bad request', () => {
  it.each([
    ['POST', '/orders', '{"name":', 400, 'not JSON'],
    ['POST', '/orders', `"${'x'.repeat(3_000_000)}"`, 413, '2 MB'],
    ['POST', '/connectors', { name: 'A', revision: 9, settings: {} }, 400, 'revision'],
    ['POST', '/uploads', 'no file', 400, '"file"'],
    ['POST', '/verdict', { config: { fields: [{ key: 'a', type: 'inptu' }] }, value: {} }, 400, 'fields[0].type'],
    ['GET', '/suppliers?page=0', undefined, 400, '"page"'],
    ['GET', '/orders/first', undefined, 404, 'no record'],
    ['GET', '/nothing', undefined, 404, 'No route'],
  ])('%s %s is told its cause (%#)', async (method, path, body, status, cause) => {
    expect(await ask(method, path, body)).toMatchObject({ status, body: { error: expect.stringContaining(cause) } });
  });
});

describe("the playground's verdict", () => {
  const asking = (url: string) => ({
    config: {
      fields: [
        {
          key: 'a',
          type: 'input',
          validators: [{ type: 'http', http: { url }, responseMapping: { validWhen: 'true', errorKind: 'bad' } }],
        },
      ],
      options: { allowedOrigins: ['http://elsewhere.invalid'] },
    },
    value: { a: 'x' },
  });

  it('says which request it has refused', async () => {
    const { body } = await ask('POST', '/verdict', asking('http://elsewhere.invalid/api/plates'));
    expect(body.reported).toEqual([expect.stringContaining('http://elsewhere.invalid was refused')]);
  });

  it('judges an image by its content, and answers with its description', async () => {
    const judge = async (width: number) => {
      const config = { fields: [{ key: 'a', type: 'file', validators: [['imageRatio', 1]] }] };
      const body = new FormData();
      body.append('question', JSON.stringify({ config, value: { a: [{ $file: 'one' }] } }));
      body.append('one', new File(['GIF89a', Uint8Array.of(width, 0, 4, 0, 0, 0, 0)], 'a.gif', { type: 'image/gif' }));
      return (await app.request('/api/verdict', { method: 'POST', body })).json();
    };
    expect(await judge(4)).toEqual({ ok: true, value: { a: [{ name: 'a.gif', size: 13, type: 'image/gif' }] } });
    expect(await judge(9)).toMatchObject({ errors: [{ kind: 'imageRatio' }] });
  });

  it("lets a config ask the showcase's look-ups", async () => {
    expect((await ask('POST', '/verdict', asking('/api/plates'))).body.ok).toBe(true);
  });

  it.each(['http://elsewhere.invalid/api/plates', '/api/accounts/1'])('lets no config reach %s', async (url) => {
    expect((await ask('POST', '/verdict', asking(url))).body.ok).not.toBe(true);
  });
});

it('fails only for the client that asks for it', async () => {
  expect((await ask('GET', '/places', undefined, { Cookie: 'server-mode=failing' })).status).toBe(503);
  expect((await ask('GET', '/places')).status).toBe(200);
});

it('gives each page a new nonce, and no page for a missing file', async () => {
  const nonces = new Set<string>();
  for (const path of ['/', '/play', '/index.html']) {
    const response = await app.request(path);
    const nonce = /ngCspNonce="(.+?)"/.exec(await response.text())![1];
    expect(response.headers.get('Content-Security-Policy')).toContain(`'nonce-${nonce}'`);
    nonces.add(nonce);
  }
  expect(nonces.size).toBe(3);
  expect((await app.request('/missing.js')).status).toBe(404);
});

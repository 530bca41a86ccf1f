import { createForm, type FormConfig, type Values } from 'signal-forms-runtime/core';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import clinicalVisit from '../src/forms/clinical-visit.json';
import { connectorConfig } from '../src/forms/connector';
import { customer } from '../src/forms/customer';
import { insuranceQuote } from '../src/forms/insurance-quote';
import { onboarding } from '../src/forms/onboarding';
import { order } from '../src/forms/order';
import { purchaseOrder } from '../src/forms/purchase-order';
import { rules } from '../src/forms/rules';
import survey from '../src/forms/survey.json';
import { createApp } from './app';
import { CONNECTOR_SCHEMAS } from './connector-schemas';
import { openDatabase } from './database';

const app = createApp(openDatabase(':memory:'), `${import.meta.dirname}/../src`);

async function post(path: string, body: unknown) {
  const headers = { 'X-Role': 'manager' };
  return (await app.request(`/api/${path}`, { method: 'POST', body: JSON.stringify(body), headers })).json();
}

beforeAll(() => {
  vi.setSystemTime('2030-06-15T12:00:00Z');
  vi.stubGlobal('location', new URL('http://showcase.invalid/'));
  vi.stubGlobal('fetch', (url: string, init: RequestInit) => app.request(url, init));
});
afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const [TODAY, TOMORROW, BLANK] = ['2030-06-15', '2030-06-16', '   '];
const address = { street: 'Quay 1', city: 'Galway', zip: 'H91' };

/** For each collection: its config, sensible answers, and nonsense to put at one path of those. */
const FORMS: Record<string, [config: unknown, sensible: Values, nonsense: [path: string, value: unknown][]]> = {
  orders: [
    order,
    { name: 'Ann', country: 'US', state: 'Ohio', items: [{ product: 'Lamp', quantity: 1, price: 5 }] },
    [
      ['name', BLANK],
      ['state', BLANK],
      ['items.0.product', BLANK],
      ['items.0.quantity', 0],
      ['items.0.quantity', 1e15],
      ['items.0.price', -1],
      ['items.0.price', 1e21],
    ],
  ],
  'purchase-orders': [
    purchaseOrder,
    { lines: [{ quantity: 1, unitPrice: 1, discount: 0, deliveries: [{ date: TOMORROW, units: 1 }] }] },
    [
      ['lines.0.quantity', 1e15],
      ['lines.0.unitPrice', -1],
      ['lines.0.unitPrice', 1e21],
      ['lines.0.discount', -5],
      ['lines.0.deliveries.0.date', '1030-06-15'],
      ['lines.0.deliveries.0.date', '2300-06-15'],
    ],
  ],
  quotes: [
    insuranceQuote,
    {
      plate: 'B AB 1',
      kilometres: 9000,
      use: 'business',
      company: 'Acme',
      drivers: [{ name: 'Ann', born: '1990-01-01', licensed: '2010-01-01', claims: [{ date: TODAY, cost: 1 }] }],
    },
    [
      ['plate', '--'],
      ['kilometres', -1],
      ['kilometres', 1e9],
      ['company', BLANK],
      ['drivers.0.name', BLANK],
      ['drivers.0.born', '1790-01-01'],
      ['drivers.0.licensed', TOMORROW],
      ['drivers.0.claims.0.date', TOMORROW],
      ['drivers.0.claims.0.date', '1989-12-31'],
      ['drivers.0.claims.0.cost', -1],
    ],
  ],
  accounts: [
    onboarding,
    { username: 'سلمى_1', turnover: 0 },
    [
      ['username', ' admin'],
      ['username', 'a  '],
      ['turnover', -1],
      ['turnover', 1e21],
    ],
  ],
  visits: [
    clinicalVisit,
    {
      ...{ visitDate: TODAY, born: '1980-01-01', systolic: 120, diastolic: 80, falls: 1, allergies: ['Nuts'] },
      ...{ asthma: true, asthmaSince: TODAY, eczema: true, eczemaSince: '1980-01-01', fever: true, feverSeverity: 2 },
      ...{ followUp: true, followUpDate: TOMORROW },
    },
    [
      ['visitDate', TOMORROW],
      ['born', '1780-01-01'],
      ['diastolic', 130],
      ['falls', 1.5],
      ['allergies', [BLANK]],
      ['asthmaSince', TOMORROW],
      ['eczemaSince', '1979-12-31'],
      ['feverSeverity', 2.5],
      ['followUpDate', '2300-06-15'],
    ],
  ],
  surveys: [
    survey,
    { call: `${TOMORROW}T10:00:00+01:00`, habits: ['Baking'] },
    [
      ['call', '2030-06-14T10:00:00+01:00'],
      ['habits', [BLANK]],
    ],
  ],
  rules: [
    rules,
    { name: 'Free', when: { rules: [{ kind: 'condition', subject: 'the item count', amount: 2 }] } },
    [
      ['name', BLANK],
      ['when.rules.0.amount', -1],
      ['when.rules.0.amount', 2.5],
    ],
  ],
  customers: [
    customer,
    { name: 'Acme', creditLimit: 0, contacts: [{ name: 'Ann' }], billing: address },
    [
      ['name', BLANK],
      ['creditLimit', -1],
      ['creditLimit', 1e21],
      ['contacts.0.name', BLANK],
      ['billing.city', BLANK],
    ],
  ],
  connectors: [
    connectorConfig(CONNECTOR_SCHEMAS.get(2)!),
    {
      baseUrl: 'https://a.example',
      auth: { kind: 'basic', user: 'Ann', password: 'long enough' },
      headers: { A: 'b' },
    },
    [
      ['baseUrl', 'mailto:ann@a.example'],
      ['auth.user', BLANK],
      ['auth.password', BLANK.repeat(3)],
      ['headers', { 'No spaces': 'b' }],
    ],
  ],
};

function withValue(record: Values, path: string, value: unknown): Values {
  const copy = structuredClone(record);
  const keys = path.split('.');
  keys.slice(0, -1).reduce((holder, key) => holder[key] as Values, copy)[keys.at(-1)!] = value;
  return copy;
}

const formOf = (config: unknown, value?: Values) =>
  createForm(config as FormConfig, {
    value,
    externalData: { role: 'manager' },
    customFnConfig: { asyncDerivations: { taxRate: () => 0 } },
  });

describe.each(Object.entries(FORMS))('the form for %s', (collection, [config, sensible, nonsense]) => {
  async function refusers(value: Values, path: string) {
    const form = formOf(config, value);
    await form.settled();
    const isThere = (error: { path: string }) => `${error.path}.`.startsWith(`${path}.`);
    const browser = form.errors().some(isThere);
    form.destroy();
    const payload = collection === 'connectors' ? { name: 'A', revision: 2, settings: value } : value;
    return { browser, server: (await post(collection, payload)).errors?.some(isThere) ?? false };
  }

  it.each(nonsense)('refuses %s of %j, in the browser and on the server', async (path, value) => {
    expect(await refusers(sensible, path)).toEqual({ browser: false, server: false });
    expect(await refusers(withValue(sensible, path, value), path)).toEqual({ browser: true, server: true });
  });
});

it('stores no connector whose name is only spaces', async () => {
  const connector = { revision: 2, settings: FORMS['connectors'][1] };
  expect(await post('connectors', { ...connector, name: 'A' })).toHaveProperty('id');
  expect(await post('connectors', { ...connector, name: BLANK })).toEqual({ error: expect.stringContaining('name') });
});

it.each([{ kilometres: -90_000 }, { carValue: -20_000 }, { claims: -3 }])('quotes no premium for %j', async (wrong) => {
  expect(await post('premium', { carValue: 20_000, ...wrong })).toEqual({ premium: null });
});

it('gives a section of a visit no score until a question in it is answered', () => {
  const form = formOf(clinicalVisit);
  const scores = () => Object.entries(form.value()).filter(([key, value]) => key.endsWith('Score') && value !== null);
  expect(scores()).toEqual([]);
  form.patch({ fever: false, rash: true, rashSeverity: 3, itching: true, itchingSeverity: 4 });
  expect(Object.fromEntries(scores())).toEqual({ generalScore: 0, skinScore: 7 });
});

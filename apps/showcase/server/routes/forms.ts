import { randomUUID } from 'node:crypto';
import type { DatabaseSync } from 'node:sqlite';
import { Hono } from 'hono';
import type { FormConfig } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import clinicalVisit from '../../src/forms/clinical-visit.json';
import { connectorConfig } from '../../src/forms/connector';
import { customer } from '../../src/forms/customer';
import { insuranceQuote } from '../../src/forms/insurance-quote';
import { onboarding } from '../../src/forms/onboarding';
import { order } from '../../src/forms/order';
import { purchaseOrder } from '../../src/forms/purchase-order';
import { rules } from '../../src/forms/rules';
import survey from '../../src/forms/survey.json';
import { CONNECTOR_SCHEMAS } from '../connector-schemas';
import { RecordStore, type StoredValue } from '../record-store';
import { parseRequest } from '../request-body';
import { visible, type Validator } from '../validator';
import { PURCHASING_POLICY } from './lookups';
import { records, type Judge, type View } from './records';

/** A collection of records for each form, guarded by the config that the browser runs. */
export function forms(db: DatabaseSync, validate: Validator): Hono {
  const viewOf =
    (config: FormConfig, externalData?: StoredValue): View =>
    ({ id, version, value }) => ({ id, version, value: visible(config, value, externalData ?? { id }) });
  const plain = (config: FormConfig): [Judge, View] => [
    (payload, submission) => validate(config, payload, submission),
    viewOf(config),
  ];
  const collections: Record<string, [Judge, View]> = {
    orders: plain(order),
    quotes: plain(insuranceQuote),
    visits: plain(clinicalVisit as FormConfig),
    surveys: plain(survey as FormConfig),
    rules: plain(rules),
    'purchase-orders': [judgePurchaseOrder(validate), viewOf(purchaseOrder, PURCHASING_POLICY)],
    accounts: [judgeAccount(validate), viewOf(onboarding)],
    connectors: connectors(validate),
    customers: customers(validate),
  };
  const app = new Hono();
  for (const [name, [judge, view]] of Object.entries(collections))
    app.route(`/${name}`, records(new RecordStore(db, name), judge, view));
  return app;
}

function withRowIds(value: StoredValue, list: string): StoredValue {
  return { ...value, [list]: (value[list] as StoredValue[]).map((row) => ({ ...row, id: row['id'] ?? randomUUID() })) };
}

function judgePurchaseOrder(validate: Validator): Judge {
  return async (payload, submission) => {
    const verdict = await validate(purchaseOrder, payload, { ...submission, externalData: PURCHASING_POLICY });
    return verdict.ok ? { ok: true, value: withRowIds(verdict.value, 'lines') } : verdict;
  };
}

/** A customer is sent as one object, with its id and version among its keys. */
function customers(validate: Validator): [Judge, View] {
  const judge: Judge = async (payload, submission) => {
    const verdict = await validate(customer, payload, submission);
    return verdict.ok ? { ok: true, value: withRowIds(verdict.value, 'contacts') } : verdict;
  };
  return [judge, ({ id, version, value }, role) => ({ id, version, ...visible(customer, value, { role }) })];
}

/** Refuses the first valid submit for each new username, to show an error that only a server can know of. */
function judgeAccount(validate: Validator): Judge {
  const refusedOnce = new Set<unknown>();
  return async (payload, submission) => {
    const verdict = await validate(onboarding, payload, submission);
    if (!verdict.ok) return verdict;
    const account = { ...verdict.value };
    // Nobody signs in here, so the password is checked and then forgotten.
    delete account['credentials'];
    if (submission.base || refusedOnce.delete(account['username'])) return { ok: true, value: account };
    refusedOnce.add(account['username']);
    return { ok: false, errors: [{ path: 'taxNumber', kind: 'unconfirmed' }] };
  };
}

/** The host page's own keys, around the settings that the schema describes. */
const Connector = v.object({
  name: v.pipe(v.string(), v.regex(/\S/, 'Give the connector a name.')),
  revision: v.picklist([...CONNECTOR_SCHEMAS.keys()]),
  settings: v.unknown(),
});

function connectors(validate: Validator): [Judge, View] {
  const configs = new Map([...CONNECTOR_SCHEMAS].map(([revision, schema]) => [revision, connectorConfig(schema)]));
  const judge: Judge = async (payload, { base }) => {
    const connector = parseRequest(Connector, payload);
    const verdict = await validate(configs.get(connector.revision)!, connector.settings, {
      base: base?.['settings'] as StoredValue,
    });
    return verdict.ok ? { ok: true, value: { ...connector, settings: verdict.value } } : verdict;
  };
  const view: View = ({ value, ...record }) => {
    const settings = visible(configs.get(value['revision'] as number)!, value['settings'] as StoredValue);
    return { ...record, value: { ...value, settings } };
  };
  return [judge, view];
}

import { Hono } from 'hono';
import { randomUUID } from 'node:crypto';
import type { DatabaseSync } from 'node:sqlite';
import type { FormConfig } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import clinicalVisit from '../../src/forms/clinical-visit.json';
import { connectorConfig } from '../../src/forms/connector';
import { insuranceQuote } from '../../src/forms/insurance-quote';
import { onboarding } from '../../src/forms/onboarding';
import { order } from '../../src/forms/order';
import { purchaseOrder } from '../../src/forms/purchase-order';
import { CONNECTOR_SCHEMAS } from '../connector-schemas';
import { RecordStore, type StoredValue } from '../record-store';
import { parseRequest } from '../request-body';
import type { Validator } from '../validator';
import { PURCHASING_POLICY } from './lookups';
import { records, type Judge } from './records';

/** A collection of records for each form, guarded by the config that the browser runs. */
export function forms(db: DatabaseSync, validate: Validator): Hono {
  const judges: Record<string, Judge> = {
    orders: (payload, submission) => validate(order, payload, submission),
    quotes: (payload, submission) => validate(insuranceQuote, payload, submission),
    visits: (payload, submission) => validate(clinicalVisit as FormConfig, payload, submission),
    'purchase-orders': judgePurchaseOrder(validate),
    accounts: judgeAccount(validate),
    connectors: judgeConnector(validate),
  };
  const app = new Hono();
  for (const [name, judge] of Object.entries(judges)) app.route(`/${name}`, records(new RecordStore(db, name), judge));
  return app;
}

function judgePurchaseOrder(validate: Validator): Judge {
  return async (payload, submission) => {
    const verdict = await validate(purchaseOrder, payload, { ...submission, externalData: PURCHASING_POLICY });
    if (!verdict.ok) return verdict;
    const lines = (verdict.value['lines'] as StoredValue[]).map((line) => ({
      ...line,
      id: line['id'] ?? randomUUID(),
    }));
    return { ok: true, value: { ...verdict.value, lines } };
  };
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
  name: v.pipe(v.string(), v.nonEmpty()),
  revision: v.picklist([...CONNECTOR_SCHEMAS.keys()]),
  settings: v.unknown(),
});

function judgeConnector(validate: Validator): Judge {
  const configs = new Map([...CONNECTOR_SCHEMAS].map(([revision, schema]) => [revision, connectorConfig(schema)]));
  return async (payload) => {
    const connector = parseRequest(Connector, payload);
    const verdict = await validate(configs.get(connector.revision)!, connector.settings);
    return verdict.ok ? { ok: true, value: { ...connector, settings: verdict.value } } : verdict;
  };
}

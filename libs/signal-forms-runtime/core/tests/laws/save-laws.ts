import { expect } from 'vitest';
import { allFields, isEmpty, isInside, isRecord, isSent, keyOf, specOf, valueAt, wire } from './views';

const asDays = (value) => JSON.stringify(wire(value)).replace(/T00:00:00.000[^"]*/g, '');
const isMap = (field) => !!field.config().asRecord;

/** Where a field is in a submitted value. The entries of a map go by their keys. */
function placeOf(field) {
  const row = field.parent;
  if (!row?.parent || !isMap(row.parent)) return field.path();
  const [key, value] = row.children();
  return field === value ? `${row.parent.path().replace('["...rest"]', '')}.${key.value()}` : undefined;
}

/** N3: what is sent is what was on screen, and nothing that the user entered is missing from it. */
export function expectWhatWasSeen(form, input, ledger, kept) {
  const active = form.activeValue();
  for (const field of allFields(form.root)) {
    const place = field.role === 'value' && !field.hidden() && placeOf(field);
    if (!place || (valueAt(active, place) === undefined && !place.endsWith('.'))) continue;
    const [shown, sent] = [field.shownValue(), valueAt(input, place)];
    expect(field.uploads(), `N3: the files of ${place} have arrived`).toEqual([]);
    const entered = ledger.entries.has(field) && field.changed() && !isEmpty(shown) && shown !== false;
    // A record's own spelling may differ from the field's.
    if (entered || (!isEmpty(sent) && !kept)) expect(sent, `N3: ${place} is sent as shown`).toEqual(shown);
  }
}

/** N1: opening and saving gives the record back, but for what is derived, required or picked for the user. */
export function expectRecordBack(input, record, specs, path = '', key = '') {
  const mayDiffer = (specs.get(key) ?? []).some((spec) => spec.derived || spec.config?.optionsFrom?.autoSelectFirst);
  if (mayDiffer) return;
  if (typeof input !== 'object' || !input || (!isRecord(input) && !Array.isArray(input)))
    return expect(input, `N1: ${path} stays as it was stored`).toEqual(record);
  if (Array.isArray(input)) expect(input.length, `N1: ${path} keeps its rows`).toBe(record?.length);
  for (const inner of new Set([...Object.keys(input), ...Object.keys(record ?? {})]))
    expectRecordBack(
      input[inner],
      record?.[inner],
      specs,
      `${path}.${inner}`,
      Array.isArray(input) ? `${key}_` : inner,
    );
}

const isOutOfReach = (field) =>
  field.hidden() || field.disabled() || field.readonly() || field.type === 'hidden' || field.config().transient;
const fieldsOf = (history, key) => allFields(history.form.root).filter((field) => key && keyOf(field) === key);

const isNeverSeen = (history, key) => history.specs.get(key)?.every(({ untouchable }) => untouchable === 'hidden');

/** If an edit overtakes a load's async condition, the browser never learns that a field was active at the load. */
const mayHaveMissedItsLoad = ({ kept, form }, fields) =>
  kept &&
  fields.some(
    (field) =>
      !isSent(form, field.path()) &&
      isInside(field, (each) => {
        const { hidden, disabled, readonly, logic } = each.config();
        return JSON.stringify([hidden, disabled, readonly, logic]).includes('"pendingValue":true');
      }),
  );

function holdsUntouchable(value, history, key) {
  const isKept = (inner, item) =>
    isNeverSeen(history, inner) ||
    fieldsOf(history, inner).some(
      (field) =>
        isInside(field, isOutOfReach) &&
        (history.wasStored(inner, item) || (specOf(field)?.derived && !isSent(history.form, field.path()))),
    );
  if (Array.isArray(value)) return value.some((row) => holdsUntouchable(row, history, `${key}_`));
  return (
    isRecord(value) &&
    Object.entries(value).some(([inner, item]) => isKept(inner, item) || holdsUntouchable(item, history, inner))
  );
}

/** N4: the server's value is the browser's, apart from the stored values that this user cannot touch. */
export function expectSameValue(server, browser, active, history, path = '', key = '') {
  if (isNeverSeen(history, key)) return;
  const fields = fieldsOf(history, key);
  if (fields.some((field) => isInside(field, isOutOfReach))) {
    // What is stored no more, the server cannot take on this user's word.
    if (history.lapsed.has(key)) return;
    const specs = history.specs.get(key);
    const wasSent = active !== undefined && fields.some((field) => !field.hidden());
    const isKept = ({ derived, untouchable, mayBeUntouchable }) =>
      untouchable === 'hidden' || (!wasSent && (derived || untouchable || mayBeUntouchable));
    // The server clears no choice that is out of reach.
    if (specs.some((spec) => isKept(spec) || (spec.priced && (spec.untouchable || spec.mayBeUntouchable)))) return;
    if (history.wasStored(key, server) && (!wasSent || !isEmpty(server))) return;
  }
  // A container that is empty in the browser may be started by what only the server has.
  if (browser == null && holdsUntouchable(server, history, key)) {
    const { length } = history.leftOut;
    expectSameValue(
      server,
      active ?? (Array.isArray(server) ? server.map(() => ({})) : {}),
      active,
      history,
      path,
      key,
    );
    return void history.leftOut.splice(length);
  }
  // The spelling of an empty value has left the record with it.
  if (history.lapsed.has(key) && [server, browser].every((value) => value !== undefined && isEmpty(value))) return;
  if (Array.isArray(server) && Array.isArray(browser) && server.length === browser.length) {
    server.forEach((row, index) =>
      expectSameValue(row, browser[index], active?.[index], history, `${path}.${index}`, `${key}_`),
    );
  } else if (isRecord(server) && (isRecord(browser) || (browser == null && Object.keys(server).length))) {
    const isLapsed = history.lapsed.has(key) || history.lapsed.has(key.slice(0, -1));
    for (const inner of new Set([...Object.keys(server), ...Object.keys(browser ?? {})]))
      if (!isLapsed || history.specs.has(inner))
        expectSameValue(server[inner], browser?.[inner], active?.[inner], history, `${path}.${inner}`, inner);
  } else if (server == null && browser !== undefined) {
    if (!mayHaveMissedItsLoad(history, fields)) history.leftOut.push(path);
  } else expect(server, `N4: the server has the browser's ${path}`).toEqual(browser);
}

/** N1: what this user can never touch is in the result as it was stored, unless their own answer took it away. */
export function expectUntouchablesKept(result, stored, specs, path = '') {
  for (const [key, value] of Object.entries(stored)) {
    const [spec, twin] = specs.get(key) ?? [];
    if (!spec || twin || spec.derived || spec.priced) continue;
    const now = result?.[key];
    if (spec.type) {
      const isKept = spec.untouchable === 'hidden' || (spec.untouchable && now !== undefined);
      if (isKept && !isEmpty(value))
        expect(asDays(now), `N1: ${path}${key} is out of this user's reach`).toEqual(asDays(value));
    } else if (isRecord(value)) expectUntouchablesKept(now, value, specs, `${path}${key}.`);
    else if (Array.isArray(value) && Array.isArray(now)) {
      for (const row of value) {
        const same = row?.id !== undefined && now.find((each) => each?.id === row.id);
        if (same) expectUntouchablesKept(same, row, specs, `${path}${key}[id ${row.id}].`);
      }
    }
  }
}

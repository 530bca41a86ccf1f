import { expect } from 'vitest';
import { Ledger } from './ledger';
import { USER_STEPS } from './user-steps';
import { allFields, isEmpty, isInside, isSent, keyOf, show, specOf, stateOf, valueAt, wire } from './views';

/** Where a field is in the record, whatever has moved: rows go by their ids. One in a row with none has no such place. */
function placeOf(field) {
  if (!field.parent) return '';
  const outer = placeOf(field.parent);
  if (outer === undefined || field.role === 'layout') return outer;
  if (field.parent.role !== 'array') return `${outer}/${field.key}`;
  const id = field.parent.config().rowKey && field.value()?.id;
  return id ? `${outer}/${id}` : undefined;
}

/** Somebody else opens the record, edits it and saves it. The result is what they entered, by place. */
export async function theySave(history, random, judge) {
  const form = history.open({ value: await history.visible(), options: {} });
  const other = Object.assign(Object.create(history), { form, ledger: new Ledger(history.specs) });
  other.say = (...words) => history.say('  the other user:', ...words);
  try {
    await other.settle();
    for (let count = 1 + random.int(3); count--;)
      USER_STEPS[random.pick(['edit', 'edit', 'clear', 'changeRows'])](other, random);
    await other.settle();
    const entered = [...other.ledger.entries].filter(
      ([field, value]) => field.changed() && show(field.value()) === show(value),
    );
    let input;
    const result = await other.answering(() => form.submit((_value, context) => void ({ input } = context)));
    const record = result.ok && (await judge(other, input));
    if (!record) return undefined;
    history.store(record);
    for (const field of allFields(form.root))
      if (field.hidden() || valueAt(input, field.path()) === undefined) history.lapsed.add(keyOf(field));
    history.isUnspellable ||= other.isUnspellable;
    const isSaved = ([field]) => !field.hidden() && isSent(form, field.path()) && placeOf(field);
    return new Map(entered.filter(isSaved).map(([field, value]) => [placeOf(field), value]));
  } finally {
    form.destroy();
  }
}

/** Takes in the stored record. No edit of either side may go without a conflict being shown. */
export async function rebase(history, theirs) {
  const { form, ledger } = history;
  const record = await history.visible();
  history.say('rebase', record);
  // What is saved, or has been undone, is no longer this user's to defend.
  for (const [field, value] of ledger.entries)
    if (!field.changed() && show(value) === show(field.value())) ledger.entries.delete(field);
  const sent = [...ledger.entries.keys()].filter((field) => isSent(form, field.path()));
  const { focusRequest } = form;
  const focused = focusRequest();
  const conflicts = form.rebase(record);
  history.say('  conflicts', conflicts);
  expect(focusRequest(), 'a rebase moves no focus').toBe(focused);
  for (const field of conflicts.map(({ path }) => form.field(path))) {
    // Behind text that cannot be read, or a value of another shape, it waits until that is mended.
    const kinds = [...field.shownErrors(), ...field.errors().filter(({ kind }) => kind !== 'conflict')].map(
      ({ kind }) => kind,
    );
    expect(kinds.join(), `the conflict at ${field.path()} is shown`).toMatch(/conflict|parse|type/);
  }

  const fields = allFields(form.root);
  for (const field of sent.filter((each) => !isEmpty(ledger.entries.get(each))))
    expect(fields, `N2: the row of ${field.path()} stays`).toContain(field);
  if (conflicts.length) return;
  for (const field of fields.filter((each) => each.role === 'value' && !each.hidden() && theirs.has(placeOf(each)))) {
    const { derived, priced, secret, patched } = specOf(field);
    // A derived value that takes no override is derived again by a load too.
    if (derived || priced || secret || patched || history.specs.get(keyOf(field)).length > 1) continue;
    if (isInside(field, (each) => each.config().logic?.some(({ type }) => type === 'derivation'))) continue;
    const value = theirs.get(placeOf(field));
    if (!isEmpty(value)) expect(wire(field.shownValue()), `their ${field.path()} is kept`).toEqual(wire(value));
  }
}

export function resolveOne(history, random) {
  const conflict = random.pick(history.form.conflicts());
  if (!conflict) return false;
  const side = random.pick(['mine', 'theirs']);
  const field = history.form.field(conflict.path);
  history.say('resolve', conflict.path, side);
  if (side === 'theirs') for (const inner of allFields(field)) history.ledger.forget(inner);
  field.resolve(side);
  if (side === 'theirs' && field.role === 'value' && conflict.theirs !== undefined && !specOf(field).derived)
    expect(field.shownValue(), `${conflict.path} has their value`).toEqual(conflict.theirs);
  return true;
}

/** A record that has not changed changes nothing, however often it comes. */
export async function refresh(history) {
  const record = await history.visible();
  history.form.rebase(record);
  await history.settle();
  const before = stateOf(history.form);
  history.say('the same record again');
  history.form.rebase(structuredClone(record));
  await history.settle();
  expect(stateOf(history.form), 'N2: the same record changes nothing').toEqual(before);
}

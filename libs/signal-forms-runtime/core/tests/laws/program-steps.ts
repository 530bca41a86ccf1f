import { expect } from 'vitest';
import { rebase, refresh, resolveOne, theySave } from './other-user';
import { expectRecordBack, expectSameValue, expectUntouchablesKept, expectWhatWasSeen } from './save-laws';
import { USER_STEPS } from './user-steps';
import { allFields, isRecord, isSent, keyOf, stateOf, valueAt, wire } from './views';

/** The ways in which an action says no. */
const REFUSALS = [
  () => [{ kind: 'conflict' }],
  () => [{ path: 'n', message: 'Taken' }],
  () => ({ ok: false, errors: [{ path: 'gone.0', message: 'Taken' }] }),
  () => ({ issues: [{ path: [{ key: 'n' }], message: 'Taken' }] }),
  () => Promise.reject(new Error('down')),
];

const errorsOf = (result) => result.errors?.map(({ path, kind }) => `${path} ${kind}`);

/** Gives the rows that are new their keys, as a database does. */
function withIds(value, history, key = '') {
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([inner, item]) => [inner, withIds(item, history, inner)]));
  if (!Array.isArray(value)) return value;
  const arrays = allFields(history.form.root).filter((field) => keyOf(field) === key && !field.hidden());
  const keyed = arrays.length && arrays.every((field) => field.config().rowKey);
  return value.map((row) => (keyed ? { id: history.ids.next++, ...withIds(row, history) } : withIds(row, history)));
}

/** The server may leave out what the browser has spelled out, if both open as the same. */
async function expectAgreement(history, value, input) {
  history.leftOut = [];
  expectSameValue(wire(value), wire(input), wire(history.form.activeValue()), history);
  if (!history.leftOut.length) return;
  const forms = [value, input].map((record) => history.open({ value: record, options: {} }));
  await history.onServer(() => Promise.all(forms.map((form) => form.settled())));
  const [stored, sent] = forms.map((form) => history.leftOut.map((path) => valueAt(wire(form.value()), path.slice(1))));
  for (const form of forms) form.destroy();
  expect(stored, `N4: the server has the browser's ${history.leftOut}`).toEqual(sent);
}

/** An optional container that is left out has its defaults again when it is opened, and what they derive starts it. */
const leavesOutDerived = (form, input) =>
  allFields(form.root).some(
    (field) =>
      /group|array/.test(field.role) &&
      field.config().whenEmpty &&
      isSent(form, field.path()) &&
      valueAt(input, field.path()) == null &&
      JSON.stringify(field.config()).includes('"derivation"'),
  );

/** The server cannot know the case of a variant whose selector is not submitted. The checker warns of that. */
function sendsUnknownCase(form) {
  const fields = allFields(form.root);
  const maySend = (path) =>
    isSent(form, path) ||
    fields.some(
      (field) => field.path() === path && JSON.stringify(field.config()).includes('"excludeValueIfHidden":false'),
    );
  return fields
    .filter((field) => field.role === 'value' && field.key.endsWith('by') && !isSent(form, field.path()))
    .some((field) => ['', 'A', 'B'].some((name) => maySend(field.path().replace(/by$/, name))));
}

/** Rows that cannot be matched, and a value that is stored no more, where the browser checks nothing or has a BigInt. */
function isRightlyRefused({ form, lapsed }, { kind, path }) {
  const field = allFields(form.root).find((each) => each.path() === path);
  const isUnchecked = field && (field.hidden() || field.disabled() || typeof field.value() === 'bigint');
  return kind === 'unmatchedRows' || (isUnchecked && /option|step|type/.test(kind) && lapsed.has(keyOf(field)));
}

/** The server's verdicts on a submit, whole and as changes. The result is what it stores, if anything. */
async function judge(history, { input, changes }) {
  history.say('  sent', input, 'or', changes);
  if (sendsUnknownCase(history.form)) return undefined;
  // The schema allows no empty `n`, so no record can say that its default was cleared.
  history.isUnspellable ||= !!history.config().schema && history.form.field('n').value() === null;
  const whole = await history.judge(input, false);
  const verdicts = history.stored && !history.isUnspellable ? [whole, await history.judge(changes, true)] : [whole];
  const accepted = verdicts.filter((verdict) => !verdict.errors?.some((error) => isRightlyRefused(history, error)));
  for (const verdict of accepted) {
    const how = verdict === whole ? 'a whole value' : 'changes';
    history.say(`  the server makes of ${how}`, verdict.value ?? errorsOf(verdict));
    expect(errorsOf(verdict), `N4: the server accepts ${how}`).toBeUndefined();
    if (!history.isUnspellable) await expectAgreement(history, verdict.value, input);
    expectUntouchablesKept(verdict.value, history.stored ?? {}, history.specs);
  }
  return accepted.at(-1)?.value;
}

async function save(history, random) {
  const { form, ledger } = history;
  const refusal = random.chance(0.25) && random.pick(REFUSALS);
  const marks = random.chance(0.6);
  const meanwhile = Array.from({ length: random.pick([0, 0, 1, 2]) }, () => random.pick(['edit', 'changeRows']));
  history.say('submit');
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  let start;
  const started = new Promise((resolve) => (start = resolve));
  const submitted = form.submit((_value, context) => {
    // At once, before anything else has answered.
    const check = async () => (ledger.check(form), expectWhatWasSeen(form, context.input, ledger, history.kept));
    start(check().then(() => context));
    return finished.then((end) => end());
  });
  const context = await history.answering(() => Promise.race([started, submitted]));
  if (!context.input) return history.say('  refused:', errorsOf(context));

  const result = await judge(history, context);
  const isUnspellable = leavesOutDerived(form, context.input);
  const unsent = allFields(form.root).filter(
    (field) => field.hidden() || valueAt(context.input, field.path()) === undefined,
  );
  for (const step of meanwhile) USER_STEPS[step](history, random);
  const succeeds = !!result && !refusal;
  if (succeeds) history.store(marks ? withIds(result, history) : result);
  if (succeeds) for (const field of unsent) history.lapsed.add(keyOf(field));
  history.isUnspellable ||= succeeds && isUnspellable;
  const record = marks && (await history.visible());
  history.say(succeeds ? '  saved' : '  not saved', record ? ['markSaved', record] : '');
  finish(() => (record && form.markSaved(record), succeeds ? undefined : (refusal || REFUSALS[0])()));
  const outcome = await history.until(submitted, 0);
  expect(outcome.ok, 'N3: only a save that succeeded is a success').toBe(succeeds);
  if (!succeeds) expect(outcome.errors.length, 'N3: a failure is seen').toBeGreaterThan(0);
  if (!succeeds || meanwhile.length) return;
  await history.settle();
  // An action may have set the counter since.
  expect({ ...form.changes(), counter: undefined }, 'N2: a save leaves no change').toEqual({});
}

/** N2: moving a form changes nothing. With answers still on their way, only the ledger and a later save can tell. */
async function move(history, random, act) {
  const compares = random.chance(0.6);
  if (compares) await history.settle();
  const comparable = compares && !act.mayChange?.(history.form);
  const before = stateOf(history.form);
  history.say(act.name, compares ? 'after all has settled' : 'at once');
  await act.run();
  if (!comparable) return;
  await history.settle();
  expect(stateOf(history.form), `N2: ${act.name} changes nothing`).toEqual(before);
}

function replaceForm(history, random, name, make) {
  // Passwords stay out of snapshots, so the user would have to type them again.
  if ([...history.specs.values()].flat().some(({ secret }) => secret)) return undefined;
  return move(history, random, {
    name,
    // An edit that was held back is committed.
    mayChange: (form) => Object.values(form.snapshot().details.draft).some(({ held }) => held),
    async run() {
      const before = history.form;
      history.form = await make(before);
      history.ledger.moveTo(before, history.form);
    },
  });
}

async function load(history, random) {
  const record = await history.newRecord(random);
  history.say('load');
  history.form.load(record);
  history.ledger.entries.clear();
  history.isUnspellable = false;
  history.lapsed.clear();
}

/** Somebody else saves the record, and this form takes it in. */
async function theyEdit(history, random) {
  if (!history.stored || !Object.keys(await history.visible()).length) return;
  const theirs = await theySave(history, random, async (other, input) => {
    other.isUnspellable ||=
      leavesOutDerived(other.form, input) || (!!other.config().schema && other.form.field('n').value() === null);
    const verdict = !sendsUnknownCase(other.form) && (await history.judge(input, false));
    return verdict?.ok && withIds(verdict.value, other);
  });
  if (!theirs) return;
  await rebase(history, theirs);
  if (random.chance(0.3)) await refresh(history);
  if (random.chance(0.6))
    for (let count = 0; resolveOne(history, random);) expect(count++, 'conflicts end').toBeLessThan(50);
}

/** What the application does with a form. */
export const PROGRAM_STEPS = {
  save,
  saveAgain: save,
  theyEdit,
  theyEditAgain: theyEdit,
  resolveOne,
  load,
  async settle(history) {
    history.say('settle');
    await history.settle();
  },
  async reset(history) {
    history.say('reset');
    history.form.reset();
    history.ledger.entries.clear();
  },
  patch(history, random) {
    const n = 1 + random.int(3);
    history.say('patch', { n });
    history.ledger.forget(history.form.field('n'));
    history.form.patch({ n });
  },
  async openAndSave(history, random) {
    await load(history, random);
    const record = await history.visible();
    const result = await history.answering(() =>
      history.form.submit((_value, { input }) => void (history.sent = input)),
    );
    const isNew = !Object.keys(record).length;
    const { fields, definitions } = history.config();
    const mayComplete = JSON.stringify([fields, definitions]).includes('"required"');
    if (result.ok && history.kept && !isNew && !mayComplete && !history.config().schema)
      expectRecordBack(history.sent, record, history.specs);
    history.form.load(record);
  },
  restore: (history, random) =>
    replaceForm(history, random, 'a snapshot and restore', (before) => {
      const snapshot = JSON.parse(JSON.stringify(before.snapshot()));
      before.destroy();
      history.drafts.clear();
      return history.open({ snapshot });
    }),
  equalConfig: (history, random) =>
    move(history, random, {
      name: 'an equal config',
      run: () => history.config.set(history.build().config),
    }),
  newLocale: (history, random) =>
    move(history, random, {
      name: 'a new locale',
      // Text that could not be read is tried again.
      mayChange: (form) => allFields(form.root).some((field) => field.shownValue() === null && field.text()),
      run: () => history.locale.update((locale) => (locale === 'en' ? 'de' : 'en')),
    }),
  /** The tab is closed, and the record opened again. */
  async reopen(history, random) {
    const { form } = history;
    await history.settle();
    // A draft holds work that the user did, so one with none need not bring a page back.
    if (!history.ledger.entries.size || ![...history.ledger.entries.keys()].some((field) => field.changed())) return;
    const value = await history.visible();
    await replaceForm(history, random, 'closing the tab and coming back', () => {
      form.destroy();
      const next = history.open({ value });
      // A record that the server has completed since is another baseline, and its draft is only offered.
      if (next.savedDraft.available()) next.savedDraft.restore();
      return next;
    });
  },
};

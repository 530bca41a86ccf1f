import { signal } from '@angular/core';
import * as fc from 'fast-check';
import { createForm } from 'signal-forms-runtime/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { array, derive, input, make, number, page, wait } from './rig';
import stored from './snapshot-format-1.json';

beforeEach(() => void vi.useFakeTimers({ now: stored.savedAt }));
afterEach(() => void vi.useRealTimers());

const person = (name, nick) => [
  page('one', [input(name), input('secret', { props: { type: 'password' } }), { key: 'photo', type: 'file' }]),
  page('two', [
    number('list'),
    number('price', derive({ expression: 'list', stopOnUserOverride: true })),
    { key: 'born', type: 'datepicker' },
    array('kids', [input(nick)], { rowKey: 'id' }),
  ]),
];
const first = { fields: person('fullName', 'nick') };

function storageOf(entries = {}) {
  const items = new Map(Object.entries(entries));
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  };
}
const persisted = (storage, more = {}, config = first) =>
  make(config, { options: { persist: { key: 'k', storage, ...more } } });

describe('a snapshot', () => {
  it('C3 holds draft, baseline, overrides and page, and no password or file', async () => {
    const { form, edit } = make(first, { value: { id: 4, list: 10, secret: 'old', kids: [{ id: 1, nick: 'Bo' }] } });
    form.patch({ fullName: 'Ada', secret: 'new', born: new Date(1990, 2, 9), photo: [new File(['x'], 'me.png')] });
    edit('price', 8);
    form.field('kids').add({ nick: 'Cy' });
    await form.wizard.next();
    const { details, ...firstKeys } = form.snapshot();
    expect(firstKeys).toEqual(stored);
    expect(JSON.stringify(details)).not.toMatch(/secret|old|new|me\.png/);
  });

  it('C3 opens a stored snapshot of format 1 whole', () => {
    const { form, edit } = make(first, { snapshot: stored });
    expect(form.value()).toMatchObject(stored.draft);
    expect(form.changes()).toEqual({
      fullName: 'Ada',
      price: 8,
      born: '1990-03-09',
      kids: { added: [{ nick: 'Cy' }], updated: [], removed: [] },
    });
    edit('list', 20);
    expect([form.value().price, form.wizard.index(), form.field('fullName').dirty()]).toEqual([8, 1, true]);
  });

  it('C3 goes through the migrations in order', () => {
    const migrations = [
      { to: 3, migrate: (value) => ({ ...value, name: value.name.toUpperCase() }) },
      { to: 2, rename: { fullName: 'name', 'kids.*.nick': 'kids.*.alias' } },
    ];
    const { form } = make({ fields: person('name', 'alias'), version: 3, migrations }, { snapshot: stored });
    expect(form.value()).toMatchObject({ name: 'ADA', kids: [{ id: 1, alias: 'Bo' }, { alias: 'Cy' }] });
    expect(form.value()).not.toHaveProperty('fullName');
  });

  it('opens or refuses anything at all with its own error', async () => {
    const part = fc.constantFrom('format', 'version', 'draft', 'baseline', 'overrides', 'page', 'savedAt');
    const fields = fc.dictionary(fc.constantFrom(...Object.keys(stored.draft), '__proto__'), fc.jsonValue());
    const property = fc.property(part, fc.oneof(fc.jsonValue(), fields), (key, value) => {
      try {
        const form = createForm(first, { snapshot: { ...stored, [key]: value } });
        expect(form.snapshot().format).toBe(1);
        form.destroy();
      } catch (error) {
        expect(error.name).toBe('SnapshotError');
      }
    });
    await fc.assert(property, { seed: 3, numRuns: Number(process.env['FUZZ_RUNS'] ?? 300) });
  });
});

describe('persist', () => {
  it('C3 saves while the user works, resumes, and removes the draft after a submit', async () => {
    const storage = storageOf();
    persisted(storage).edit('fullName', 'Ada');
    await wait(300);
    const { form, at } = persisted(storage);
    expect(at('fullName')).toBe('Ada');
    await form.submit();
    await wait(300);
    expect(storage.items.size).toBe(0);
  });

  it('C3 asks first, and does not write over a draft that waits for the answer', async () => {
    const storage = storageOf({ k: JSON.stringify(stored) });
    const { form, edit, at } = persisted(storage, { restore: 'ask' });
    edit('fullName', 'Eve');
    await wait(300);
    expect([form.savedDraft.available(), JSON.parse(storage.getItem('k'))]).toEqual([true, stored]);
    form.savedDraft.restore();
    expect([at('fullName'), form.savedDraft.available()]).toEqual(['Ada', false]);
  });

  it('C3 offers a resumed draft again when a late record replaces it', () => {
    const { form, at } = persisted(storageOf({ k: JSON.stringify(stored) }));
    form.load({ fullName: 'Record' });
    expect([at('fullName'), form.savedDraft.available()]).toEqual(['Record', true]);
  });

  it('C3 follows a key that changes, and is off when the application says so', async () => {
    const storage = storageOf();
    const options = signal({ persist: { key: 'one', storage } });
    const { edit } = make({ ...first, options: { persist: { key: 'theirs', storage } } }, { options });
    for (const persist of [{ key: 'two', storage }, false, false]) {
      edit('fullName', `for ${options().persist.key}`);
      options.set({ persist });
      await wait(300);
    }
    expect([...storage.items].map(([key, text]) => [key, JSON.parse(text).draft.fullName])).toEqual([
      ['one', 'for one'],
      ['two', 'for two'],
    ]);
  });

  it('C3 drops a draft that is too old', async () => {
    await wait(1001);
    expect(persisted(storageOf({ k: JSON.stringify(stored) }), { maxAgeMs: 1000 }).at('fullName')).toBe('');
  });

  it.each([
    ['corrupt', '{"format":1,"dra', /JSON/],
    ['of a newer config', JSON.stringify({ ...stored, version: 2 }), /version 2 of the config, which is newer/],
    ['of a newer format', JSON.stringify({ ...stored, format: 2 }), /format 2/],
  ])('C3 reports a draft that is %s, and copies it before it is written over', async (_name, text, why) => {
    const storage = storageOf({ k: text });
    const { edit, reported } = persisted(storage);
    edit('fullName', 'Eve');
    await wait(300);
    expect(reported).toEqual([expect.stringMatching(why)]);
    expect([storage.getItem('k.unreadable'), JSON.parse(storage.getItem('k')).draft.fullName]).toEqual([text, 'Eve']);
  });

  it('C3 reports a full storage once, and goes on', async () => {
    const setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
    const { form, edit, reported } = persisted({ ...storageOf(), setItem });
    for (const name of ['A', 'Ad']) {
      edit('fullName', name);
      await wait(300);
    }
    expect([reported, (await form.submit()).ok]).toEqual([[expect.stringContaining('could not be saved')], true]);
  });
});

it('keeps as a change what a derivation gave after its field had been touched', async () => {
  const fields = [
    number('price', derive({ asyncFn: async () => 2, dependsOn: ['item'] })),
    input('item'),
    number('total', { derivation: 'price * 2' }),
  ];
  const first = make(fields);
  first.edit('total', 9);
  first.form.field('total').followDerivation();
  await wait(1000);
  const { form } = make(fields, { snapshot: first.form.snapshot() });
  await wait(1000);
  expect([first.form.changes(), form.changes()]).toEqual([{ total: 4 }, { total: 4 }]);
});

import * as fc from 'fast-check';
import { createForm, serverErrors } from 'signal-forms-runtime/core';
import { validateData } from 'signal-forms-runtime/server';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { randomSource } from '../random-forms';
import { array, group, input } from '../rig';
import { allFields, isInside, show, wire } from './views';

// Two people edit one record with autosave, over a network that loses requests and replies. Each text that they enter is
// unique, so the end can tell what became of every one.

const config = {
  fields: [
    input('a'),
    input('b', { updateOn: { debounceMs: 200 } }),
    group('g', [input('c')]),
    array('rows', [input('tag'), input('x'), array('inner', [input('tag'), input('y')], { rowKey: 'id' })], {
      rowKey: 'id',
    }),
  ],
  options: { autosave: { debounceMs: 300 } },
};

const textsIn = (value) => JSON.stringify(value ?? null).match(/(?<=")t\d+(?=")/g) ?? [];

const rowsOf = (form) => allFields(form.root).filter(({ parent }) => parent?.role === 'array');

class World {
  lines = [];
  next = 0;
  /** The texts that somebody has knowingly done away with. */
  dropped = new Set();
  entered = [];
  replies = new Map();
  record = this.withIds({ version: 1, a: this.text(), b: '', g: { c: '' }, rows: [this.row(), this.row()] });

  text() {
    return this.entered[this.entered.push(`t${this.next++}`) - 1];
  }
  row() {
    return { tag: this.text(), inner: [{ tag: this.text() }] };
  }
  withIds(record) {
    const named = (row) => ({ ...row, id: row.id ?? `r${this.next++}` });
    return { ...record, rows: record.rows.map((row) => ({ ...named(row), inner: row.inner.map(named) })) };
  }
  drop(value) {
    for (const text of textsIn(value)) this.dropped.add(text);
  }

  async patch({ changes, submitId, version }) {
    if (this.replies.has(submitId)) return this.replies.get(submitId);
    if (version !== this.record.version) return { status: 412, body: this.record };
    const verdict = await validateData(config, wire(changes), { base: this.record, partial: true });
    expect(verdict.errors, 'the server takes changes of the version that it has').toBeUndefined();
    this.record = this.withIds({ ...verdict.value, version: version + 1 });
    this.lines.push(`stored ${show(this.record)}`);
    return this.replies.set(submitId, { status: 200, body: this.record }).get(submitId);
  }
}

class Person {
  /** The requests and replies on their way. Each is given whether it gets lost. */
  travelling = [];

  constructor(
    readonly name,
    readonly world,
  ) {
    this.form = createForm(config, { value: world.record, action: (_value, context) => this.save(context) });
  }

  say(line) {
    this.world.lines.push(`${this.name} ${line}`);
  }

  travel() {
    return new Promise((resolve, reject) =>
      this.travelling.push((isLost) => (isLost ? reject(new TypeError('Failed to fetch')) : resolve())),
    );
  }

  async save({ changes, submitId }) {
    const { version } = this.form.value();
    this.say(`sends ${show(changes)} over ${version}`);
    try {
      await this.travel();
      const { status, body } = await this.world.patch({ changes, submitId, version });
      await this.travel();
      this.say(`hears ${status} with ${body.version}`);
      // A reply may have been overtaken by a refresh.
      const isOld = body.version < this.form.value().version;
      if (status === 200) return void (isOld || this.form.markSaved(body));
      if (!isOld) this.form.rebase(body);
      return serverErrors({ status, headers: {}, error: body });
    } catch (error) {
      if (!(error instanceof TypeError)) this.world.failure ??= error;
      return serverErrors(error);
    }
  }

  pick(random, test) {
    const field = random.pick(allFields(this.form.root).filter(test));
    // A row that has changed before its author has heard its key can no longer be told from a new one.
    const unnamed = this.world.people
      .flatMap(({ form }) => (form === this.form ? [] : rowsOf(form)))
      .filter((row) => !row.value().id);
    const isUnnamed = (row) => unnamed.some((other) => other.value().tag === row.value()?.tag);
    this.world.mayDouble ||= isInside(field, isUnnamed);
    return field;
  }

  resolve({ path, mine, theirs, base }, side) {
    this.say(`resolves ${path} as ${side}`);
    this.world.drop(side === 'mine' ? theirs : [mine, base]);
    this.form.field(path).resolve(side);
  }
}

const conflictsIn = (form, field) => form.conflicts().filter(({ path }) => `${path}.`.startsWith(`${field.path()}.`));

const STEPS = {
  edit(person, random) {
    const field = person.pick(random, ({ role, key }) => role === 'value' && key !== 'tag');
    const text = random.chance(0.15) ? '' : person.world.text();
    person.say(`enters ${field.path()} "${text}"`);
    person.world.drop([field.shownValue(), conflictsIn(person.form, field)]);
    field.edit(text);
  },
  changeRows(person, random) {
    const list = person.pick(random, ({ role }) => role === 'array');
    const { length } = list.rows();
    const [from, to] = [random.int(length), random.int(length)];
    const how = length ? random.pick(['add', 'add', 'remove', 'move']) : 'add';
    person.say(`${how} ${list.path()} ${from} ${to}`);
    if (how === 'move') return list.move(from, to);
    if (how === 'add') return list.add({ tag: person.world.text() }, to);
    const row = list.rows()[from];
    person.world.drop([allFields(row).map((field) => field.shownValue()), conflictsIn(person.form, row)]);
    list.remove(from);
  },
  refresh(person) {
    person.say(`refreshes: ${show(person.form.rebase(person.world.record))}`);
  },
  resolve(person, random) {
    const { path } = random.pick(person.form.conflicts()) ?? {};
    const conflict = person.form.conflicts().find((each) => each.path === path);
    if (conflict) person.resolve(conflict, random.pick(['mine', 'theirs']));
  },
  deliver: (person) => person.travelling.shift()?.(false),
  deliverMore: (person) => person.travelling.shift()?.(false),
  lose: (person) => person.travelling.shift()?.(person.say('loses a message') ?? true),
  wait: (_person, random) => vi.advanceTimersByTimeAsync(random.pick([100, 400, 1500])),
  waitMore: () => vi.advanceTimersByTimeAsync(600),
};

async function play(steps) {
  const world = new World();
  const people = (world.people = ['A', 'B'].map((name) => new Person(name, world)));
  try {
    for (const [name, seed] of steps) {
      const random = randomSource(seed);
      await STEPS[name](random.pick(people), random);
      await vi.advanceTimersByTimeAsync(0);
    }
    const isDone = ({ form }) => form.saveState() === 'saved' && form.value().version === world.record.version;
    for (let round = 0; round < 2 || !people.every(isDone); round++) {
      expect(round, 'both come to rest').toBeLessThan(30);
      const person = people[round % 2];
      STEPS.refresh(person);
      for (let conflict; (conflict = person.form.conflicts()[0]);)
        person.resolve(conflict, round % 3 ? 'mine' : 'theirs');
      await vi.advanceTimersByTimeAsync(70_000);
      while (person.travelling.length) await (STEPS.deliver(person), vi.advanceTimersByTimeAsync(0));
    }
    if (world.failure) throw world.failure;
    for (const person of people) STEPS.refresh(person);
    const stored = textsIn(world.record);
    expect(
      world.entered.filter((text) => !stored.includes(text) && !world.dropped.has(text)),
      'nothing is lost',
    ).toEqual([]);
    if (!world.mayDouble)
      expect(
        stored.filter((text, index) => stored.indexOf(text) < index),
        'nothing is stored twice',
      ).toEqual([]);
    for (const { form } of people) expect(textsIn(form.value()), 'both see the record').toEqual(stored);
  } catch (error) {
    error.message = [error.message, ...world.lines].join('\n');
    throw error;
  } finally {
    for (const { form } of people) form.destroy();
  }
}

beforeAll(() => void vi.useFakeTimers());
afterAll(() => void vi.useRealTimers());

it('no edit of either form is lost or stored twice without a conflict being shown', { timeout: 0 }, async () => {
  const step = fc.tuple(
    fc.noShrink(fc.noBias(fc.constantFrom(...Object.keys(STEPS)))),
    fc.noShrink(fc.noBias(fc.nat())),
  );
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), play), {
    seed: 16 + Number(process.env['FUZZ_SEED'] ?? 0),
    numRuns: Number(process.env['FUZZ_RUNS'] ?? 200),
  });
});

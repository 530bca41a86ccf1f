import { checkConfig } from 'signal-forms-runtime/check';
import { describe, expect, it, vi } from 'vitest';
import { answerable, array, checkbox, derive, group, input, make, number, verdict, wait } from './rig';

describe('tabs', () => {
  const tab = (key, fields, more = {}) => ({ key, type: 'tab', fields, ...more });
  const tabs = (...fields) => ({ type: 'tabs', fields });
  const selected = (form) => ['one', 'two', 'three'].filter((key) => form.field(key).expanded());
  const three = tabs(
    tab('one', [input('a')]),
    tab('two', [input('b', { required: true })], { hidden: "a === 'hide'" }),
    tab('three', [input('c', { required: true })]),
  );

  it('add no level to the value, and a refused submit selects the first that has an error', async () => {
    const { form } = make([three]);
    expect([form.value(), selected(form)]).toEqual([{ a: '', b: '', c: '' }, ['one']]);
    await form.submit(() => undefined);
    expect(selected(form)).toEqual(['two']);
  });

  it('pass from one that is hidden to the next, and back', () => {
    const { form, edit } = make([three]);
    form.field('two').expand(true);
    edit('a', 'hide');
    expect(selected(form)).toEqual(['three']);
    edit('a', '');
    expect(selected(form)).toEqual(['two']);
  });

  it('hold only tabs, which stand nowhere else', () => {
    expect(() => make([tabs(input('a'))])).toThrow('Put this one in a tab');
    expect(() => make([tab('a', [])])).toThrow('a tab belongs in');
  });
});

describe('a derived group', () => {
  const address = (key, more) => group(key, [input('city', { required: true }), input('zip')], more);
  const sameAs = (more) => [
    address('billing'),
    checkbox('same'),
    address('shipping', { readonly: 'same', ...derive({ expression: 'billing', condition: 'same', ...more }) }),
  ];
  const value = { billing: { city: 'Cork', zip: '1' }, shipping: { city: 'Sligo', zip: '2' } };

  it.each([
    [{}, { city: 'Cobh', zip: '1' }],
    [{ restore: true }, value.shipping],
  ])('follows while its condition holds, and then has with %j %j', (more, after) => {
    const { edit, at } = make(sameAs(more), { value });
    edit('same', true);
    edit('billing.city', 'Cobh');
    expect(at('shipping')).toEqual({ city: 'Cobh', zip: '1' });
    edit('same', false);
    expect(at('shipping')).toEqual(after);
  });

  it('restores what was typed before a draft was saved', () => {
    const first = make(sameAs({ restore: true }));
    first.edit('shipping.city', 'Typed');
    first.edit('same', true);
    const { edit, at } = make(sameAs({ restore: true }), {
      snapshot: JSON.parse(JSON.stringify(first.form.snapshot())),
    });
    expect(at('shipping.city')).toBe('');
    edit('same', false);
    expect(at('shipping.city')).toBe('Typed');
  });

  it('is derived by a server too', async () => {
    expect(await verdict(sameAs(), { ...value, same: true })).toMatchObject({ shipping: value.billing });
    expect(await verdict(sameAs(), { ...value, same: false })).toMatchObject({ shipping: value.shipping });
  });

  it('asks a slow server once for all its fields, and holds the submit back', async () => {
    vi.useFakeTimers();
    const server = answerable();
    const { form, edit, at } = make([
      input('code'),
      address('found', derive({ asyncFn: server.fn, dependsOn: ['code'] })),
    ]);
    await wait(1000);
    const before = server.calls.length;
    edit('code', 'T12');
    const sent = form.submit(() => undefined);
    await wait(1000);
    await server.answer(-1, value.billing);
    expect([server.calls.length - before, at('found')]).toEqual([1, value.billing]);
    expect(await sent).toMatchObject({ ok: true, value: { found: value.billing } });
    expect(form.explain('found.city').value.reasons[0].reads).toEqual({ code: 'T12' });
  });

  it('keeps an edit when a request that had failed is made again', async () => {
    vi.useFakeTimers();
    const server = answerable();
    const { form, edit, at } = make([
      input('code'),
      address('found', derive({ asyncFn: server.fn, dependsOn: ['code'] })),
    ]);
    edit('found.city', 'Typed');
    await wait(1000);
    await server.fail(-1);
    void form.submit(() => undefined);
    await wait(1000);
    await server.answer(-1, value.billing);
    expect(at('found')).toEqual({ city: 'Typed', zip: '1' });
  });

  it('may not read its own fields', () => {
    expect(() => make([address('a', { derivation: '({ zip: a.city })' })])).toThrow('derived as a whole');
  });
});

describe('a derived array', () => {
  const people = (key, more) => array(key, [input('name')], more);
  const fields = [
    people('guests'),
    checkbox('all'),
    people('diners', derive({ expression: 'guests', condition: 'all', restore: true })),
  ];
  const rows = (...names) => names.map((name) => ({ name }));

  it('has the rows of its result, and gives back those that it dropped', () => {
    const { form, edit, at } = make(fields, { value: { guests: rows('A'), diners: rows('X', 'Y', 'Z') } });
    edit('diners.2.name', 'Typed');
    edit('all', true);
    expect([at('diners'), form.field('diners').readonly()]).toEqual([rows('A'), true]);
    form.field('guests').add({ name: 'B' });
    expect(at('diners')).toEqual(rows('A', 'B'));
    edit('all', false);
    expect(at('diners')).toEqual(rows('X', 'Y', 'Typed'));
  });
});

describe('previousRow', () => {
  const row = [
    number('amount'),
    number('balance', { readonly: true, derivation: '(previousRow.balance ?? opening) + (amount ?? 0)' }),
  ];
  const fields = [number('opening', { value: 100 }), array('lines', row, { reorderable: true })];
  const lines = (length) => Array.from({ length }, (_, index) => ({ amount: index % 7 }));
  const running = ({ opening, lines: all }) => all.map(({ amount }) => (opening += amount ?? 0));
  const expectBalanced = (value) => expect(value.lines.map(({ balance }) => balance)).toEqual(running(value));

  it('keeps a balance through edits, moves, inserts and removals', () => {
    const { form, edit } = make(fields, { value: { lines: lines(50) } });
    const list = form.field('lines');
    for (const step of [
      () => edit('lines.3.amount', 1000),
      () => edit('opening', 5),
      () => list.move(3, 40),
      () => list.move(49, 0),
      () => list.add({ amount: -9 }, 16),
      () => list.remove(15),
      () => list.remove(0),
      () => form.reset(),
    ]) {
      step();
      expectBalanced(form.value());
    }
  });

  it('runs through 10,000 rows, in a form and on a server', async () => {
    const { form, edit, reported } = make(fields, { value: { lines: lines(10_000) } });
    edit('lines.0.amount', 42);
    expectBalanced(form.value());
    expect(reported).toEqual([]);
    expectBalanced(await verdict(fields, { opening: 1, lines: lines(10_000) }));
  }, 60_000);

  it('serves a validator, and is undefined in the first row', () => {
    const rises = { type: 'custom', kind: 'order', expression: '!previousRow || km > previousRow.km' };
    const { form } = make([array('log', [number('km', { validators: [rises] })])], {
      value: { log: [{ km: 5 }, { km: 9 }, { km: 7 }] },
    });
    expect(form.errors().map(({ path }) => path)).toEqual(['log.2.km']);
  });

  it('is refused outside a row, and with a name that no row has', () => {
    expect(() => make([number('a', { derivation: 'previousRow.a' })])).toThrow('no previousRow outside');
    expect(() => make([array('r', [number('total', { derivation: 'previousRow.totl' })])])).toThrow('"total"');
  });
});

describe('the aggregates', () => {
  it('take a group, and skip what is empty or hidden', () => {
    const scores = group('s', [number('a'), number('b'), number('c'), number('d', { hidden: true })]);
    const results = ['sum', 'avg', 'min', 'max', 'count'].map((name) => number(name, { derivation: `${name}(s)` }));
    const { form, edit } = make([scores, group('r', results)], { value: { s: { a: 0, b: 4, d: 9 } } });
    expect(form.value().r).toEqual({ sum: 4, avg: 2, min: 0, max: 4, count: 2 });
    edit('s.c', 8);
    expect(form.value().r).toEqual({ sum: 12, avg: 4, min: 0, max: 8, count: 3 });
  });
});

describe('rowLabel', () => {
  it("follows the row's place and its fields", () => {
    const drivers = array('drivers', [input('name')], { rowLabel: 'Driver {{ arrayIndex + 1 }}: {{ name }}' });
    const { form, edit } = make([drivers], { value: { drivers: [{ name: 'A' }, { name: 'B' }] } });
    edit('drivers.1.name', 'Bo');
    form.field('drivers').move(1, 0);
    expect(
      form
        .field('drivers')
        .children()
        .map((row) => row.label()),
    ).toEqual(['Driver 1: Bo', 'Driver 2: A']);
  });
});

describe('a key', () => {
  const keys = ['log.level', 'line[0]', 'a b', '"q"', 'back\\slash', '0', '$', '*', 'ü/~', '.', 'toString'];

  it.each(keys)('may be %s, which the path of its field leads back to', async (key) => {
    const fields = [group('meta', [input(key, { required: true })]), array(key, [input(key)], { value: [{}] })];
    const { form } = make(fields);
    const [inGroup] = form.field('meta').children();
    const [inRow] = form.root.children()[1].children()[0].children();
    for (const field of [inGroup, inRow]) expect(form.field(field.path())).toBe(field);
    expect(await verdict(fields, {})).toEqual([`${inGroup.path()} required`]);
    inGroup.edit('x');
    inRow.edit('y');
    const value = { meta: { [key]: 'x' }, [key]: [{ [key]: 'y' }] };
    expect([form.value(), await verdict(fields, value)]).toEqual([value, value]);
    const later = make(fields, { snapshot: JSON.parse(JSON.stringify(form.snapshot())) }).form;
    expect(later.value()).toEqual(value);
  });

  it('with a dot is quoted in a path and in an expression, and is not a nested field', () => {
    const fields = [
      input('a.b', { value: 'flat' }),
      group('a', [input('b', { value: 'nested' })]),
      group('meta', [input('log.level', { value: 'warn' })]),
      input('both', { derivation: 'formValue["a.b"] + a.b + meta["log.level"]' }),
    ];
    const { form, at } = make(fields);
    expect([at('["a.b"]'), at('a.b'), at('both')]).toEqual(['flat', 'nested', 'flatnestedwarn']);
    expect(form.field('meta').children()[0].path()).toBe('meta["log.level"]');
  });

  it.each(['__proto__', 'constructor', 'prototype', ''])('may not be "%s"', (key) => {
    expect(() => make([input(key)])).toThrow('fields[0]');
  });
});

describe("a container of one's own", () => {
  const fieldKinds = { card: 'container', box: 'group', list: 'array' };
  const name = input('name', { required: true });

  it('has fields that are validated, as a layout, a group or an array', async () => {
    const fields = [
      { type: 'card', fields: [name] },
      { key: 'b', type: 'box', fields: [name] },
      { key: 'l', type: 'list', template: [name] },
    ];
    expect(await verdict(fields, { l: [{}] }, { fieldKinds })).toEqual([
      'name required',
      'b.name required',
      'l.0.name required',
    ]);
  });

  it('gets a warning for fields under a type that is no container', () => {
    const said = checkConfig(
      { fields: [{ key: 'c', type: 'card', label: 'Card', fields: [name] }] },
      { fieldKinds: { card: 'input' } },
    );
    expect(said).toMatchObject([
      { severity: 'warning', path: 'fields[0].fields', message: expect.stringContaining('not part of the form') },
    ]);
  });

  it('keeps a name that a built-in type has too', async () => {
    const fields = [
      { key: 'a', type: 'rating' },
      { key: 'b', type: 'tabs' },
    ];
    const value = { a: 'AAA', b: 'wide' };
    expect(await verdict(fields, value, { fieldKinds: { rating: 'input', tabs: 'input' } })).toEqual(value);
  });
});

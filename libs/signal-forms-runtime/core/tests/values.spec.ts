import { describe, expect, it } from 'vitest';
import { array, checkbox, group, input, make, number, select } from './rig';

const deepFreeze = (value) => (
  Object.values(value).forEach((item) => item && typeof item === 'object' && deepFreeze(item)),
  Object.freeze(value)
);

describe('values', () => {
  it('V1 starts a slider at its minimum and a nullable field at null, and never holds NaN', () => {
    const { form, edit } = make([
      { key: 's', type: 'slider', minValue: 5 },
      input('t', { nullable: true }),
      number('n'),
      { key: 'f', type: 'file' },
    ]);
    edit('n', NaN);
    expect(form.value()).toEqual({ s: 5, t: null, n: null, f: [] });
  });

  it('V1 keeps a loaded null in a text field until it is edited, and takes one for a container as missing', () => {
    const { form, edit } = make([input('t'), group('g', [input('a', { value: 'x' })]), array('r', input('v'))], {
      value: { t: null, g: null, r: null },
    });
    expect(form.value()).toEqual({ t: null, g: { a: 'x' }, r: [] });
    expect(form.field('t').text()).toBe('');
    edit('t', '');
    expect(form.value().t).toBe('');
  });

  it('V2 has hidden and transient fields in the draft, and not in what is submitted', async () => {
    const { form } = make([
      input('a', { hidden: true, value: 'x' }),
      input('b', { transient: true, value: 'y' }),
      input('c', { derivation: 'b' }),
    ]);
    expect(form.value()).toEqual({ a: 'x', b: 'y', c: 'y' });
    expect(await form.submit()).toEqual({ ok: true, value: { c: 'y' } });
  });

  it('V3 clears dirty, touched and errors on a load, and gives missing keys their defaults', () => {
    const { form, edit, kinds } = make([input('a'), number('b', { value: 7 })]);
    edit('b', 1);
    form.field('b').blur();
    form.field('b').setErrors([{ kind: 'odd' }]);
    form.load({ a: 'x' });
    expect([form.value(), form.dirty(), form.touched(), kinds('b')]).toEqual([{ a: 'x', b: 7 }, false, false, []]);
  });

  it('V4 works on a frozen config and value, and shares nothing with what it hands out', async () => {
    const value = deepFreeze({ id: { n: 1 }, tags: ['b', 'a'], rows: [{ v: 'x' }] });
    const config = deepFreeze({
      fields: [
        { key: 'tags', type: 'chips' },
        array('rows', [input('v')]),
        input('first', { derivation: ({ formValue }) => formValue.tags.sort()[0] }),
      ],
    });
    const { form, reported } = make(config, { value });
    await form.submit((sent) => void sent.tags.push('c'));
    expect(structuredClone(form.value())).toEqual({ ...value, first: 'a' });
    expect(reported).toEqual([]);
  });

  it('V5 reports null for a filled field that is now hidden, and only the changed keys of a group', () => {
    const { form, edit } = make(
      [
        checkbox('on'),
        input('a', { hidden: '!on' }),
        input('b', { hidden: '!on' }),
        group('g', [input('x'), input('y')]),
      ],
      {
        value: { on: true, a: 'A', g: { x: '1', y: '2' } },
      },
    );
    edit('on', false);
    edit('g.y', '3');
    expect(form.changes()).toEqual({ on: false, a: null, g: { y: '3' } });
  });

  it('V5 reports an array whole, and with a rowKey by added, updated and removed rows', () => {
    const value = {
      plain: ['a'],
      keyed: [
        { id: 1, v: 'a', w: 'a' },
        { id: 2, v: 'b', w: '' },
        { id: 3, v: 'c', w: '' },
      ],
    };
    const { form, edit } = make(
      [array('plain', input('v')), array('keyed', [input('v'), input('w')], { rowKey: 'id' })],
      { value },
    );
    form.field('plain').add('b');
    edit('keyed.0.v', 'A');
    form.field('keyed').remove(1);
    form.field('keyed').add({ v: 'd' });
    const keyed = { added: [{ v: 'd', w: '' }], updated: [{ id: 1, v: 'A' }], removed: [2] };
    expect(form.changes()).toEqual({ plain: ['a', 'b'], keyed });
    form.field('keyed').move(2, 0);
    expect(form.changes().keyed).toEqual({ ...keyed, order: [null, 1, 3] });
  });

  it('V5 brings a removed row back on reset, and empties everything on clear', () => {
    const value = {
      n: 3,
      rows: [
        { id: 1, v: 'a' },
        { id: 2, v: 'b' },
      ],
    };
    const { form, edit } = make([number('n', { value: 1 }), array('rows', [input('v')])], { value });
    const second = form.field('rows.1');
    edit('rows.0.v', 'z');
    form.field('rows').remove(0);
    form.reset();
    expect([form.value(), form.changes(), form.dirty()]).toEqual([value, {}, false]);
    expect(form.field('rows.1')).toBe(second);
    form.clear();
    expect(form.value()).toEqual({ n: null, rows: [] });
  });

  it('V5 keeps an edit made during a submit as a change', async () => {
    const { form, edit } = make([input('a'), input('b')]);
    edit('a', 'sent');
    await form.submit(async () => edit('b', 'later'));
    expect([form.changes(), form.field('a').dirty(), form.field('b').dirty()]).toEqual([{ b: 'later' }, false, true]);
  });

  it('V5 reports a value that a submit left out once it is shown again', async () => {
    const { form, edit } = make([checkbox('on'), input('a', { hidden: '!on' })], { value: { on: true, a: 'A' } });
    edit('on', false);
    await form.submit();
    edit('on', true);
    expect(form.changes()).toEqual({ on: true, a: 'A' });
  });

  it('gives new rows the keys of the saved record, and keeps what was typed meanwhile', async () => {
    const { form, edit } = make([input('name'), array('rows', [input('v')], { rowKey: 'id' })]);
    edit('name', ' Ada ');
    form.field('rows').add({ v: 'a' });
    const row = form.field('rows.0');
    await form.submit(async () => {
      edit('rows.0.v', 'b');
      form.markSaved({ id: 9, name: 'Ada', rows: [{ id: 1, v: 'a' }] });
    });
    expect(form.value()).toEqual({ id: 9, name: 'Ada', rows: [{ id: 1, v: 'b' }] });
    expect(form.changes()).toEqual({ rows: { added: [], updated: [{ id: 1, v: 'b' }], removed: [] } });
    expect(form.field('rows.0')).toBe(row);
  });

  it('V8 commits a held edit on Next, and drops it on a load', async () => {
    const { form, edit, at } = make([
      { key: 'p', type: 'page', fields: [input('a', { updateOn: 'submit' })] },
      { key: 'q', type: 'page', fields: [] },
    ]);
    edit('a', 'x');
    form.field('a').blur();
    expect([at('a'), form.field('a').shownValue()]).toEqual(['', 'x']);
    await form.wizard.next();
    expect(at('a')).toBe('x');
    edit('a', 'y');
    form.load({ a: 'z' });
    await form.submit();
    expect(at('a')).toBe('z');
  });

  it('names the path and suggests another when there is no such field', () => {
    expect(() => make([input('email')]).form.field('emial')).toThrow('No field "emial". Did you mean "email"?');
  });
});

describe('hidden, disabled and read-only', () => {
  it('H1 takes all that a hidden container holds out of the value and the verdict', () => {
    const inside = (key) => [input(key, { required: true })];
    const { form } = make([
      group('g', inside('a'), { hidden: true }),
      ...['row', 'section', 'page'].map((type) => ({ type, hidden: true, fields: inside(type) })),
      input('kept', { hidden: true, excludeValueIfHidden: false, value: 'k' }),
    ]);
    expect([form.activeValue(), form.valid()]).toEqual([{ kept: 'k' }, true]);
  });

  it('H2 brings an edit of a derived field back when it is shown again with its input', () => {
    const { edit, at } = make([
      checkbox('on', { value: true }),
      { type: 'section', hidden: '!on', fields: [number('a', { value: 1 }), number('b', { derivation: 'a * 2' })] },
    ]);
    edit('b', 50);
    edit('on', false);
    edit('on', true);
    expect(at('b')).toBe(50);
  });

  it('H3 hides a field by a total that it is part of only while it is empty', () => {
    const { form, edit, reported } = make([
      number('a'),
      number('b', { hidden: 'total > 10' }),
      number('total', { derivation: 'sum(a, b)' }),
    ]);
    edit('b', 20);
    expect(form.field('b').hidden()).toBe(false);
    edit('a', 20);
    edit('b', null);
    expect([form.field('b').hidden(), reported]).toEqual([true, []]);
  });

  it('H3 reports a ring through functions with the advice to give a dependsOn, which cures it', () => {
    const either = (key, other, more) =>
      input(key, { hidden: { type: 'custom', fn: ({ formValue }) => !!formValue[other], ...more } });
    const blind = make([either('a', 'b'), either('b', 'a')]);
    blind.form.activeValue();
    expect(blind.reported.join()).toMatch(/fields\[\d]\.hidden: .*dependsOn/);

    const told = make([either('a', 'b', { dependsOn: ['b'] }), either('b', 'a', { dependsOn: ['a'] })]);
    told.edit('a', 'x');
    expect([told.form.activeValue(), told.reported]).toEqual([{ a: 'x' }, []]);
  });

  it('H4 passes a lock down, takes no edit under it, and leaves locked values out only when told to', () => {
    const fields = [
      group('g', [input('a', { value: 'x' }), array('r', input('v'))], { readonly: true }),
      input('d', { disabled: true, excludeValueIfDisabled: true }),
    ];
    const { form, edit } = make(fields);
    edit('g.a', 'y');
    form.field('g.r').add();
    expect([form.activeValue(), form.dirty()]).toEqual([{ g: { a: 'x', r: [] } }, false]);
  });
});

describe('rows', () => {
  it('R1 keeps a row and its override through a move', () => {
    const price = number('price', { logic: [{ type: 'derivation', expression: 'list', stopOnUserOverride: true }] });
    const { form, edit } = make([number('list', { value: 1 }), array('rows', [price])], { value: { rows: [{}, {}] } });
    const field = form.field('rows.0.price');
    field.edit(9);
    form.field('rows').move(0, 1);
    edit('list', 2);
    expect([form.value().rows, field.path(), field.dirty()]).toEqual([
      [{ price: 2 }, { price: 9 }],
      'rows.1.price',
      true,
    ]);
  });

  it('R2 makes two rows of one object, and a duplicate with no key of its original at any depth', () => {
    const row = { id: 1, v: 'a', parts: [{ id: 7, w: 'p' }] };
    const { form, edit } = make([array('rows', [input('v'), array('parts', [input('w')])], { rowKey: 'id' })], {
      value: { rows: [row, row] },
    });
    form.field('rows').duplicate(0);
    edit('rows.0.parts.0.w', 'q');
    expect(form.value().rows).toEqual([{ ...row, parts: [{ id: 7, w: 'q' }] }, { v: 'a', parts: [{ w: 'p' }] }, row]);
  });

  it('R3 applies the rules of primitive rows, and gives a loaded row the template that fits', () => {
    const { form, kinds } = make(
      [
        array('tags', input('tag', { minLength: 2 })),
        { key: 'mixed', type: 'array', fields: [[input('mail')], [input('phone', { required: true })]] },
      ],
      { value: { tags: ['ab', 'c'], mixed: [{ phone: '' }, { mail: 'm' }] } },
    );
    expect([kinds('tags.0'), kinds('tags.1'), kinds('mixed.0.phone')]).toEqual([[], ['minLength'], ['required']]);
    expect(form.value().mixed).toEqual([{ phone: '' }, { mail: 'm' }]);
  });

  it('R3 makes flat rows of a lone layout', () => {
    const { form } = make([array('rows', { type: 'row', fields: [input('a'), input('b')] })]);
    form.field('rows').add();
    expect(form.value()).toEqual({ rows: [{ a: '', b: '' }] });
  });

  it('lets a row read a total of all rows, and the row before it', () => {
    const template = [
      number('v'),
      number('share', { derivation: 'v / total' }),
      number('run', { derivation: '(rootFormValue.rows[arrayIndex - 1]?.run ?? 0) + v' }),
    ];
    const { form, reported } = make(
      [array('rows', template), number('total', { derivation: 'sum(rows.map(row => row.v))' })],
      { value: { rows: [{ v: 1 }, { v: 3 }] } },
    );
    form.field('rows').move(0, 1);
    expect([form.value().rows, reported]).toEqual([
      [
        { v: 3, share: 0.75, run: 3 },
        { v: 1, share: 0.25, run: 4 },
      ],
      [],
    ]);
  });

  it('lets rows stand for an object, and refuses two entries with one key', () => {
    const { form, edit, kinds } = make(
      [array('env', [input('name'), input('text')], { asRecord: { key: 'name', value: 'text' } })],
      { value: { env: { A: '1', B: '2' } } },
    );
    edit('env.1.text', '3');
    expect(form.value()).toEqual({ env: { A: '1', B: '3' } });
    edit('env.1.name', 'A');
    expect(kinds('env.1.name')).toEqual(['unique']);
  });
});

describe('a variant', () => {
  const fields = [
    select('kind', { options: ['key', 'oauth'] }),
    {
      type: 'variant',
      by: 'kind',
      cases: {
        key: [input('name'), input('token', { required: true })],
        oauth: [input('name', { required: true }), number('token')],
      },
    },
  ];

  it('has one active case, whose rules apply, and carries a shared key across', () => {
    const { form, edit, kinds } = make(fields);
    expect(form.activeValue()).toEqual({ kind: null });
    edit('kind', 'key');
    edit('name', 'n');
    expect(kinds('token')).toEqual(['required']);
    edit('kind', 'oauth');
    expect([form.activeValue(), form.valid()]).toEqual([{ kind: 'oauth', name: 'n', token: null }, true]);
  });

  it('loads and patches a shared key into the case that the value picks', () => {
    const { form, edit } = make(fields, { value: { token: 5, kind: 'oauth' } });
    edit('kind', 'key');
    expect(form.activeValue().token).toBe('');
    form.patch({ token: 6, kind: 'oauth' });
    expect([form.activeValue().token, form.changes()]).toEqual([6, { token: 6 }]);
  });
});

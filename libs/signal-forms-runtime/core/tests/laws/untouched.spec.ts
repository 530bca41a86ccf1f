import { describe, expect, it } from 'vitest';
import { array, checkbox, group, input, make, number, select } from '../rig';
import { sent, stored, verdict } from './saving';

describe('N1 a load loses nothing', () => {
  it.each([
    [array('tags', input('tag')), 'red;green'],
    [group('tags', [input('name')]), 12],
    [group('tags', [input('name')]), ['x']],
  ])('refuses a stored value of another shape until the user clears it', async (field, value) => {
    const { form, edit, at } = make([field], { value: { tags: value } });
    expect([await sent(form), at('tags')]).toEqual([['tags type'], value]);
    edit('tags', null);
    expect((await form.submit()).ok).toBe(true);
  });

  it('gives a hidden list that was stored in another shape no starting rows on the server', async () => {
    const row = [input('note', { value: 'x', excludeValueIfHidden: false })];
    const fields = [checkbox('off'), { key: 'rows', type: 'array', hidden: 'off', fields: [row] }];
    expect(await verdict(fields, { off: true }, { base: { off: true, rows: 'a,b' } })).toEqual({ off: true });
  });

  it('keeps a BigInt through a snapshot and the server', async () => {
    const fields = [array('rows', [number('size')], { rowKey: 'id' })];
    const base = { rows: [{ id: 2n ** 62n, size: 1 }] };
    const snapshot = JSON.parse(JSON.stringify(make(fields, { value: base }).form.snapshot()));
    const { form, edit } = make(fields, { snapshot });
    edit('rows.0.size', 5);
    expect(await stored(form, fields, base)).toEqual({ rows: [{ id: 2n ** 62n, size: 5 }] });
  });
});

describe("N1 loadedValues: 'kept'", () => {
  const fields = [
    input('name'),
    input('note', { value: 'none' }),
    number('age'),
    checkbox('member'),
    { key: 'since', type: 'datepicker' },
    input('card', { hidden: '!member' }),
    array('phones', input('phone')),
    group('address', [input('city')]),
  ];
  const config = { fields, options: { loadedValues: 'kept', emptyValues: 'omit' } };
  const base = { name: '', age: null, since: '2020-05-04T21:15:00Z', card: 'old', phones: null, address: {} };

  it('gives the record back, while the screen shows defaults', async () => {
    const { form, at } = make(config, { value: base });
    expect(at('note')).toBe('none');
    expect(await stored(form, config, base)).toStrictEqual(base);
  });

  it('changes one path for one edit, and none for an edit that is undone', async () => {
    const { form, edit } = make(config, { value: base });
    edit('address.city', 'Oslo');
    edit('since', '2021-01-01');
    edit('since', '2020-05-04');
    expect(await stored(form, config, base)).toStrictEqual({ ...base, address: { city: 'Oslo' } });
  });

  it.each([undefined, {}])('submits the defaults of a new record: %j', async (value) => {
    expect(await sent(make(config, { value }).form)).toMatchObject({ note: 'none', member: false });
  });

  it('gives a required key that the record lacks its default, as a change', () => {
    const required = { ...config, fields: [input('name'), number('seats', { required: true, value: 2 })] };
    expect(make(required, { value: { name: 'x' } }).form.changes()).toEqual({ seats: 2 });
  });

  it('takes base for the baseline on the server, and never the payload', async () => {
    expect(await verdict(config, { name: 'B', card: 'forged' }, { base: { name: 'A' } })).toEqual({ name: 'B' });
  });
});

describe('N1 a default starts nothing', () => {
  const inside = [input('street', { required: true }), input('land', { value: 'NO' }), checkbox('gift')];
  const fields = [group('post', inside, { whenEmpty: 'omit' })];

  it('leaves out an optional group of defaults and unticked boxes', async () => {
    expect(await stored(make(fields).form, fields)).toEqual({});
  });

  it('counts a value in a record or a payload as entered, even the default', async () => {
    expect(await sent(make(fields, { value: { post: { land: 'NO' } } }).form)).toEqual(['post.street required']);
    expect(await verdict(fields, { post: { land: 'NO' } })).toEqual(['post.street required']);
  });

  it('does not let the server start a list whose derived value the user has cleared', async () => {
    const row = [select('unit', { options: ['kg'], value: 'kg' }), number('twice', { derivation: 'n * 2' })];
    const rows = [number('n', { value: 1 }), { key: 'rows', type: 'array', fields: [row], whenEmpty: 'omit' }];
    const { form, edit } = make(rows, { value: { n: 1 } });
    edit('rows.0.twice', null);
    expect(await stored(form, rows, { n: 1 })).toEqual({ n: 1 });
  });
});

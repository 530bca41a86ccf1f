import { visibleValue } from 'signal-forms-runtime/server';
import { describe, expect, it } from 'vitest';
import { stored, verdict } from '../../core/tests/laws/saving';
import { array, checkbox, derive, group, input, make, number } from '../../core/tests/rig';

const clerk = { externalData: { admin: false } };
const forAdmins = { hidden: '!externalData.admin' };

describe('N1 the server keeps what this user cannot touch', () => {
  it.each([
    ['hidden by role', forAdmins],
    ['hidden by role or by an answer', { hidden: 'vip || !externalData.admin' }],
    ['hidden and submitted', { ...forAdmins, excludeValueIfHidden: false }],
    ['locked by a stored status', { readonly: "state === 'paid'" }],
    ['locked and left out', { disabled: true, excludeValueIfDisabled: true }],
    ['locked by a function', { readonly: ({ externalData }) => !externalData.admin }],
  ])('keeps a field that is %s, whatever is sent', async (_, rule) => {
    const fields = [checkbox('vip'), { key: 'state', type: 'hidden' }, number('credit', rule)];
    const base = { vip: false, state: 'paid', credit: 70 };
    for (const partial of [false, true])
      for (const forged of [{}, { credit: 1, state: 'open' }])
        expect(await verdict(fields, { vip: true, ...forged }, { ...clerk, base, partial })).toEqual({
          ...base,
          vip: true,
        });
  });

  it("drops what the user's own answer hides, and lets an admin change the rest", async () => {
    const fields = [checkbox('vip'), input('perk', { hidden: '!vip' }), number('credit', forAdmins)];
    const base = { vip: true, perk: 'tea', credit: 70 };
    const options = { base, externalData: { admin: true } };
    expect(await verdict(fields, { vip: false, credit: 5 }, options)).toEqual({ vip: false, credit: 5 });
  });

  it('sends no hidden value, and stores it with its row after a move and an edit', async () => {
    const fields = [array('lines', [input('text'), number('cost', forAdmins)], { rowKey: 'id' })];
    const [first, second] = [1, 2].map((id) => ({ id, text: `line ${id}`, cost: id * 10 }));
    const base = { lines: [first, second] };
    const value = visibleValue({ fields }, base, clerk);
    expect(value).toEqual({ lines: [1, 2].map((id) => ({ id, text: `line ${id}` })) });
    const { form, edit } = make(fields, { ...clerk, value });
    form.field('lines').move(0, 1);
    edit('lines.0.text', 'moved');
    expect(await stored(form, fields, base, clerk)).toEqual({ lines: [{ ...second, text: 'moved' }, first] });
  });

  it('refuses changed rows that have no key and hold hidden values', async () => {
    const fields = [array('lines', [input('text'), number('cost', forAdmins)])];
    const base = { lines: ['a', 'b'].map((text, cost) => ({ text, cost })) };
    const options = { ...clerk, base, onError: () => undefined };
    expect(await verdict(fields, { lines: [{ text: 'b' }, { text: 'a' }] }, options)).toEqual({
      lines: base.lines.toReversed(),
    });
    expect(await verdict(fields, { lines: [{ text: 'c' }] }, options)).toEqual(['lines unmatchedRows']);
  });

  it('lets rows of locked values be reordered, and not be made up', async () => {
    const fields = [array('steps', input('step', { readonly: true }), { reorderable: true })];
    const options = { base: { steps: ['wash', 'dry', 'fold'] }, onError: () => undefined };
    expect(await verdict(fields, { steps: ['fold', 'wash', 'dry'] }, options)).toEqual({
      steps: ['fold', 'wash', 'dry'],
    });
    expect(await verdict(fields, { steps: ['wash', 'dry', 'burn'] }, options)).toEqual(['steps unmatchedRows']);
  });

  it('keeps the keys and locked values of inner rows when the outer rows have no key', async () => {
    const seats = array('seats', [input('guest'), number('fee', { readonly: true })], { rowKey: 'id' });
    const fields = [array('tables', [input('name'), seats])];
    const table = (name, id) => ({ name, seats: [{ id, guest: '', fee: id * 3 }] });
    const base = { tables: [table('north', 1), table('south', 2)] };
    const { form, edit } = make(fields, { value: base });
    edit('tables.1.name', 'west');
    expect(await stored(form, fields, base)).toEqual({ tables: [table('north', 1), table('west', 2)] });
  });

  describe('a locked list in a row with no key', () => {
    const fee = number('fee', derive({ expression: 'rootFormValue.rate', onLoad: 'keep' }));
    const fields = [
      number('rate'),
      array('tables', [input('name'), array('seats', [fee], { readonly: true, value: [{}] })], { duplicable: true }),
    ];
    const north = { name: 'north', seats: [{ fee: 2 }, { fee: 3 }] };
    const base = { rate: 3, tables: [north] };
    const added = { name: '', seats: [{ fee: 3 }] };

    it.each([
      ['is not given to a new row that has one of its values', (tables) => tables.add(), [north, added]],
      ['is not given to a new row that takes its place', (tables) => (tables.remove(0), tables.add()), [added]],
      ['is given to a duplicate', (tables) => tables.duplicate(0), [north, north]],
    ])('%s', async (_, change, tables) => {
      const { form } = make(fields, { value: base });
      change(form.field('tables'));
      const result = await stored(form, fields, base);
      expect(result).toEqual({ rate: 3, tables });
      expect(result).toEqual(form.value());
    });
  });

  it.each([
    ['group', group('extra', [input('text'), number('cost', forAdmins)], { whenEmpty: 'omit' }), { cost: 4 }],
    [
      'list of fixed rows',
      { key: 'extra', type: 'array', whenEmpty: 'omit', fields: [[input('text'), number('cost', forAdmins)]] },
      [{ cost: 4 }],
    ],
  ])('keeps a hidden value in an optional %s that looks empty to the user', async (_, field, extra) => {
    expect(await verdict([field], {}, { ...clerk, base: { extra } })).toEqual({ extra });
  });
});

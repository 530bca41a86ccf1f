import { checkConfig } from 'signal-forms-runtime/check';
import { ConfigError } from 'signal-forms-runtime/core';
import { describe, expect, it } from 'vitest';
import { array, checkbox, group, input, make, number, select, verdict } from './rig';

const using = (key, use, more = {}) => ({ key, type: 'group', use, ...more });
const errorsOf = (config) =>
  checkConfig(config)
    .filter(({ severity }) => severity === 'error')
    .map(({ path, message }) => `${path}: ${message}`);

describe('a definition', () => {
  const definitions = {
    address: [input('city', { required: true }), input('zip', { hidden: "city === 'Nowhere'" })],
  };

  it('gives each place that uses it fields of its own, whose rules read their neighbours', () => {
    const fields = [using('home', 'address'), using('work', 'address'), array('more', { use: 'address' })];
    const { form, edit } = make({ definitions, fields }, { value: { more: [{ city: 'Cork' }] } });
    edit('home.city', 'Nowhere');
    expect(['home', 'work', 'more.0'].map((path) => form.field(`${path}.zip`).hidden())).toEqual([true, false, false]);
    expect(form.errors().map(({ path }) => path)).toEqual(['work.city']);
  });

  it('joins the fields around it through a layout', () => {
    const { form } = make({ definitions, fields: [input('name'), { type: 'container', use: 'address' }] });
    expect(form.value()).toEqual({ name: '', city: '', zip: '' });
  });

  it('has its mistakes named at its own place', () => {
    const config = { definitions: { a: [input('x', { hidden: 'nope' })] }, fields: [using('p', 'a')] };
    expect(errorsOf(config)).toEqual([expect.stringMatching(/^definitions\.a\[0\]\.hidden: .*nope/)]);
  });

  it.each([
    [using('a', 'adress'), /^fields\[0\]\.use: no "adress" .* Did you mean "address"/],
    [array('a', { use: 'adress' }), /^fields\[0\]\.template\.use: .* Did you mean "address"/],
    [select('a', { options: { use: 'ofen' } }), /^fields\[0\]\.options\.use: .* Did you mean "often"/],
    [using('a', 'toString'), /no "toString"/],
    [using('a', 'address', { fields: [] }), /give "use" or "fields"/],
  ])('is refused where it is unknown or in doubt (%#)', (field, message) => {
    const config = { definitions, optionLists: { often: ['x'] }, fields: [field] };
    expect(errorsOf(config)).toEqual([expect.stringMatching(message)]);
    expect(() => make(config)).toThrow(ConfigError);
  });

  it('may not contain itself with no array in between', () => {
    const config = { definitions: { a: [using('x', 'b')], b: [{ type: 'row', use: 'a' }] }, fields: [using('r', 'a')] };
    expect(errorsOf(config)).toEqual([expect.stringMatching(/contains itself, through "[ab]", with no array/)]);
  });

  it('may not multiply past the limit of fields', () => {
    const level = (next) => [...'abcdefghij'].map((key) => (next < 12 ? using(key, `d${next}`) : input(key)));
    const many = Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`d${index}`, level(index + 1)]));
    expect(() => make({ definitions: many, fields: [using('r', 'd0')] })).toThrow('Past the limit of 20,000 fields');
  });
});

describe('a definition that uses itself', () => {
  const node = [
    input('name', { required: true }),
    number('cost'),
    array('parts', { use: 'node' }),
    number('total', { readonly: true, derivation: '(cost ?? 0) + sum(parts.map(part => part.total))' }),
  ];
  const config = { definitions: { node }, fields: [using('root', 'node')] };
  const chain = (depth, leaf = {}) => ({
    name: 'n',
    cost: 1,
    parts: depth ? [chain(depth - 1, leaf)] : [],
    ...(!depth && leaf),
  });
  const down = (depth) => `root${'.parts.0'.repeat(depth)}`;

  it('edits, derives and validates on every level', () => {
    const { form, edit, at } = make(config, { value: { root: chain(20) } });
    expect(at('root.total')).toBe(21);
    edit(`${down(20)}.cost`, 100);
    edit(`${down(12)}.name`, '');
    expect([at('root.total'), at(`${down(19)}.total`)]).toEqual([120, 101]);
    expect(form.errors().map(({ path }) => path)).toEqual([`${down(12)}.name`]);
  });

  it('is checked and derived on every level by a server', async () => {
    expect(await verdict(config, { root: chain(15, { name: '' }) })).toEqual([`${down(15)}.name required`]);
    expect(await verdict(config, { root: chain(15, { total: 999 }) })).toMatchObject({ root: { total: 16 } });
    expect(await verdict(config, { root: chain(500) })).toEqual([expect.stringMatching(/ \w+$/)]);
  });

  it('stops adding levels where a server and a draft still take the value', async () => {
    const { form, edit } = make(config);
    let depth = 0;
    const deepen = () => {
      for (; ; depth++) {
        edit(`${down(depth)}.name`, 'n');
        form.field(`${down(depth)}.parts`).add();
      }
    };
    expect(deepen).toThrow('levels of nesting');
    edit(`${down(depth)}.name`, 'last');
    expect(depth).toBeGreaterThan(20);
    expect(await verdict(config, form.value())).toEqual(form.value());
    const later = make(config, { snapshot: JSON.parse(JSON.stringify(form.snapshot())) }).form;
    expect(later.value()).toEqual(form.value());
  });

  it('hides one level and not another', () => {
    const fields = [checkbox('leaf'), array('parts', { use: 'node' }, { hidden: 'leaf' })];
    const value = { root: { parts: [{ leaf: true, parts: [{}] }, { parts: [{ leaf: true }] }] } };
    const { form } = make({ definitions: { node: fields }, fields: [using('root', 'node')] }, { value });
    expect(form.activeValue()).toEqual({
      root: { leaf: false, parts: [{ leaf: true }, { leaf: false, parts: [{ leaf: true }] }] },
    });
  });

  it('is refused if its starting rows never end', () => {
    const endless = {
      definitions: { node: [array('parts', { use: 'node' }, { value: [{}] })] },
      fields: config.fields,
    };
    expect(errorsOf(endless)).toEqual([expect.stringContaining('without end')]);
  });
});

describe('a list of options', () => {
  it('is offered and checked wherever it is used', async () => {
    const options = { use: 'often' };
    const config = {
      optionLists: { often: ['never', 'daily'] },
      fields: [select('a', { options }), group('g', [select('b', { options })])],
    };
    expect(make(config).form.field('g.b').options()).toMatchObject([{ value: 'never' }, { value: 'daily' }]);
    expect(await verdict(config, { a: 'daily', g: { b: 'weekly' } })).toEqual(['g.b option']);
  });
});

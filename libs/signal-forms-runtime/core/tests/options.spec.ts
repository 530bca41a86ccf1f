import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { answerable, array, checkbox, derive, input, make, number, select, serve, wait } from './rig';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const values = (field) => field.options().map(({ value }) => value);
const below = (key, parent, more = {}) =>
  select(key, { optionsFrom: { http: { url: '/in/:p', params: { p: parent } } }, ...more });
const PLACES = { DE: ['north', 'south'], FR: ['south', 'west'], north: ['Kiel'], south: ['Nice'] };
const servePlaces = () => serve((url) => PLACES[url.pathname.slice(4)] ?? []);

const PRODUCTS = Array.from({ length: 50 }, (_, id) => ({ id, name: `Item ${id}`, price: id * 2 }));
const serveProducts = () =>
  serve(({ searchParams: query }) => {
    if (query.has('ids'))
      return { data: PRODUCTS.filter(({ id }) => query.get('ids').split(',').includes(String(id))) };
    const found = PRODUCTS.filter(({ name }) => name.includes(query.get('search') ?? ''));
    return { data: found.slice(Number(query.get('offset'))).slice(0, 10), total: found.length };
  });
const product = select('product', {
  optionsFrom: {
    http: { url: '/p' },
    items: 'data',
    total: 'total',
    label: 'name',
    value: 'id',
    search: {},
    pageSize: 10,
    resolve: { http: { url: '/p', queryParams: { ids: 'values' } } },
  },
});

describe('options', () => {
  it('O2 shows no id, and calls no choice retired, while a derived list loads', async () => {
    serve(() => [{ value: 7, label: 'Seven' }]);
    const logic = derive({
      targetProperty: 'options',
      source: 'http',
      http: { url: '/n' },
      responseExpression: 'response',
      dependsOn: ['b'],
    });
    const { form } = make([input('b'), select('a', logic)], { value: { a: 7, b: 'x' } });
    const { chosen, retired } = form.field('a').choices;
    expect([chosen()[0].label, retired()]).toEqual(['Loading…', []]);
    await wait(1000);
    expect(chosen()[0].label).toBe('Seven');
  });

  it('O1 clears down a cascade, and a multiple choice loses only what is gone', async () => {
    servePlaces();
    const fields = [
      input('land'),
      below('region', 'land'),
      below('city', 'region'),
      below('many', 'land', { props: { multiple: true } }),
    ];
    const { form, edit } = make(fields, {
      value: { land: 'DE', region: 'north', city: 'Kiel', many: ['north', 'south'] },
    });
    await wait();
    edit('land', 'FR');
    expect([form.field('region').pending(), form.value().region]).toEqual([true, 'north']);
    await wait(300);
    expect(form.value()).toEqual({ land: 'FR', region: null, city: null, many: ['south'] });
  });

  it('O1 never clears a loaded choice, nor does hiding it with its input', async () => {
    servePlaces();
    const value = { on: true, land: 'DE', region: 'retired' };
    const { form, edit } = make(
      [checkbox('on'), { type: 'section', hidden: '!on', fields: [input('land'), below('region', 'land')] }],
      { value },
    );
    await wait();
    edit('on', false);
    await wait(300);
    edit('on', true);
    await wait(300);
    expect(form.value()).toEqual(value);
  });

  it('O1 checks a choice that was hidden while its input changed', async () => {
    servePlaces();
    const { edit, at } = make([checkbox('on'), input('land'), below('region', 'land', { hidden: '!on' })], {
      value: { land: 'DE', region: 'north' },
    });
    edit('land', 'FR');
    edit('on', true);
    await wait(300);
    expect(at('region')).toBe(null);
  });

  it('O1 filters by another field, slices, hoists, and puts static options first', () => {
    const list = [
      { id: 1, land: 'DE', at: { x: 1 } },
      { id: 2, land: 'FR', at: { x: 2 } },
      { id: 3, land: 'DE', at: { x: 3 } },
    ];
    const optionsFrom = {
      expression: 'externalData.list',
      slice: [0, 2],
      filter: 'option.land === land',
      value: ['id', 'at.x'],
    };
    const { form, edit, at } = make([input('land', { value: 'DE' }), select('s', { options: ['none'], optionsFrom })], {
      externalData: { list },
    });
    expect(values(form.field('s'))).toEqual(['none', { id: 1, x: 1 }]);
    edit('s', { x: 1, id: 1 });
    edit('land', 'FR');
    expect(at('s')).toBe(null);
  });

  it('picks the first option of each new list, and that is no change on a load', async () => {
    servePlaces();
    const region = select('region', {
      optionsFrom: { http: { url: '/in/:p', params: { p: 'land' } }, autoSelectFirst: true },
    });
    const { form, edit, at } = make([input('land'), region], { value: { land: 'DE' } });
    await wait();
    expect([at('region'), form.changes()]).toEqual(['north', {}]);
    edit('land', 'FR');
    await wait(300);
    expect(at('region')).toBe('south');
  });

  it('O2 keeps a choice and its label through paging and searching', async () => {
    serveProducts();
    const field = make([product]).form.field('product');
    await wait();
    field.choices.loadMore();
    await wait();
    expect([values(field).length, field.choices.hasMore()]).toEqual([20, true]);
    field.edit(15);
    field.choices.search('Item 4');
    expect(field.pending()).toBe(false);
    await wait(300);
    expect([values(field)[0], field.value(), field.choices.chosen()[0].label, field.selected().price]).toEqual([
      4,
      15,
      'Item 15',
      30,
    ]);
  });

  it('O2 resolves the labels of all rows in one request, and keeps their loaded prices', async () => {
    const requests = serveProducts();
    const price = number(
      'price',
      derive({ expression: 'selected(product).price', stopOnUserOverride: true, reEngageOnDependencyChange: true }),
    );
    const rows = [{ product: 1, price: 2 }, { product: 30, price: 55 }, { product: 40 }];
    const { form, edit } = make([array('rows', [product, price])], { value: { rows } });
    await wait(1);
    expect(requests.map(({ url }) => url)).toEqual(['/p?page=1&pageSize=10&offset=0', '/p?ids=30%2C40']);
    expect([form.value().rows.map((row) => row.price), form.changes()]).toEqual([[2, 55, 80], {}]);
    edit('rows.1.product', 3);
    expect(form.value().rows[1].price).toBe(6);
  });

  it('O3 matches objects by compareBy', () => {
    const options = [{ label: 'One', value: { id: 1, n: 'new' } }];
    const { form } = make([select('s', { options, compareBy: 'id' })], { value: { s: { id: 1, n: 'old' } } });
    expect(form.field('s').choices.chosen()[0].label).toBe('One');
  });

  it('O3 shows that a named source is idle, loading, failed and ready', async () => {
    const source = answerable();
    const { form, edit } = make([input('a'), select('s', { optionsFrom: { name: 'list', params: { of: 'a' } } })], {
      customFnConfig: { optionSources: { list: source.fn } },
    });
    const { status } = form.field('s').choices;
    const seen = [status()];
    edit('a', 'x');
    seen.push(status());
    await wait(300);
    await source.fail(0);
    seen.push(status(), form.valid());
    form.field('s').retry();
    await wait();
    await source.answer(1, []);
    expect([...seen, status(), source.calls[1].context.params]).toEqual([
      'idle',
      'loading',
      'failed',
      true,
      'ready',
      { of: 'x' },
    ]);
  });

  it('searches static options whatever their case and accents', () => {
    const field = make([select('s', { options: ['Zürich', 'Genève', 'Bern'] })]).form.field('s');
    field.choices.search('GENE');
    expect(values(field)).toEqual(['Genève']);
  });
});

import { DASH, DOT } from '../pictures';
import { ITEMS, listItems } from './backend';
import { timing } from './random-rules';

const DAYS = ['2026-03-09', '2026-10-25', '1999-12-31'];
const PLANS = [1, 2].map((id) => ({ id, parent: null, note: '' }));
export const fileOf = (name) => ({ name, size: 1, type: '', ref: `ref-${name}` });

const among = (options) => ({ config: { options }, entered: options, odd: ['retired'] });
const several = (config) => ({ config, entered: [['x'], ['y', 'x']], odd: [['retired', 'x'], []] });
const text = () => ({ entered: ['x', 'DE', ' y '], odd: [''] });
const yesOrNo = () => ({ entered: [true, false] });

/** Options that follow another choice, from each kind of source. */
function followingOptions(random, scope) {
  const parent = scope.read('choice');
  const shape = { items: 'items', value: 'id', ...timing(random) };
  const source = random.pick([{ name: 'items' }, { fn: listItems }]);
  const asked = { ...source, params: { parent, ...(random.chance(0.5) && { language: 'locale' }) } };
  const paging = random.pick([{}, { pageSize: 2, total: 'total' }, { pageSize: 2, nextCursor: 'next' }]);
  const resolve = random.pick([
    { ...asked, items: 'items' },
    { http: { url: '/items/:parent', params: { parent } }, items: 'items' },
    { expression: `externalData.items.filter(item => item.parent === String(${parent})[0])` },
  ]);
  const optionsFrom = random.pick([
    { ...shape, ...asked },
    { ...shape, ...asked, ...paging, search: { minLength: random.int(2), debounceMs: 50 }, resolve },
    { ...shape, http: { url: '/items/:parent', params: { parent } }, slice: [0, 2] },
    { expression: 'externalData.items', value: 'id', filter: `option.parent === String(${parent})[0]` },
  ]);
  if (random.chance(0.25))
    Object.assign(optionsFrom, { autoSelectFirst: true, position: random.pick(['before', 'after']) });
  return { config: { optionsFrom }, stored: ITEMS.map(({ id }) => id), odd: ['retired'], priced: true };
}

const choice = (random, scope) =>
  random.pick([
    () => among(['x', 'y']),
    () => ({ ...among(['x', 'y']), config: { options: { use: 'letters' } } }),
    () => ({ config: { options: ['x', 'y'], other: {} }, entered: ['x', 'typed'], odd: [7] }),
    () => ({ config: { options: [{ value: 'x' }, { value: 'y', disabled: true }] }, entered: ['x'], odd: ['y'] }),
    () => ({ config: { options: PLANS.map((value) => ({ value })), compareBy: 'id' }, entered: PLANS }),
    () => followingOptions(random, scope),
    () => followingOptions(random, scope),
  ])();
const oneOrSeveral = (random, scope) =>
  random.chance(0.2) ? several({ options: ['x', 'y'], multiple: true }) : choice(random, scope);

/**
 * For each type: its own keys, the values that a user can give it, the texts that they can type, and the odd values
 * that only a record can hold.
 */
export const VALUE_TYPES = {
  input: (random, scope) =>
    random.pick([
      text,
      text,
      () => ({
        config: { anyJson: true },
        entered: ['x', 7, { a: [''] }],
        texts: ['x', '7', '[1]', '{'],
        odd: ['', []],
      }),
      () => ({ ...text(), config: { props: { type: 'password' } }, secret: true }),
      () => ({
        config: { props: { type: 'email' } },
        entered: ['ann@bücher.de'],
        texts: [' bo@example.com\u200b', 'ann@bücher.de'],
        odd: ['', ' cy@example.com '],
      }),
      () => {
        const pattern = random.pick([
          { pattern: '00-00' },
          { expression: `${scope.read('flag')} ? '00-00' : '0.000'` },
        ]);
        const mask = random.chance(0.3) ? '00-00' : { ...pattern, store: random.pick(['raw', 'masked']) };
        return { config: { mask }, stored: ['1234'], texts: ['1234', '5678', '1234', '123456'] };
      },
    ])(),
  textarea: text,
  number: (random) => ({
    config: random.chance(0.2) ? { props: { decimals: 1 }, step: 1 } : {},
    entered: [0, 1, 2, 3, 7],
    texts: ['2', '4', '1,5', 'abc'],
    odd: [2n ** 60n, 1.25],
  }),
  slider: (random) => ({
    config: random.pick([
      { minValue: 2, maxValue: 8, step: 2 },
      { min: 2, max: 8, props: { step: 2 } },
    ]),
    entered: [2, 4, 8],
    odd: [3],
  }),
  checkbox: yesOrNo,
  toggle: yesOrNo,
  radio: choice,
  select: oneOrSeveral,
  autocomplete: oneOrSeveral,
  'multi-checkbox': (random) =>
    random.pick([
      several({ options: ['x', 'y'] }),
      {
        config: { options: ['x', { value: 'none', exclusive: true }], other: {} },
        entered: [['x'], ['none'], ['x', 'typed']],
        odd: [['retired', 'typed'], []],
      },
    ]),
  ranking: () => ({
    config: { options: ['x', 'y'] },
    entered: [
      ['x', 'y'],
      ['y', 'x'],
    ],
    odd: [['y', 'retired', 'x'], []],
  }),
  rating: (random) => ({ config: random.pick([{}, { min: 0, max: 10 }]), entered: [1, 2, 5] }),
  signature: (random) =>
    random.chance(0.3)
      ? { config: { upload: { name: 'files' } }, stored: [{ ...fileOf('old'), type: 'image/png' }] }
      : { config: { maxSize: '1 kB' }, entered: [DOT, DASH] },
  datetime: (random) =>
    random.chance(0.3)
      ? {
          config: { props: { zone: false } },
          entered: ['2026-03-09T14:30:00'],
          texts: ['2026-03-29 02:30', 'soon'],
          odd: ['2026-03-09T14:30:00Z'],
        }
      : {
          config: random.pick([{}, { props: { zone: 'utc' } }]),
          entered: ['2026-03-09T14:30:00+01:00', '2026-10-25T02:30:00+02:00'],
          texts: ['2026-01-02 10:15', '2026-10-25 02:30', '2026-01-02'],
          odd: ['2026-03-09T23:30:12.345Z', '2026-03-09'],
        },
  chips: () => several({}),
  datepicker: () => ({ entered: DAYS, texts: ['2026-01-02', '3/10/00'], odd: ['2026-03-09T23:30:00Z'] }),
  daterange: () => ({
    entered: [
      { start: DAYS[0], end: DAYS[1] },
      { start: DAYS[2], end: null },
    ],
    odd: [{ from: DAYS[0] }],
  }),
  time: (random) =>
    random.chance(0.3)
      ? {
          config: { withOffset: true },
          entered: ['08:30:00Z', '17:00:05+02:00'],
          texts: ['14:15', 'soon'],
          odd: ['08:30:00'],
        }
      : { entered: ['08:30', '17:00'], texts: ['14:15', 'soon'], odd: ['08:30:00'] },
  file: (random) => ({
    config: {
      ...random.pick([{}, { multiple: true }, { props: { multiple: true } }]),
      upload: random.pick([
        { name: 'files', timeoutMs: 10_000 },
        { http: { url: '/files' }, valueExpression: 'response.stored' },
      ]),
    },
    stored: [[fileOf('old')]],
    odd: [[]],
  }),
  hidden: () => ({ stored: ['k1', { deep: '', none: null }] }),
};

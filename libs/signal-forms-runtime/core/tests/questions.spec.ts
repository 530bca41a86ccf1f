import { describe, expect, it } from 'vitest';
import { DOT } from './pictures';
import { checkbox, input, make, verdict } from './rig';

const messagesOf = (form) => form.errors().map(({ message }) => message);

describe('a matrix', () => {
  const matrix = {
    key: 'm',
    type: 'matrix',
    required: true,
    options: [0, 1, 2],
    questions: [
      { key: 'a', label: 'Trouble relaxing' },
      { key: 'b', required: false },
      { key: 'c', hidden: 'a === 0' },
    ],
  };

  it('asks each question as a field of its own', () => {
    const { form, edit } = make([matrix]);
    expect(messagesOf(form)).toEqual(['Choose an answer', 'Choose an answer']);
    edit('m.a', 0);
    expect([form.valid(), form.activeValue()]).toEqual([true, { m: { a: 0, b: null } }]);
  });

  it('has only its questions and its options on a server', async () => {
    expect(await verdict([matrix], { m: { a: 0, z: 1 } })).toEqual({ m: { a: 0, b: null } });
    expect(await verdict([matrix], { m: { a: 3, b: '1', c: [1] } })).toEqual([
      'm.a option',
      'm.b option',
      'm.c option',
    ]);
    expect(await verdict([matrix], { m: [0] })).toContain('m type');
  });
});

describe('a rating', () => {
  const scale = { key: 'r', type: 'rating', min: 0, max: 10, required: true };

  it.each([
    [0, { r: 0 }],
    [10, { r: 10 }],
    [null, ['r required']],
    [11, ['r max']],
    [-1, ['r min']],
    [2.5, ['r integer']],
    ['3', ['r type']],
  ])('of %j is %j', async (r, expected) => expect(await verdict([scale], { r })).toEqual(expected));

  it('goes from 1 to 5 unless it says otherwise, and has few enough steps to draw', async () => {
    expect(await verdict([{ key: 'r', type: 'rating' }], { r: 6 })).toEqual(['r max']);
    expect(() => make([{ ...scale, max: 1e9 }])).toThrow('101 at most');
  });
});

describe('a ranking', () => {
  const ranking = { key: 'r', type: 'ranking', options: ['a', 'b', 'c'] };

  it.each([
    [[], { r: [] }],
    [['c', 'a', 'b'], { r: ['c', 'a', 'b'] }],
    [['a', 'b'], ['r ranking']],
    [['a', 'a', 'b'], ['r option']],
    [['a', 'b', 'c', 'a'], ['r option']],
    [['a', 'b', 'c', 'z'], ['r option']],
    ['a', ['r type']],
  ])('of %j is %j', async (r, expected) => expect(await verdict([ranking], { r })).toEqual(expected));

  it('that was stored before an option was added is kept, and asks for the rest', () => {
    const { at, kinds } = make([ranking], { value: { r: ['b', 'a'] } });
    expect([at('r'), kinds('r')]).toEqual([['b', 'a'], ['ranking']]);
  });
});

describe('a signature', () => {
  const fields = [{ key: 's', type: 'signature', maxSize: 100 }];
  const [prefix, base64] = DOT.split(',');
  const png = (change) => `${prefix},${btoa(change(atob(base64)))}`;

  it('is a PNG', async () => expect(await verdict(fields, { s: DOT })).toEqual({ s: DOT }));

  it.each([
    ['a name', 'Jo'],
    ['an address', 'https://example.test/a.png'],
    ['an SVG', `data:image/svg+xml;base64,${btoa('<svg/>')}`],
    ['a page that says it is one', png(() => '<html>')],
    ['half of one', png((bytes) => bytes.slice(0, 40))],
    ['one with a tail', png((bytes) => `${bytes}<p>`)],
    ['one that unpacks to a vast picture', png((bytes) => `${bytes.slice(0, 16)}\0\x10\0\0${bytes.slice(20)}`)],
    ['broken base64', `${DOT.slice(0, -3)}!==`],
  ])('is not %s', async (_, s) => expect(await verdict(fields, { s })).toEqual(['s signature']));

  it('names the size that it may have', () => {
    const { form } = make([{ ...fields[0], maxSize: 50 }], { value: { s: DOT } });
    expect(messagesOf(form)).toEqual([expect.stringMatching(/larger than 50 ?b/i)]);
  });
});

describe('a datetime', () => {
  const config = (more, timeZone = 'Europe/Berlin') => ({
    fields: [{ key: 't', type: 'datetime', ...more }],
    options: { timeZone },
  });
  function typed(text, locale = 'en-GB', settings = config()) {
    const { form, at } = make(settings, { locale });
    form.field('t').editText(text);
    return messagesOf(form)[0] ?? at('t');
  }

  it.each([
    ['09/03/2026 14:30', 'en-GB', '2026-03-09T14:30:00+01:00'],
    ['7/9/2026, 2:30 PM', 'en-US', '2026-07-09T14:30:00+02:00'],
    ['9.3.2026 um 14:30', 'de', '2026-03-09T14:30:00+01:00'],
    ['2026-03-09 14:30:15', 'fr', '2026-03-09T14:30:15+01:00'],
    ['2026-03-09T13:30:00Z', 'en-GB', '2026-03-09T14:30:00+01:00'],
    ['25/10/2026 02:30 +01:00', 'en-GB', '2026-10-25T02:30:00+01:00'],
  ])('reads %s in %s', (text, locale, value) => expect(typed(text, locale)).toBe(value));

  it('says what is wrong with an hour that is skipped or comes twice, and with half a text', () => {
    expect(typed('29/03/2026 02:30')).toMatch(/clocks go forward .* no 0?2:30/);
    expect(typed('25/10/2026 02:30')).toMatch(/comes twice. Write 0?2:30 \+02:00 or 0?2:30 \+01:00/);
    expect(typed('09/03/2026')).toMatch(/time/);
  });

  it('is ordered as an instant, whatever its offset', async () => {
    const after = { type: 'custom', kind: 'order', expression: 'end > start' };
    const fields = [
      { key: 'start', type: 'datetime' },
      { key: 'end', type: 'datetime', validators: [after] },
    ];
    const [start, end] = ['2026-03-09T14:30:00+01:00', '2026-03-09T14:00:00.000Z'];
    expect(await verdict(fields, { start, end })).toEqual({ start, end });
    expect(await verdict(fields, { start: end, end: start })).toEqual(['end order']);
  });

  it('has no zone with props.zone: false', async () => {
    const wall = config({ props: { zone: false } });
    expect(typed('29/03/2026 02:30', 'en-GB', wall)).toBe('2026-03-29T02:30:00');
    expect(await verdict(wall, { t: '2026-03-09T14:30:00Z' })).toEqual(['t type']);
  });

  it('shows a stored instant in the zone of the form, and leaves its text as it was', () => {
    const t = '2026-03-09T23:30:00.123Z';
    const { form } = make(config({}, 'Asia/Kolkata'), { value: { t }, locale: 'en-GB' });
    expect(form.field('t').text()).toMatch(/^10\/03\/2026\s0?5:00$/);
    form.field('t').blur();
    expect([form.activeValue(), form.dirty()]).toEqual([{ t }, false]);
  });

  it.each(['2026-03-09', '2026-03-09T14:30:00', '2026-02-30T10:00:00Z', '2026-03-09T25:00:00Z', 5])(
    'is not %j on a server',
    async (t) => expect(await verdict(config(), { t })).toEqual(['t type']),
  );
});

describe('choices', () => {
  const none = { value: 'none', label: 'None of these', exclusive: true };
  const several = { key: 'c', type: 'multi-checkbox', options: ['a', 'b', none] };

  it('keep and mark a record that has an exclusive option and another, which a server refuses', async () => {
    const value = { c: ['a', 'none'] };
    const { at, kinds } = make([several], { value });
    expect([at('c'), kinds('c')]).toEqual([value.c, ['exclusive']]);
    expect(await verdict([several], value)).toEqual(['c exclusive']);
  });

  it.each([
    [['a', 'typed'], { c: ['a', 'typed'] }],
    [['one', 'two'], ['c option']],
    [[7], ['c option']],
    [[' '], ['c required']],
    [['typed', 'none'], ['c exclusive']],
  ])('with "other" take %j as %j', async (c, expected) =>
    expect(await verdict([{ ...several, other: {} }], { c })).toEqual(expected),
  );
});

describe('a message', () => {
  it.each([
    [input('a', { label: 'Name' }), 'Name is required'],
    [input('a', { label: 'What is your name?' }), 'Give an answer'],
    [{ key: 'a', type: 'radio', label: 'Do you smoke?', options: ['x'] }, 'Choose an answer'],
    [checkbox('a', { label: 'I have read the terms.' }), 'Tick this box to continue'],
  ])('leaves out a label that is a question or a statement (%#)', (field, message) => {
    expect(messagesOf(make([{ ...field, required: true }]).form)).toEqual([message]);
  });
});

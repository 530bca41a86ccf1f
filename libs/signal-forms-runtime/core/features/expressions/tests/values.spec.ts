import { describe, expect, it } from 'vitest';
import { compileExpression } from '../language/compile-expression';
import { frozen, run } from './run-expression';

const names = frozen({
  none: null,
  blank: '',
  name: 'Ann Lee',
  list: [3, 1, 2],
  items: [
    { qty: 3, price: 0.1, on: true },
    { qty: null, price: 5, on: true },
    { qty: 1, price: 19.99, on: false },
  ],
  date: new Date(2024, 0, 31),
  sameDate: new Date(2024, 0, 31),
  file: new File(['abc'], 'a.txt', { type: 'text/plain' }),
  broken: { nan: NaN, date: new Date(NaN) },
});

function gives(cases: [source: string, expected: unknown][]): void {
  it.each(cases)('%s gives %j', (source, expected) => expect(run(source, names)).toEqual(expected));
}

describe('decimals are exact', () =>
  gives([
    ['0.1 + 0.2', 0.3],
    ['0.3 - 0.1', 0.2],
    ['1.1 * 1.1', 1.21],
    ['0.3 % 0.1', 0],
    ['-5.5 % 2', -1.5],
    ['1.45 / 10', 0.145],
    ['1 / 3', 1 / 3],
    ['sum(0.1, [0.2, 0.3])', 0.6],
    ['avg(0.1, 0.2)', 0.15],
    ['round(1.005, 2)', 1.01],
    ['round(-2.5)', -3],
    ['round(1250, -2)', 1300],
    ['round(-0.001, 2)', 0],
    ['Math.round(-2.5)', -2],
    ['"0.1" * "3"', 0.3],
  ]));

describe('empty values', () =>
  gives([
    ['none + 1', null],
    ['blank * 2', null],
    ['+blank', null],
    ['-none', null],
    ['" " * 2', null],
    ['"12x" * 2', null],
    ['1 / 0', null],
    ['1.5 % 0', null],
    ['1e308 * 10', null],
    ['sum(1e308, 1e308, 0.5)', null],
    ['Math.sqrt(-1)', null],
    ['Math.max(1, none)', null],
    ['round(none, 2)', null],
    ['Number(blank)', null],
    ['[broken.nan, broken.date]', [null, null]],
    ['[none ?? 1, blank ?? 1, 0 ?? 1, false ?? 1]', [1, 1, 0, false]],
    ['"a" + none + undefined + 1', 'a1'],
    ['`(${none})` + String(none)', '()'],
    ['[none < 1, none >= 0, blank <= 0, 1 > undefined, 0 < 1]', [false, false, false, false, true]],
    ['[none === blank, undefined == blank, none !== undefined]', [true, true, false]],
    ['[0 == blank, false == none, 0 == false, "1" == 1, "1" === 1]', [false, false, true, true, false]],
    ['[none.a.b, none.trim(), blank.toFixed(2), none[0]]', [undefined, undefined, undefined, undefined]],
    ['blank.length', 0],
    ['[sum([]), avg([]), min([]), max(none), count([0, false, "", none])]', [0, null, null, null, 2]],
    ['[min(2, none, "10"), max([2], blank, "10")]', [2, 10]],
    ['sum(items.map(row => row.qty * row.price))', 20.29],
    ['[isEmpty(blank), isEmpty([]), isEmpty(0), isEmpty(false)]', [true, true, false, false]],
    ['[].reduce((a, b) => a + b)', undefined],
  ]));

describe('dates, as text or as Date objects', () => {
  gives([
    ['addMonths("2024-01-31", 1)', '2024-02-29'],
    ['addMonths(date, -2)', new Date(2023, 10, 30)],
    ['addYears("2024-02-29", 1)', '2025-02-28'],
    ['addDays("2024-12-31T23:30:00-08:00", 1)', '2025-01-01'],
    [
      '[addDays("2023-02-29", 1), addDays(date, none), addYears(date, 9000), addDays(date, 1e300)]',
      [null, null, null, null],
    ],
    ['daysBetween(date, "2024-04-01")', 61],
    ['[yearsBetween("2008-03-10", "2026-03-09"), yearsBetween("2008-03-09", "2026-03-09")]', [17, 18]],
    ['[yearsBetween("2026-03-09", "2024-06-01"), daysBetween(none, date)]', [-1, null]],
    ['[date === sameDate, date === "2024-01-31", date < "2024-02-01", date > "2024-01-31"]', [true, true, true, false]],
    ['["2024-01-31"].includes(date)', true],
    ['max(date, "2024-03-01", none)', '2024-03-01'],
    ['[date.getFullYear(), "2024-01-31".getDay(), `${date}`]', [2024, 3, '2024-01-31']],
  ]);

  it("takes today from the form's time zone", () => {
    expect(run('today()', {}, { timeZone: () => 'Asia/Tokyo' })).toBe('2026-03-10');
    expect(run('today()', {}, { timeZone: () => 'America/Lima' })).toBe('2026-03-09');
  });
});

describe('methods', () =>
  gives([
    ['items.filter(row => row.on).map((row, i) => i + row.price)', [0.1, 6]],
    ['list.map(a => list.filter(b => b < a).length)', [2, 0, 1]],
    [
      '[list.sort(), list.sort((a, b) => b - a), list.reverse()]',
      [
        [1, 2, 3],
        [3, 2, 1],
        [2, 1, 3],
      ],
    ],
    ['["1", "", "2"].filter(Boolean).map(Number)', [1, 2]],
    ['[1.5, -2].map(Math.abs)', [1.5, 2]],
    ['list.map(() => none ? 1 : 2)', [2, 2, 2]],
    ['list.map(n => ({ n, [`k${n}`]: n ** 2 }))[0]', { n: 3, k3: 9 }],
    ['name.match("[A-Z]")[0] + name.search(/lee/i)', 'A4'],
    ['name.replace(/(\\w+) (?<last>\\w+)/, "$<last>, $1")', 'Lee, Ann'],
    ['name.replaceAll("e", letter => letter.toUpperCase())', 'Ann LEE'],
    ['["a10", "a9"].sort((a, b) => a.localeCompare(b, undefined, { numeric: true }))', ['a9', 'a10']],
    ['list.map(() => /A/g.test(name))', [true, true, true]],
    ['"\\u00e9\\x41\\u{1F600}" + `\\u0042`', 'éA😀B'],
    ['[file.name, file.size, file.type, file.text]', ['a.txt', 3, 'text/plain', undefined]],
  ]));

it("formats in the form's locale", () => {
  const german = (source: string) => run(source, names, { locale: () => 'de' });
  expect(german('formatNumber(1234.5)')).toBe('1.234,5');
  expect(german('formatNumber(1234.5, 2)')).toBe('1.234,50');
  expect(german('formatNumber(5, "EUR")')).toBe('5,00\u00a0€');
  expect(german('formatNumber(0.25, { style: "percent" })')).toBe('25\u00a0%');
  expect(german('formatDate(date) + formatDate("2024-03-01", { month: "long" })')).toBe('31.01.2024März');
  expect(german('(1234.5).toLocaleString() + formatNumber(none) + formatDate(none)')).toBe('1.234,5');
});

describe('the scope', () => {
  it("lets a host's function win over a built-in one, and passes on what it throws", () => {
    const failure = new TypeError('no');
    const hostFunction = (name: string) => (value: unknown) => {
      if (name === 'fails') throw failure;
      return `${name}:${value}`;
    };
    expect(run('sum(1)', { sum: 5 }, { hostFunction })).toBe('sum:1');
    expect(() => run('fails()', {}, { hostFunction })).toThrow(failure);
  });

  it('is told the path given to selected, and the member after a name', () => {
    expect(run('selected(formValue.a["b"]).path', {}, { selected: (path) => ({ path }) })).toEqual([
      'formValue',
      'a',
      'b',
    ]);
    const asked: unknown[] = [];
    run('[a.x.y, b["x"], c[d], e.trim()]', {}, { lookup: (...args) => void asked.push(args.join(' ').trim()) });
    expect(asked).toEqual(['a x', 'b x', 'c', 'd', 'e']);
  });

  it('has only the needed getters of a view read', () => {
    const read: string[] = [];
    const view = Object.defineProperties(
      {},
      Object.fromEntries(['on', 'line', 'other'].map((key) => [key, { enumerable: true, get: () => read.push(key) }])),
    );
    run(
      'false && row.other || sum([row].filter(r => r.on).map(r => r.line)) + host([row])',
      { row: view },
      { hostFunction: (name) => (name === 'host' ? () => 1 : undefined) },
    );
    expect(read).toEqual(['on', 'line']);
  });
});

describe('what an expression is known to read', () => {
  it.each([
    ['a + formValue.b["c"] * Math.PI + undefined', 'a formValue.b.c'],
    ['sum(items.filter(r => r.on).map(r => r.line))', 'items.*.line items.*.on'],
    ['items.length + items[0].a + items[i].b', 'i items.*.b items.0.a items.length'],
    ['items.filter(r => r.on).length', 'items.*.on'],
    ['items.filter(r => r.on)', 'items items.*.on'],
    ['items.find(r => r.id === id).name.trim()', 'id items.*.id items.*.name'],
    ['items.reduce((total, r) => total + r.line, start)', 'items.*.line start'],
    ['items.flatMap(r => r.parts).some(p => p.n > 1)', 'items.*.parts.*.n'],
    ['items.map(r => r.parts).map(list => list.map(p => p.n))', 'items.*.parts.*.n'],
    ['items.sort((a, b) => a.rank - b.rank).at(-1).name', 'items.*.name items.*.rank'],
    ['items.some((r, i, all) => all[i - 1].end > r.start)', 'items.*.end items.*.start'],
    ['items.map(a => a.x).concat(a)', 'a items.*.x'],
    ['(on ? home : work).city', 'home.city on work.city'],
    ['name.slice(1).toUpperCase() + tags.filter(Boolean).join(glue)', 'glue name tags'],
    ['`${a}` + ({ b, [c]: d }).b', 'a b c d'],
    ['selected(product).price', 'product'],
  ])('%s reads %s', (source, paths) => {
    expect(
      compileExpression(source)
        .reads.map((path) => path.join('.'))
        .sort()
        .join(' '),
    ).toBe(paths);
  });

  it('lists the names that it calls', () => {
    expect(compileExpression('f(a.trim(), Math.abs(f(1)), b.map(Number))').calls).toEqual(['f', 'Number']);
  });
});

import { describe, expect, it } from 'vitest';
import { compileExpression } from '../language/compile-expression';
import { ExpressionError } from '../language/expression-error';
import { run } from './run-expression';

function messageOf(attempt: () => unknown): string {
  try {
    attempt();
  } catch (error) {
    if (error instanceof ExpressionError) return error.message;
    throw error;
  }
  return 'no error';
}

describe('a mistake is named with its column, before anything runs', () => {
  it.each([
    ['', 'unexpected end at column 1.'],
    ['a +', 'unexpected end at column 4.'],
    ['f(a b)', 'unexpected "b" at column 5. Expected "," or ")".'],
    ['{a: 1 b: 2}', 'unexpected "b" at column 7'],
    ['a; b', 'unexpected ";" at column 2'],
    ['(a, b)', 'expected one expression in the parentheses at column 1'],
    ['`${a b}`', 'column 6'],
    ['[1, , 2]', 'unexpected "," at column 5'],
    ['a = 1', 'To compare, write ===.'],
    ['a ≥ b', 'unexpected "≥" at column 3. Write <=, >= or !==.'],
    ['a === “x”', 'unexpected "“" at column 7. Write straight quotes.'],
    ['a\u00a0+ b', 'unexpected invisible U+a0 at column 2'],
    ['a | b', 'unexpected "|" at column 3'],
    ['010', 'a number cannot start with 0 at column 1'],
    ['list.map((a, a) => a)', 'two parameters have one name'],
    ['a // note', 'unexpected "//" at column 3'],
    ['--a', 'unexpected "--" at column 1'],
    ['this.a', 'expressions do not have this syntax at column 1'],
    ['"\\u12"', 'bad escape'],
    ['"abc', 'unclosed quote'],
    ['/(/', 'invalid regular expression'],
    ['a ?? b || c', '?? beside && or || needs parentheses'],
    ['-a ** 2', 'a sign before ** needs parentheses'],
    ['name.toUppercase()', 'no method "toUppercase" at column 6. Did you mean "toUpperCase"?'],
    ['list.push(1)', 'no method "push" at column 6'],
    ['Math.rond(1)', 'Math has no function "rond" at column 6. Did you mean "round"?'],
    ['Math.pi', 'Did you mean "PI"?'],
    ['Math.random()', 'Math has no function "random"'],
    ['list.map(r => { a: 1 })', 'needs parentheses'],
    ['list.map(1)', 'expected a function'],
    ['list.map(r => selected(r.product))', 'selected takes the path of one field'],
  ])('%j', (source, message) => expect(messageOf(() => compileExpression(source))).toContain(message));

  it('or where it happens, if only a value shows it', () => {
    expect(messageOf(() => run('1 + n.trim()', { n: 1 }))).toBe('this number has no method "trim" at column 7.');
    expect(messageOf(() => run('n.toFixed(200)', { n: 1 }))).toContain('column 3');
    expect(messageOf(() => run('rond(1)'))).toBe('no function "rond" at column 1. Did you mean "round"?');
  });
});

describe('an expression reaches nothing but data', () => {
  it.each([
    'a.constructor',
    'a["__proto__"]',
    'a.prototype',
    'constructor',
    'a["\\u0063onstructor"]',
    'a["const" + "ructor"]',
    'a[["__proto__"]]',
    'a.constructor("x")',
    '({ __proto__: a })',
    '({ ["__pro" + "to__"]: a })',
  ])('refuses %s', (source) => expect(messageOf(() => run(source, { a: {} }))).toContain('is forbidden'));

  it.each([
    'x => x',
    '[x => x]',
    'host(x => x)',
    'a.map(x => y => y)',
    'a.concat(x => x)',
    '(x => x)(1)',
    'Math',
    'Math.abs',
    'a[b]()',
    'a.map.call(a)',
  ])('cannot hold a function through %s', (source) => expect(() => compileExpression(source)).toThrow(ExpressionError));

  it("sees nothing inherited, and no function of the host's data", () => {
    const act = () => expect.unreachable();
    const names = { a: { act, toString: act, valueOf: act }, list: [act], made: Object.create({ secret: 1 }), act };
    const source =
      '[a.act, act, list.at(0), list.map(f => f)[0], list.map, "".trim, made.secret, a.hasOwnProperty, toString]';
    expect(run(source, names)).toEqual(Array(9).fill(undefined));
    expect(run('[a + "", a * 1, a == 1, a < 1, "x".padEnd(2, a), [a, a].sort().length]', names)).toEqual([
      '[object Object]',
      null,
      false,
      false,
      'x[',
      2,
    ]);
  });
});

describe('limits', () => {
  const doubled = '"x".repeat(60).split("").reduce(list => [list, list], [1])';
  const names = { text: 'a'.repeat(1_000_000), list: Array.from({ length: 2000 }, (_, i) => i) };

  it.each([
    ['1+'.repeat(5000) + '1', '10,000 characters'],
    ['('.repeat(101) + '1' + ')'.repeat(101), '100 levels'],
    ['['.repeat(9000), '100 levels'],
    ['!'.repeat(9000) + 'a', '100 levels'],
    ['a?1:'.repeat(2000) + '1', '100 levels'],
    ['`${'.repeat(3000), '100 levels'],
    ['a' + '.b'.repeat(4000), '100 levels'],
    ['2**'.repeat(3000) + '2', '100 levels'],
    ['list.map(a => list.filter(b => a < b).length)', '1,000,000 steps'],
    ['list.map(() => text.toUpperCase().length)', '1,000,000 steps'],
    ['list.map(() => list.map(() => 1e300 % 3e-300))', '1,000,000 steps'],
    ['list.map(() => list.map(formatNumber))', '1,000,000 steps'],
    ['text.lastIndexOf("a".repeat(400000) + "b")', '1,000,000 steps'],
    ['"\\u0301\\u0323".repeat(400000).normalize()', '1,000,000 steps'],
    [`${doubled} + ""`, '1,000,000 steps'],
    [`sum(${doubled})`, '1,000,000 steps'],
    [`"a".slice(${doubled})`, '1,000,000 steps'],
    [doubled, '1,000,000 characters or items'],
    [`host(${doubled})`, '1,000,000 characters or items'],
    ['list.reduce(inner => [inner], 0)', '64 levels'],
    ['text + "a"', '1,000,000 characters or items'],
    ['[text, text]', '1,000,000 characters or items'],
    ['"a".repeat(1e9)', '1,000,000 characters or items'],
    ['"a".padStart(1e9)', '1,000,000 characters or items'],
    ['list.join(text)', '1,000,000 characters or items'],
    ['text.slice(0, 1000).replaceAll("a", text)', '1,000,000 characters or items'],
    ['text.replace("a", "$\'".repeat(1000))', '1,000,000 characters or items'],
    ['list.reduce(all => all.concat(all), [1])', '1,000,000'],
  ])('case %# is refused by name', (source, limit) => {
    const hostFunction = (name: string) => (name === 'host' ? (JSON.stringify as () => string) : undefined);
    expect(messageOf(() => run(source, names, { hostFunction }))).toContain(`limit of ${limit}`);
  });

  it('leave room for large forms', () => {
    expect(run('1+'.repeat(4999) + '1')).toBe(5000);
    expect(run('('.repeat(100) + '1' + ')'.repeat(100))).toBe(1);
    expect(run('text.toUpperCase().includes("B")', names)).toBe(false);
    const items = Array.from({ length: 50_000 }, () => ({ on: true, qty: 3, price: 0.1 }));
    expect(run('items.map((r, i) => items.at(i - 1).qty).length', { items })).toBe(50_000);
    expect(run('sum(items.filter(r => r.on).map(r => r.qty * r.price))', { items })).toBe(15_000);
  });

  it('are counted for each evaluation, also for one inside another', () => {
    const costly = 'list.map(() => list.slice(0, 200).map(n => n).length).length';
    expect(run('a + a + a', {}, { lookup: () => run(costly, names) })).toBe(6000);
  });

  it('hold while tracing what a branching chain reads', () => {
    const { reads } = compileExpression('a' + '.map(x => c ? x.l : x.r)'.repeat(45));
    expect(reads.length).toBeLessThan(100);
  });
});

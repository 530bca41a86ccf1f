import * as acorn from 'acorn';
import * as fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { compileExpression } from '../language/compile-expression';
import { ExpressionError } from '../language/expression-error';
import { frozen, run } from './run-expression';

const numRuns = Number(process.env['FUZZ_RUNS'] ?? 200) * 5;
const settings = { seed: 20260309, numRuns };
const timeout = 60_000 + numRuns * 10;

const names = frozen({
  n: 7,
  s: 'Ab,cd ab',
  yes: true,
  list: [3, -1, 12],
  box: { n: 2, s: 'x' },
  rows: [
    { n: 1, s: 'p', parts: [{ n: 4 }, { n: 6 }] },
    { n: 5, s: 'q', parts: [{ n: 9 }] },
  ],
});

type Source = fc.Arbitrary<string>;
type Sorts = Record<'number' | 'text' | 'flag' | 'list' | 'rows', string>;

/** A source with generated parts in its holes. */
function code(texts: TemplateStringsArray, ...holes: Source[]): Source {
  return fc.tuple(...holes).map((parts) => String.raw(texts, ...parts));
}

/** Expressions over whole numbers and values that are not empty, where the language has no rule of its own. */
const typed = fc.letrec<Sorts>((tie) => {
  const [number, text, flag, list, rows] = (['number', 'text', 'flag', 'list', 'rows'] as const).map((sort) =>
    tie(sort),
  );
  const any = (...sources: Source[]) => fc.oneof({ maxDepth: 3, depthIdentifier: 'source' }, ...sources);
  const of = (words: string) => fc.constantFrom(...words.split(' '));
  const digit = of('0 1 2 3');
  return {
    number: any(
      of('n 0 1 2 10 1e1 3. box.n rows[1].n box?.["n"]'),
      code`${number} ${of('+ - *')} ${number}`,
      code`(${number}) % 5`,
      code`(-(${number}))`,
      code`(${digit} ** ${of('0 1 2')} ** ${of('0 1')})`,
      code`(${flag} ? ${number} : ${flag} ? ${number} : ${number})`,
      code`(${number} ${of('|| && ??')} ${number})`,
      code`(${text}).length`,
      code`(${text}).${of('indexOf lastIndexOf')}(${text})`,
      code`${list}.${of('indexOf lastIndexOf')}(${number})`,
      code`${list}.${of('reduce reduceRight')}((n, m) => m - n + ${number}, ${number})`,
      code`${rows}.${of('findIndex findLastIndex')}(box => ${flag})`,
      code`Math.${of('min max')}(${number}, ${number})`,
    ),
    text: any(
      of(String.raw`s box.s "a" 'b,' "\u0041\n" '\'' "\x62"`),
      code`${text} + (${fc.oneof(text, number, flag, list)})`,
      fc.tuple(text, number).map(([a, b]) => '`<${' + a + '}\\t${' + b + '}`'),
      code`(${text}).${of('toUpperCase toLowerCase trim')}()`,
      code`(${text}).${of('slice substring')}(${digit}, ${number})`,
      code`(${text}).padStart(${digit} * 4, ${text})`,
      code`(${text}).${of('replace replaceAll')}(${of('"a" "." "" /a(b)?/gi /(?<x>.),/g /x*/g')}, ${of('"-" "$&$&" "$1$2$01$10" "$<x>" "$`$$" m=>m+m')})`,
      code`(${text}).split(${of('"," "" /[a,]/ /(b)/')}).join("|")`,
      code`${list}.join(${text})`,
      code`({ s, k: ${text} }).${of('s k')}`,
    ),
    flag: any(
      of('yes true false'),
      code`${number} ${of('< <= > >= === !== == !=')} ${number}`,
      code`${text} ${of('=== !== == !=')} ${text}`,
      code`"a" + ${text} ${of('< >=')} "a" + ${text}`,
      code`${flag} ${of('&& ||')} ${flag}`,
      code`!(${fc.oneof(flag, number, text)})`,
      code`(${text}).${of('includes startsWith endsWith')}(${text})`,
      code`/^a|[/d]/i.test(${text})`,
      code`${list}.${of('some every')}(n => ${flag})`,
    ),
    list: any(
      of('list []'),
      code`[${number}, ${number}]`,
      code`${list}.map((n, i) => ${number} + i)`,
      code`${list}.filter(n => ${flag})`,
      code`${list}.${of('toReversed() toSorted() toSorted((a,b)=>a-b) slice(1) concat(list,1)')}`,
      code`${rows}.map(box => ${number})`,
      code`${rows}.flatMap(row => row.parts).map(part => part.n)`,
      code`${rows}.map(row => row.parts.map(part => part.n)).flat()`,
    ),
    rows: any(
      of('rows [rows[0]]'),
      code`${rows}.filter(box => ${flag})`,
      code`${rows}.${of('toReversed() slice(1) toSorted((a,b)=>b.n-a.n) concat(rows)')}`,
      code`(${flag} ? ${rows} : ${rows})`,
    ),
  };
});
const wellTyped = fc.oneof(typed.number, typed.text, typed.flag, typed.list);

it('agrees with JavaScript', { timeout }, async () => {
  const context = { ...names };
  const agrees = (source: string) =>
    expect(JSON.stringify(run(source, names))).toBe(runInNewContext(`JSON.stringify(${source})`, context));
  await fc.assert(
    fc.property(wellTyped, (source) => void agrees(source)),
    settings,
  );
});

it('reads no value that it did not announce', { timeout }, async () => {
  const watch = (value: unknown, path: string[], seen: string[][]): unknown => {
    if (typeof value !== 'object') return (seen.push(path), value);
    const view = Array.isArray(value) ? [] : {};
    for (const [key, part] of Object.entries(value ?? {})) {
      // A list's items are touched by the mere walk over it, so only the keys of objects are watched.
      if (Array.isArray(view)) view.push(watch(part, [...path, key], typeof part === 'object' ? seen : []));
      else Object.defineProperty(view, key, { enumerable: true, get: () => watch(part, [...path, key], seen) });
    }
    return view;
  };
  await fc.assert(
    fc.property(wellTyped, (source) => {
      const seen: string[][] = [];
      run(source, watch(names, [], seen) as object);
      const { reads } = compileExpression(source);
      const covers = (read: readonly string[], path: string[]) =>
        read.every((key, i) => i >= path.length || key === '*' || key === path[i]);
      expect(seen.filter((path) => !reads.some((read) => covers(read, path)))).toEqual([]);
    }),
    settings,
  );
});

const TOKENS =
  String.raw`n s list rows box missing 0 1 .5 1e308 "a" '' "\u0041" /a/g null undefined true ( ) ( ) [ ] { } , . ?. ? : => + - * / % ** ! && || ?? < >= == === = ; ... \ ≥ “
  constructor __proto__ "constructor" prototype Math this length .length .map( .sort( .repeat( .replace( .split( .match( .concat( .flat( .reduce( .toFixed( .toLocaleString( .at( n=>
  sum( round( min( addMonths( formatNumber( formatDate( selected( Math.pow(`
    .split(/\s+/)
    .concat(' ', '`', '${');

/** A field may be called `class` or `default`, so here these are names. */
const KEYWORD = new RegExp(
  `\\b(?!true|false|null|this)(?:${Object.keys(Reflect.get(acorn, 'keywordTypes')).join('|')})\\b`,
  'g',
);

const soup = fc.array(fc.constantFrom(...TOKENS), { maxLength: 9 }).map((tokens) => tokens.join(''));
const damaged = fc
  .tuple(wellTyped, fc.nat(), fc.nat(4), fc.constantFrom('', ...TOKENS))
  .map(
    ([source, at, cut, token]) =>
      source.slice(0, at % source.length) + token + source.slice((at % source.length) + cut),
  );

function expectData(value: unknown): void {
  expect(typeof value).not.toBe('function');
  if (typeof value === 'number') expect(Number.isFinite(value)).toBe(true);
  if (!value || typeof value !== 'object') return;
  expect([Object.prototype, Array.prototype, RegExp.prototype]).toContain(Object.getPrototypeOf(value));
  expect([Array.prototype, RegExp.prototype, Math, globalThis]).not.toContain(value);
  for (const part of Array.isArray(value) ? value : Object.values(value)) expectData(part);
}

it('answers any text with data or with its own error, and accepts only JavaScript', { timeout }, async () => {
  await fc.assert(
    fc.property(fc.oneof(soup, damaged, fc.string({ unit: 'binary' })), (source) => {
      try {
        compileExpression(source);
        acorn.parse(`(${source.replace(KEYWORD, '$&_')})`, { ecmaVersion: 'latest' });
        expectData(run(source, names));
      } catch (error) {
        if (!(error instanceof ExpressionError)) throw error;
      }
    }),
    { ...settings, numRuns: numRuns * 5 },
  );
});

it('adds, subtracts and multiplies amounts to the cent', { timeout }, async () => {
  const cents = fc.integer({ min: -9_999_999, max: 9_999_999 });
  await fc.assert(
    fc.property(cents, cents, (a, b) => {
      const results = run('[a + b, a - b, a * b, sum(a, b, a), round(a / 10, 2)]', { a: a / 100, b: b / 100 });
      const rounded = Math.sign(a) * Math.floor((Math.abs(a) + 5) / 10);
      expect(results).toEqual(
        [(a + b) / 100, (a - b) / 100, (a * b) / 10_000, (a + b + a) / 100, rounded / 100].map((n) => n + 0),
      );
    }),
    settings,
  );
});

import { describe, expect, it } from 'vitest';
import { groupFunctions } from './group-functions.ts';
import { settledOrder } from './settled-order.ts';
import { similarOrder } from './similar-order.ts';

const STATEMENTS = [
  `const table = { twice, unit: 'cm' };`,
  `class Shape { static count = twice(1); side = later; }`,
  `class Square extends Shape {}`,
  `const { unit } = table;`,
  `const seen = [];`,
  `const before = seen.length;`,
  `seen.push(unit);`,
  `const after = seen.length;`,
  `const label = describe(Square.count);`,
  `const later = 3;`,
  `function describe(count) { return twice(count) + unit; }`,
  `function twice(value) { return Math.max(value, 0) * 2; }`,
  `const result = [before, after, label, new Square().side];`,
];

describe("the order of a module's statements", () => {
  it('puts texts that are alike side by side', () => {
    const texts = ['the quick brown fox', '0123456789', 'a quick brown dog', '9012345678'];
    const order = similarOrder(texts, 4);
    expect(order.toSorted()).toEqual([0, 1, 2, 3]);
    expect([0, 1].map((index) => Math.abs(order.indexOf(index) - order.indexOf(index + 2)))).toEqual([1, 1]);
  });

  it("moves a text that is out of gzip's reach of its like, and leaves an order that is good", () => {
    const texts = ['the quick brown fox', '.'.repeat(40_000), 'a quick brown dog'];
    const order = settledOrder(texts, [0, 1, 2]);
    expect([order.toSorted(), Math.abs(order.indexOf(0) - order.indexOf(2))]).toEqual([[0, 1, 2], 1]);
    expect(settledOrder(texts, [1, 0, 2])).toEqual([1, 0, 2]);
  });

  it('moves no text ahead of one that it needs', () => {
    const texts = ['the quick brown fox', '.'.repeat(40_000), 'a quick brown dog'];
    expect(settledOrder(texts, [0, 1, 2], [[], [0], [1]])).toEqual([0, 1, 2]);
  });

  it.each([2, 3, 5, 7])('computes the same, when every statement is made like the one %i further on', (step) => {
    const marked = STATEMENTS.map((text, index) =>
      text.replace(
        /^(const .*);$/,
        `$1, mark${index} = '${`abcdefghijklmn`.slice(index % step).replace(/./g, `$&${index % step}`)}';`,
      ),
    );
    const grouped = groupFunctions(`${marked.join('\n')}\n`).toString();
    expect(new Function(`${grouped}\nreturn result;`)()).toEqual([0, 1, '4cm', 3]);
  });
});

it('gives the same answers through the names for undefined, for words and for the tests of a type', () => {
  const answers = `typeof value === "string", typeof value?.[0] !== "number", value === undefined, typeof missing === "function", { "load": "edit" },`;
  const code = `function ask(value = undefined) {
    return [${answers.repeat(8)}];
  }
  const result = [ask("a"), ask([1]), ask()];\n`;
  const grouped = groupFunctions(code).toString();
  expect(grouped).not.toContain(' undefined');
  expect(new Function(`${grouped}\nreturn result;`)()).toEqual(new Function(`${code}\nreturn result;`)());
});

it('puts constant numbers where they are read, and leaves variables and members of the same name', () => {
  const code = `const LONGEST = 64, LIMITS = { rows: 5e4, name: 'rows' };
  let COUNT = 1;
  function read(other) { return [LONGEST.toFixed(1), LIMITS.rows, LIMITS.name, ++COUNT, other.LONGEST, { LONGEST }]; }
  const result = read({ LONGEST: 2 });\n`;
  const grouped = groupFunctions(code).toString();
  expect(grouped).not.toMatch(/LIMITS\.rows|LONGEST\./);
  expect(new Function(`${grouped}\nreturn result;`)()).toEqual(['64.0', 50_000, 'rows', 2, 2, { LONGEST: 64 }]);
});

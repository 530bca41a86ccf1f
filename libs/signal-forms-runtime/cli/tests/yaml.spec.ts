import { describe, expect, it } from 'vitest';
import { call, file } from './called';

const anything = file('anything.json', { fields: [{ key: 'data', type: 'hidden' }] });
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n)).join('\n');

/** What the command reads under the key `data`, or else its first diagnostic. */
async function read(yaml: string | Buffer, name = 'data.yaml'): Promise<unknown> {
  const { value, diagnostics } = JSON.parse((await call('validate', '--json', anything, file(name, yaml))).out);
  if (!diagnostics) return value.data;
  const [{ line, column, code, message }] = diagnostics;
  return `${line}:${column} ${code} ${message}`;
}

describe('a YAML file', () => {
  const config = 'fields:\n  - key: größe\n    type: input\n    label: Größe\n    requierd: true\n';

  it.each([
    ['as it is', 'form.yaml', config],
    ['with CRLF and a byte-order mark', 'form.YML', `\ufeff${config.replaceAll('\n', '\r\n')}`],
    ['with CR alone', 'form.yaml', config.replaceAll('\n', '\r')],
    ['in UTF-16', 'form.yaml', Buffer.from(`\ufeff${config}`, 'utf16le')],
    ['under a name that does not tell', 'form.txt', config],
    ['with an empty document after it', 'form.yaml', `${config}---\n`],
  ])('%s has its mistakes shown in place', async (_, name, content) => {
    expect((await call('check', file(name, content))).out).toContain(`${name}:5:5: error: fields[0].requierd: `);
  });

  it('gives the JSON that it stands for', async () => {
    const yaml = 'data: { 200: no, 1.0: 2030-01-31, null: ~, at: !!timestamp 2030-01-31, "<<": 0x10, on: [1e3, true] }';
    const data = { 200: 'no', '1.0': '2030-01-31', null: null, at: '2030-01-31', '<<': 16, on: [1000, true] };
    expect(await read(yaml)).toEqual(data);
    expect(await read('%YAML 1.1\n---\ndata: [no, 2030-01-31]')).toEqual([false, '2030-01-31']);
  });

  it('merges, with own keys first and then the earlier source', async () => {
    const yaml = 'a: &a { x: 1, y: 1 }\nb: &b { y: 2, z: 2 }\ndata:\n  x: 0\n  <<: [*a, *b]\n  w: *b';
    expect(await read(yaml)).toEqual({ x: 0, y: 1, z: 2, w: { y: 2, z: 2 } });
  });

  it('may use an anchor thousands of times, and a mistake in it is shown where it is written', async () => {
    const fields = lines(3000, (n) => `  - { <<: *text, key: f${n} }`);
    const yaml = `fields:\n  - &text { key: f, type: input, label: A }\n${fields}\n`;
    expect((await call('check', file('many.yaml', yaml))).out).toBe('1 file, 0 errors, 0 warnings\n');
    const wrong = 'fields:\n  - &text { key: a, type: input, label: A, hidden: "1 +" }\n  - { <<: *text, key: b }';
    expect((await call('check', file('wrong.yaml', wrong))).out).toContain('wrong.yaml:2:52: error: fields[1].hidden');
  });

  it('warns of a number that loses digits', async () => {
    const { err } = await call('validate', anything, file('long.yaml', 'data:\n  id: 12345678901234567891'));
    expect(err).toMatch(/^long.yaml:2:7: warning: data.id: .*\[inexact-number\]/);
  });

  const doubling = (first: string, count: number, use = (alias: string) => `[${alias}, ${alias}]`) =>
    `a0: &a0 ${first}\n${lines(count, (n) => `a${n + 1}: &a${n + 1} ${use(`*a${n}`)}`)}`;

  it.each([
    ['a key twice', 'data:\n  1: a\n  "1": b', /^3:3 duplicate-json-key/],
    ['a tab', 'data:\n\ta: 1', /^2:1 syntax .*tab/],
    ['no-break spaces', 'data:\n\u00a0\u00a0a: 1', /^2:1 syntax .*no-break space/],
    ['one after a key', 'data:\u00a01\nb: 2', /^1:1 syntax .*no-break space/],
    ['a code fence', '```yaml\ndata: 1\n```', /^1:1 syntax .*code fence/],
    ['a colon in a text', 'data: note: this', /^1:7 syntax .*in quotes/],
    ['an open quote', 'data: "a', /^1:9 syntax missing closing/],
    ['a template', 'data: {{ name }}', /^1:8 syntax a key must be a text/],
    ['a tag', 'data: !include other.yaml', /^1:7 syntax this tag/],
    ['infinity', 'data: .inf', /^1:7 syntax JSON has no number .inf/],
    ['two documents', 'data: 1\n---\ndata: 2', /^3:1 syntax a second document/],
    ['only a comment', '# nothing', /^1:1 syntax there is no YAML/],
    ['an alias of nothing', 'data: *a', /^1:7 syntax .*no anchor/],
    ['an alias in its own anchor', 'data: &a [*a]', /^1:11 syntax .*no end/],
    ['a merge into itself', 'data: &a\n  <<: *a', /^2:7 syntax .*no end/],
    ['a merge of a text', 'data: { <<: a }', /^1:13 syntax "<<" takes an object/],
    ['an alias bomb', doubling('x', 60), /^21:12 limit more than 2,100,000 values/],
    ['a merge bomb', doubling('{ x: 1 }', 60, (a) => `{ <<: [${a}, ${a}] }`), /limit more than 2,100,000 values/],
    ['a bomb of text', doubling('x'.repeat(100_000), 15), /limit .*larger than 64 MB/],
    ['depth through aliases', doubling('[]', 600, (a) => `[${a}]`), /^512:14 limit nested more than 512/],
    ['deep brackets', `data: ${'['.repeat(50_000)}`, /^1:\d+ limit nested more than 512/],
    ['deep lists', `data:\n  ${'- '.repeat(50_000)}x`, /^2:\d+ limit nested more than 512/],
  ])('with %s is refused', async (_, yaml, said) => {
    expect(await read(yaml)).toMatch(said);
  });

  it('is read up to the depth that JSON is', async () => {
    const nested = (depth: number) => `{ "other": ${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}, "data": 1 }`;
    const faults = async (depth: number, name: string) => (await call('check', file(name, nested(depth)))).out;
    for (const name of ['deep.json', 'deep.yaml']) {
      expect(await faults(512, name)).not.toContain('[limit]');
      expect(await faults(513, name)).toContain('nested more than 512');
    }
  });
});

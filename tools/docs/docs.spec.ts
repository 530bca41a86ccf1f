import { checkConfig } from 'signal-forms-runtime/check';
import { runScenario } from 'signal-forms-runtime/testing';
import { describe, expect, it } from 'vitest';
import { scripts } from '../../package.json';
import { brokenLinks } from './broken-links.ts';
import { exampleErrors } from './example-errors.ts';
import { pages, parsePage } from './pages.ts';

const CHECKED = ['ts', 'json'];
const NOT_EXAMPLES = ['sh', 'bash', 'console', 'text', 'jsonc', ''];

it('compiles every TypeScript example, templates included', { timeout: 600_000 }, () => {
  expect(exampleErrors(pages)).toEqual([]);
});

describe.each(pages)('$path', (page) => {
  it('has no link that leads nowhere', () => expect(brokenLinks(page)).toEqual([]));

  it('has no example in a language that goes unchecked', () => {
    const unchecked = page.blocks.filter(({ language }) => ![...CHECKED, ...NOT_EXAMPLES].includes(language));
    expect(unchecked.map(({ language, line }) => `${line}: ${language}`)).toEqual([]);
  });

  it('names only scripts that exist', () => {
    const named = [...page.text.matchAll(/npm run (\w[\w:]*\w)/g)].map(([, script]) => script);
    expect(named.filter((script) => !(script in scripts))).toEqual([]);
  });

  const json = page.blocks.filter(({ language }) => language === 'json');
  for (const [index, { code, line }] of json.entries()) {
    it(`has a sound config or a passing scenario at line ${line}`, async () => {
      const example = JSON.parse(code);
      if ('cases' in example) {
        // A scenario that names its config by path means the last one that the page has shown.
        const earlier = json.slice(0, index).map((block) => JSON.parse(block.code));
        const { cases } = await runScenario(example, {
          readConfig: () => earlier.findLast((each) => 'fields' in each),
        });
        expect(cases.flatMap(({ failures }) => failures)).toEqual([]);
      } else {
        expect(checkConfig(example).filter(({ severity }) => severity === 'error')).toEqual([]);
      }
    });
  }
});

describe('the checks themselves', () => {
  const page = (...lines: string[]) => parsePage('docs/made-up.md', lines.join('\n'));

  it('find a wrong type and a wrong template, each at its line', () => {
    const wrong = page(
      '```ts',
      "const count: number = 'one';",
      '```',
      '```ts',
      "import { Component } from '@angular/core';",
      "@Component({ template: '{{ missing }}' })",
      'export class Example {}',
      '```',
    );
    expect(exampleErrors([wrong])).toEqual([
      expect.stringMatching(/^docs\/made-up.md:2: Type 'string'/),
      expect.stringMatching(/^docs\/made-up.md:6: Property 'missing'/),
    ]);
  });

  it('find a missing file and a missing heading', () => {
    const linking = page('# One, two', '[a](#one-two) [b](#three) [c](../LICENSE) [d](gone.md) `[e](code)`');
    expect(brokenLinks(linking)).toEqual(['#three', 'gone.md']);
  });
});

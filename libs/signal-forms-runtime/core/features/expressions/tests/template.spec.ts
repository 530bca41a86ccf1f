import { expect, it } from 'vitest';
import { splitTemplate } from '../language/template';

it.each([
  ['', []],
  ['plain { text }', ['plain { text }']],
  ['Hi {{ name }}{{n}}!', ['Hi ', { source: 'name' }, { source: 'n' }, '!']],
  ['{{ f({a:{b:1}}) }} x', [{ source: 'f({a:{b:1}})' }, ' x']],
  ['{{ a + "}}" }}', [{ source: 'a + "}}"' }]],
  ["{{ it's }} and {{ b }}", [{ source: "it's" }, ' and ', { source: 'b' }]],
  ['{{ }} and {{ open', ['{{ }} and {{ open']],
])('splits %j at its holes', (text, parts) => expect(splitTemplate(text)).toEqual(parts));

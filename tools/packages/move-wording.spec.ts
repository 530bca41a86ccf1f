import { expect, it } from 'vitest';
import { moveWording } from './move-wording.ts';

const RUNTIME = `const SENTENCES = [];
const given = [];
const wordingAt = (index, ...variables) => (given.push(variables), SENTENCES[index](...variables));
const adviceAt = wordingAt;
const unit = 'rows';
`;

const run = (code) => new Function(`${moveWording(RUNTIME + code)}\nreturn [say('age', { key: 'list' }), given];`)();

it('hands a moved template the local variables that it reads, and no others', () => {
  const code = `function say(key, plan) {
    const unused = 1, unit = 'items';
    return wording\`no "\${key}" in \${[plan].map((each) => each.key)} of \${Object.values({ unit })}\`;
  }`;
  expect(run(code)).toEqual(['no "age" in list of items', [['age', { key: 'list' }, 'items']]]);
});

it("leaves the module's own names, and members that are named like a variable, in the template", () => {
  const code = 'const say = (key, plan) => advice`${plan.key} has ${unit}` + wording`.`;';
  expect(run(code)).toEqual(['list has rows.', [[{ key: 'list' }], []]]);
});

it.each(['${this.key}', '${advice`more`}'])('refuses a template with %s', (hole) => {
  expect(() => run(`function say() { return wording\`no ${hole}\`; }`)).toThrow('Wording cannot be moved');
});

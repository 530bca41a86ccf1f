import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { root } from '../workspace.ts';

const input = (key: string, more = {}) => ({ key, type: 'input', ...more });

/** Fields with one mistake, and the line that names it in a production build on `/lean`. */
const MISTAKES = [
  [[{ key: 'a', type: 'inptu' }], 'fields[0].type: unknown-type: "inptu"'],
  [[input('a'), input('a')], 'fields[1].key: duplicate-key: "a"'],
  [[input('a', { validators: ['emial'] })], 'fields[0].validators[0]: unknown-rule: "emial"'],
  [[input('name'), input('b', { hidden: 'nmae' })], 'fields[1].hidden: unknown-path: "nmae"'],
  [[input('a', { hidden: 'a = 1' })], 'fields[0].hidden: syntax: "=" at column 3.'],
  [[input('a', { hidden: '(1, 2)' })], 'fields[0].hidden: syntax: at column 1.'],
  [[input('a', { minLength: 'x' })], 'fields[0].minLength: argument: "minLength" needs something else, not "x".'],
  [[{ key: 'a', type: 'select', options: 3 }], 'fields[0].options: shape: expected a list, found 3.'],
  [[{ key: 'a', type: 'group', fields: [{ type: 'page', fields: [] }] }], 'fields[0].fields[0]: shape'],
] as const;

const HINT = 'For the full wording, provide withDiagnostics().';

interface Refusal {
  readonly message: string;
  readonly diagnostics: readonly { code: string; path: string; severity: string }[];
}

/** Bundles a program that has a function `refuse(config)`, and gives its script and what that makes of each mistake. */
async function bundled(program: string, isProduction = true) {
  const configs = JSON.stringify(MISTAKES.map(([fields]) => ({ fields })));
  const { outputFiles } = await build({
    stdin: {
      contents: `${program}
        console.log(JSON.stringify(${configs}.map((config) => {
          try { return refuse(config); } catch ({ message, diagnostics }) { return { message, diagnostics }; }
        })));`,
      resolveDir: join(root, 'dist/signal-forms-runtime'),
    },
    bundle: true,
    format: 'esm',
    external: ['@angular/*', 'rxjs'],
    define: isProduction ? { ngDevMode: 'false' } : undefined,
    minify: true,
    tsconfigRaw: {},
    write: false,
  });
  const [{ text }] = outputFiles;
  const printed = execFileSync(process.execPath, ['--import=@angular/compiler', '--input-type=module'], {
    cwd: root,
    input: text,
    encoding: 'utf8',
  });
  return { text, refusals: JSON.parse(printed) as Refusal[] };
}

const onLean = (
  ...features: string[]
) => `import { ErrorHandler, Injector, LOCALE_ID, PendingTasks } from '@angular/core';
  import { createForm, provideSignalForms, ${features} } from 'signal-forms-runtime/lean';
  const given = [[LOCALE_ID, 'en'], [ErrorHandler, {}], [PendingTasks, {}]].map(([provide, useValue]) => ({ provide, useValue }));
  const injector = Injector.create({ providers: [given, provideSignalForms(${features.map((name) => `${name}()`)})] });
  const refuse = (config) => createForm(config, { injector });`;

describe('the wording of mistakes in a config', () => {
  let full: Refusal[];

  beforeAll(async () => {
    full = (await bundled(onLean('withAllFeatures'), false)).refusals;
  });

  it('is whole in a development build', () => {
    expect(full[0].message).toBe('fields[0].type: no field type "inptu". Did you mean "input"?');
    expect(full[4].message).toBe('fields[0].hidden: unexpected "=" at column 3. To compare, write ===.');
  });

  it('is left out of a production build on /lean, which finds the same and names the place and the code', async () => {
    const { text, refusals } = await bundled(onLean('withAllFeatures'));
    expect(text).not.toContain('Did you mean');
    expect(refusals.map(({ message }) => message)).toEqual(MISTAKES.map(([, line]) => `${line}\n${HINT}`));
    const verdicts = (all: Refusal[]) =>
      all.map(({ diagnostics }) => diagnostics.map(({ code, path, severity }) => [code, path, severity]));
    expect(verdicts(refusals)).toEqual(verdicts(full));
  });

  it('names a missing feature there too', async () => {
    const { refusals } = await bundled(onLean());
    expect(refusals[3].message).toBe(
      'fields[1].hidden: an expression needs withExpressions(). Add it to provideSignalForms().',
    );
  });

  it.each([
    ['withDiagnostics()', onLean('withAllFeatures', 'withDiagnostics')],
    ['the main entry', `import { createForm as refuse } from 'signal-forms-runtime';`],
    ['/core', `import { createForm as refuse } from 'signal-forms-runtime/core';`],
  ])('is kept in a production build by %s', async (_name, program) => {
    expect((await bundled(program)).refusals).toEqual(full);
  });

  it('is kept in a production build by the checker', async () => {
    const program = `import { checkConfig } from 'signal-forms-runtime/check';
      const refuse = (config) => ({ message: checkConfig(config).map(({ message }) => message).join() });`;
    const [kept, whole] = await Promise.all([bundled(program), bundled(program, false)]);
    expect(kept.refusals[3].message).toContain('Did you mean "name"?');
    expect(kept.refusals).toEqual(whole.refusals);
  });

  it("brings no feature's tables along", async () => {
    const { text } = await bundled(onLean('withDiagnostics'));
    expect(
      ['Did you mean', 'daysBetween', 'notIncludes', 'flatMap sort'].filter((each) => text.includes(each)),
    ).toEqual(['Did you mean']);
  });
});

import { build } from 'esbuild';
import { expect, it } from 'vitest';

async function bundle(contents: string, alias: Record<string, string> = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfig: `${import.meta.dirname}/../../../tsconfig.base.json`,
    external: ['@angular/*'],
    format: 'esm',
    outdir: 'out',
    charset: 'utf8',
    logLevel: 'silent',
    bundle: true,
    splitting: true,
    write: false,
    alias,
  });
  return outputFiles.find(({ path }) => path.endsWith('stdin.js'))?.text;
}

it('bundles one language without the others', async () => {
  const text = await bundle("export { pl } from 'signal-forms-runtime/locales';");
  expect(text?.match(/locale: "\w\w"/g)?.filter((found) => !found.includes('"en"'))).toEqual(['locale: "pl"']);
  expect(text?.match(/"ui\.submit": "(?!Submit)/g)).toHaveLength(1);
});

it('keeps phone numbers out of the first bundle', async () => {
  const source = "export { createForm } from 'signal-forms-runtime/core';";
  expect(await bundle(source)).not.toContain('country_calling_codes');
});

it('builds an application that lacks the phone package', async () => {
  const alias = { 'libphonenumber-js': './not-installed' };
  expect(await bundle("export { createForm } from 'signal-forms-runtime/core';", alias)).toContain(
    'import("libphonenumber-js/max")',
  );
});

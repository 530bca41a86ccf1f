// Checks types and templates in the source, or in the given part of it. Needs no build.
import { relative, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { formatDiagnostics } from '@angular/compiler-cli';
import { errorsAlone } from './errors-alone.ts';
import { typeErrors, workspaceProgram } from './type-errors.ts';
import { root } from './workspace.ts';

const paths = process.argv.slice(2).map((path) => resolve(path));
// tsconfig.json has to include the tests, since Vitest resolves imports by it. They need no annotations.
const isTest = (file: string) => /\.spec\.ts$|(^|[\\/])tests[\\/]/.test(relative(root, file));
const isAskedFor = (file: string) =>
  !paths.length || paths.some((path) => file === path || file.startsWith(`${path}/`));
const files = workspaceProgram.rootNames.filter((file) => !isTest(file) && isAskedFor(file));
const errors = typeErrors(files);
if (!errors.length && !paths.length) errors.push(...errorsAlone(files));

if (errors.length) {
  const text = formatDiagnostics(errors);
  console.error(process.stderr.isTTY ? text : stripVTControlCharacters(text));
}
console.log(`${files.length} files, ${errors.length} errors`);
process.exitCode = errors.length || !files.length ? 1 : 0;

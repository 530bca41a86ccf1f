// Checks types and templates in the given files and folders, or everywhere. Needs no build.
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { formatDiagnostics } from '@angular/compiler-cli';
import { typeErrors, workspaceProgram } from './type-errors.ts';

const paths = process.argv.slice(2).map((path) => resolve(path));
const files = workspaceProgram.rootNames.filter(
  (file) => !paths.length || paths.some((path) => file === path || file.startsWith(`${path}/`)),
);
const errors = typeErrors(files);

if (errors.length) {
  const text = formatDiagnostics(errors);
  console.error(process.stderr.isTTY ? text : stripVTControlCharacters(text));
}
console.log(`${files.length} files, ${errors.length} errors`);
process.exitCode = errors.length || !files.length ? 1 : 0;

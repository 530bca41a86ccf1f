import { join } from 'node:path';
import ts from 'typescript';
import { typeErrors } from '../type-errors.ts';
import { root } from '../workspace.ts';
import type { Page } from './pages.ts';

/** Compiles each `ts` block as a module of its own, and gives each error as `page:line: message`. */
export function exampleErrors(pages: readonly Page[]): string[] {
  const examples = new Map(
    pages.flatMap(({ path, blocks }) =>
      blocks
        .filter(({ language }) => language === 'ts')
        .map(({ code, line }) => [join(root, `${path}-${line}.ts`), { path, code, line }] as const),
    ),
  );
  const unsaved = new Map([...examples].map(([file, { code }]) => [file, code]));
  return typeErrors([...examples.keys()], unsaved).map(({ file, start = 0, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    const example = file && examples.get(file.fileName);
    if (!example) return `${file?.fileName}: ${message}`;
    return `${example.path}:${example.line + 1 + file.getLineAndCharacterOfPosition(start).line}: ${message}`;
  });
}

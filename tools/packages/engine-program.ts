import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../workspace.ts';

export const LIBRARY = join(root, 'libs/signal-forms-runtime');

/** The engine, and the entries that read its plans. */
export const RENAMED_ENTRIES = ['core', 'check', 'import'];

export const sourcesOf = (program: ts.Program): ts.SourceFile[] =>
  program
    .getSourceFiles()
    .filter(({ fileName }) => RENAMED_ENTRIES.some((entry) => fileName.startsWith(join(LIBRARY, entry))));

const SETTINGS = {
  skipLibCheck: true,
  target: 'es2022',
  lib: ['es2023', 'dom', 'dom.iterable'],
  module: 'preserve',
  strict: true,
  isolatedModules: true,
  useDefineForClassFields: false,
  sourceMap: true,
  inlineSources: true,
  types: [],
  paths: { 'signal-forms-runtime/*': [join(LIBRARY, '*/index.ts')] },
};

export function engineProgram(host?: (options: ts.CompilerOptions) => ts.CompilerHost): ts.Program {
  const { options } = ts.convertCompilerOptionsFromJson(SETTINGS, root);
  return ts.createProgram(
    RENAMED_ENTRIES.map((entry) => join(LIBRARY, entry, 'index.ts')),
    options,
    host?.(options),
  );
}

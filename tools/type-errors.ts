import { join } from 'node:path';
import { NgtscProgram, OptimizeFor, createCompilerHost, readConfiguration } from '@angular/compiler-cli';
import type ts from 'typescript';
import { root } from './workspace.ts';

/** The workspace's compiler options, and every file that they cover. */
export const workspaceProgram = readConfiguration(join(root, 'tsconfig.json'));

/**
 * What TypeScript and Angular's compiler find wrong in these files, templates included.
 * `ngc` stops at the first stage with a fault, and cannot be held to some files.
 * `unsaved` has the text of those that are not on disk.
 */
export function typeErrors(files: readonly string[], unsaved = new Map<string, string>()): ts.Diagnostic[] {
  const { options, errors } = workspaceProgram;
  const host = createCompilerHost({ options });
  const { fileExists, readFile } = host;
  host.fileExists = (file) => unsaved.has(file) || fileExists(file);
  host.readFile = (file) => unsaved.get(file) ?? readFile(file);
  const program = new NgtscProgram(files, options, host);
  const sources = files.map((file) => program.getTsProgram().getSourceFile(file));
  return [
    ...errors,
    ...program.getTsOptionDiagnostics(),
    ...program.getNgOptionDiagnostics(),
    ...sources.flatMap((source) => [
      ...program.getTsSyntacticDiagnostics(source),
      ...program.getTsSemanticDiagnostics(source),
      ...(source ? program.compiler.getDiagnosticsForFile(source, OptimizeFor.WholeProgram) : []),
    ]),
  ];
}

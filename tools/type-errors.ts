import { join } from 'node:path';
import { NgtscProgram, OptimizeFor, createCompilerHost, readConfiguration } from '@angular/compiler-cli';
import type ts from 'typescript';
import { root } from './workspace.ts';

/** The workspace's compiler options, and every file that they cover. */
export const workspaceProgram = readConfiguration(join(root, 'tsconfig.json'));

/**
 * What TypeScript and Angular's compiler find wrong in these files, templates included.
 * `ngc` stops at the first stage with a fault, and cannot be held to some files.
 */
export function typeErrors(files: readonly string[]): ts.Diagnostic[] {
  const { options, errors } = workspaceProgram;
  const program = new NgtscProgram(files, options, createCompilerHost({ options }));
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

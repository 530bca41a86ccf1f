import ts from 'typescript';
import { workspaceProgram } from './type-errors.ts';

const KERNEL = /\/core\/(data|config|kernel)\//;
const FEATURE = /\/core\/features\/([^/]+)\//;

/**
 * The type errors of the kernel and of each feature, when it is compiled with only the kernel and what it imports.
 * Features add members to the kernel's interfaces, so in the whole program any file could use them, unseen by the linter.
 */
export function errorsAlone(files: readonly string[]): ts.Diagnostic[] {
  const options = { ...(workspaceProgram.options as ts.CompilerOptions), types: [] };
  const host = ts.createCompilerHost(options);
  const parsed = new Map<string, ts.SourceFile | undefined>();
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => {
    if (!parsed.has(file)) parsed.set(file, getSourceFile(file, ...rest));
    return parsed.get(file);
  };
  const kernel = files.filter((file) => KERNEL.test(file));
  const featureOf = (file: string) => FEATURE.exec(file)?.[1];
  const names = [...new Set(files.map(featureOf))].filter(Boolean);
  return [kernel, ...names.map((name) => files.filter((file) => featureOf(file) === name))].flatMap((part) => {
    const program = ts.createProgram([...kernel, ...part], options, host);
    return part.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  });
}

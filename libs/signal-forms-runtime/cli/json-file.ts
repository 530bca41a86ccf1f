import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ɵisYaml, ɵreadJson, ɵreadYaml, type LocatedDiagnostic } from 'signal-forms-runtime/check';
import type { Diagnostic } from 'signal-forms-runtime/core';
import { Misuse } from './command';
import type { Flags } from './flags';
import { isError, type FileDiagnostic } from './output';
import { readText, unreadable } from './read-text';

/** A file that was read as JSON or YAML. */
export interface JsonFile {
  readonly value: unknown;
  /** Whether `value` can be used: the syntax is right, and no key is there twice. */
  readonly ok: boolean;
  readonly diagnostics: readonly FileDiagnostic[];
  locate(diagnostic: Diagnostic): FileDiagnostic;
}

export async function readJsonFile(file: string, { encoding }: Flags): Promise<JsonFile> {
  const text = await readText(file, encoding);
  const { value, diagnostics, locate } = holdsYaml(file, text)
    ? ɵreadYaml(text, await import('yaml'))
    : ɵreadJson(text);
  return {
    value,
    ok: !diagnostics.some(isError),
    diagnostics: diagnostics.map((diagnostic) => inFile(file, diagnostic)),
    locate: (diagnostic) => inFile(file, locate(diagnostic)),
  };
}

/** A name that tells neither, as standard input's, leaves it to how the text starts. */
function holdsYaml(file: string, text: string): boolean {
  return /\.ya?ml$/i.test(file) || (!/\.jsonc?$/i.test(file) && ɵisYaml(text));
}

function inFile(file: string, { line, column, severity, code, path, message }: LocatedDiagnostic): FileDiagnostic {
  return { file, line, column, severity, code, path, message };
}

/** The JSON files in a folder and below it, in the order of their names. For a file, nothing. */
export function jsonFilesIn(path: string): string[] | undefined {
  let files: string[];
  try {
    if (path === '-' || !statSync(path).isDirectory()) return undefined;
    files = filesBelow(path).sort();
  } catch (error) {
    throw unreadable(path, error);
  }
  if (!files.length) throw new Misuse(`${path}: no JSON file in this folder.`);
  return files;
}

function filesBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesBelow(path) : /\.jsonc?$/i.test(entry.name) ? [path] : [];
  });
}

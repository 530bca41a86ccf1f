import { isWorded } from '../data/wording';
import type { Severity } from './text';

/** A mistake in a config. `path` is its place, such as `fields[3].logic[0].expression`. */
export interface Diagnostic {
  readonly code: string;
  readonly path: string;
  readonly message: string;
  readonly severity: Severity;
}

function describe(diagnostics: readonly Diagnostic[]): string {
  // A missing feature is always worded, and never comes with other mistakes.
  const isTerse = !isWorded() && diagnostics[0]?.code !== 'missing-feature';
  const lines = diagnostics.map(({ path, code, message }) =>
    [path, isTerse && code, message].filter(Boolean).join(': '),
  );
  return lines.join('\n') + (isTerse ? '\nFor the full wording, provide withDiagnostics().' : '');
}

/** Thrown for a config that cannot run. It lists every mistake at once. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(describe(diagnostics));
  }
}

import type { Severity } from './text';

/** A mistake in a config. `path` is its place, such as `fields[3].logic[0].expression`. */
export interface Diagnostic {
  readonly code: string;
  readonly path: string;
  readonly message: string;
  readonly severity: Severity;
}

/** Thrown for a config that cannot run. It lists every mistake at once. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('\n'));
  }
}

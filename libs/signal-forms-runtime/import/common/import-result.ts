import type { Diagnostic, FieldConfig, FormConfig } from 'signal-forms-runtime/core';

/** What every importer takes besides its source. */
export interface ImportOptions {
  /**
   * Changes to the imported fields, by the path of their value. `*` stands for every row: `items.*.qty`.
   * `props` are merged, and any other key replaces the imported one.
   */
  readonly overrides?: Readonly<Record<string, Partial<FieldConfig>>>;
}

/** A config, and all that could not be carried over into it. A diagnostic's `path` is its place in the source. */
export interface ImportResult {
  readonly config: FormConfig;
  readonly diagnostics: readonly Diagnostic[];
}

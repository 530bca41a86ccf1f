import type { Diagnostic } from 'signal-forms-runtime/core';
import { member } from './expression-text';
import type { ImportResult } from './import-result';

/** Ends an import that has nothing useful to give. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    readonly path: string,
    message: string,
  ) {
    super(message);
  }
}

/** An import's diagnostics. A place that is visited twice, as a shared definition is, is reported once. */
export class Report {
  private readonly found = new Map<string, Diagnostic>();

  get diagnostics(): Diagnostic[] {
    return [...this.found.values()];
  }

  warn(code: string, path: string, message: string): void {
    this.add({ code, path, message, severity: 'warning' });
  }

  error(code: string, path: string, message: string): void {
    this.add({ code, path, message, severity: 'error' });
  }

  add(diagnostic: Diagnostic): void {
    this.found.set(`${diagnostic.path}\n${diagnostic.message}`, diagnostic);
  }
}

/** The place of a key or an index inside `place`. */
export function at(place: string, ...steps: (string | number)[]): string {
  return steps.reduce<string>(
    (path, step) => (typeof step === 'number' ? `${path}[${step}]` : member(path, step).replace(/^\./, '')),
    place,
  );
}

/** Runs an import. A refused one gives a form that accepts nothing, in case the caller ignores the diagnostic. */
export function importWith(convert: (report: Report) => ImportResult['config']): ImportResult {
  const report = new Report();
  try {
    return { config: convert(report), diagnostics: report.diagnostics };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report.error(error.code, error.path, error.message);
    const never = {
      type: 'custom',
      expression: 'false',
      kind: 'importFailed',
      message: 'The form could not be imported.',
    };
    return { config: { fields: [], validators: [never] }, diagnostics: report.diagnostics };
  }
}

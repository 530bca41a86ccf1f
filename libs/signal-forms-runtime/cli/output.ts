import type { Diagnostic } from 'signal-forms-runtime/core';

/** Where the command's text goes. */
export interface Streams {
  out(text: string): void;
  err(text: string): void;
}

/** A diagnostic with its place in a file. */
export interface FileDiagnostic extends Diagnostic {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Prints lines for people and JSON for programs. */
export class Output {
  constructor(private readonly streams: Streams) {}

  line(text: string, to: keyof Streams = 'out'): void {
    // Messages quote files, and a terminal would obey the control characters in them.
    const inert = text.replace(/[^\P{Cc}\n\t]/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
    this.streams[to](`${inert}\n`);
  }

  json(value: unknown, to: keyof Streams = 'out'): void {
    this.streams[to](`${JSON.stringify(value, null, 2)}\n`);
  }

  diagnostics(diagnostics: readonly FileDiagnostic[], to: keyof Streams = 'out'): void {
    for (const { file, line, column, severity, path, message, code } of diagnostics) {
      this.line(`${file}:${line}:${column}: ${severity}: ${path && `${path}: `}${message} [${code}]`, to);
    }
  }
}

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

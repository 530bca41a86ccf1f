import type { Flag, Flags } from './flags';
import type { Output } from './output';

export const EXIT = { fine: 0, faults: 1, misuse: 2 } as const;

/** One job of `signal-forms`. */
export interface Command {
  readonly name: string;
  /** What follows the name in the usage line. */
  readonly usage: string;
  readonly summary: string;
  /** The fewest and the most files that it takes. */
  readonly files: readonly [number, number];
  readonly flags: readonly Flag[];
  run(files: readonly string[], flags: Flags, output: Output): Promise<number>;
}

/** A wrong call, or a file that cannot be read. */
export class Misuse extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

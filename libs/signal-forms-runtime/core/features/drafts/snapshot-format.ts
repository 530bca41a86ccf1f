import type { Snapshot } from '../../config/form';
import { dayToDate } from '../../data/calendar-day';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { Standing } from '../../kernel/tree/ports';

export const FORMAT = 1;

/** @external */
interface PlaceNote {
  /** Of a field in a case that is not the picked one: its value, which the snapshot's own does not hold. */
  readonly other?: { readonly value?: unknown };
}

/** @external */
export interface BaselineNote extends PlaceNote {
  /** The load had no value for it. */
  readonly absent?: boolean;
  /** A change has reached it, so what its derivation gives no longer joins the baseline. */
  readonly closed?: boolean;
  /** It is the config's value, not a record's or a person's. */
  readonly default?: boolean;
  readonly inactive?: boolean;
  readonly unsent?: boolean;
  readonly override?: boolean;
  readonly formatted?: boolean;
}

/** @external */
export interface DraftNote extends PlaceNote {
  /** A person, a program or a record gave the value. */
  readonly entered?: boolean;
  /** An edit has reached it, directly or through a derivation. */
  readonly edited?: boolean;
  readonly standing?: Standing;
  /** Of a derived array: how many of its first rows are its own, and those that come back behind them. */
  readonly replaced?: { readonly kept: number; readonly rows: readonly { readonly value: unknown }[] };
  /** The draft has an edit that `updateOn` was holding back. */
  readonly held?: boolean;
  /** Its place among the edits, from the first that is held back onwards. */
  readonly turn?: number;
  /** The value under a held edit, or the one that comes back after a standing `asleep` or `replaced`. */
  readonly written?: { readonly value?: unknown };
  /** Text that could not be read. */
  readonly text?: string;
  /** Its options have yet to be held against an edit. `earlier`: the choice was made after that edit. */
  readonly doubted?: boolean | 'earlier';
  /** The first option has had its turn. */
  readonly decided?: boolean;
  readonly conflicts?: unknown;
  /** For each row: its index in the baseline, or for an added one what other tabs know it by. */
  readonly rows?: readonly (number | string | null)[];
}

/** Takes a field's conflicts into a snapshot and out of it. */
export interface StoredConflicts {
  /** `keepsBase` says whether the field's earlier value may be stored. */
  of(field: FieldNode, keepsBase: () => boolean): unknown;
  restore(field: FieldNode, stored: unknown): void;
}

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    storedConflicts: StoredConflicts;
  }
}

/** A snapshot's `details`. Notes go by path, in which a key that cases share has `#` and the field's place among them. @external */
export interface Details {
  /** The stored record as it is spelled there. A new one has none. */
  readonly record?: unknown;
  readonly baseline: Readonly<Record<string, BaselineNote>>;
  readonly draft: Readonly<Record<string, DraftNote>>;
  /** By their paths in the snapshot: the values that JSON has no type for. */
  readonly types?: Readonly<Record<string, keyof typeof REVIVERS>>;
}

/** A snapshot that has been checked and migrated. One from before there were `details` has none. */
export interface OpenedSnapshot extends Snapshot {
  readonly details?: Details;
}

export const REVIVERS = {
  bigint: (text: string): unknown => BigInt(text),
  date: (text: string): unknown => new Date(text),
  day: (text: string): unknown => dayToDate(text.slice(0, 10)),
};

import type { FieldConfig } from 'signal-forms-runtime/core';
import type { Test } from '../common/expression-text';
import { MAX_FIELDS } from '../common/limits';
import { Refusal, Report } from '../common/report';
import { type RecurringRows } from './recurring-rows';
import type { SchemaDocument } from './schema-document';
import type { Shape } from './shape';
import { ValueRanges } from './value-ranges';

const MAX_STEPS = 1_000_000;
/** Recursion is unrolled less deeply when it would give more fields than this. */
const MAX_UNROLLED_FIELDS = 2000;

/** Thrown to start again with a smaller {@link Conversion.depth}. */
export class TooDeep extends Error {}

export interface ConversionSettings {
  /** Off where another validator is kept, whose own messages should show. */
  readonly rules: boolean;
  /** Whether date fields hold a `Date`. A schema that wants a date as text then gets a text field. */
  readonly dateObjects?: boolean;
}

/** Where a value stands in the form. */
export interface Slot {
  readonly key: string;
  readonly label: string;
  readonly required: Test;
  /** Of the nearest schema around it, for a value that has none of its own. */
  readonly place: string;
  /** A row: no other field can stand beside it. */
  readonly alone?: boolean;
  /** A row, or the value of a map's entry. It has no control only if it has no choice. */
  readonly isItem?: boolean;
  /** Other keys depend on its being there. */
  readonly isTrigger?: boolean;
  /** The key of the list or the map, if there may be any number of this value. */
  readonly rowOf?: string;
  /** A condition looks at whether the key is there, so an empty one is left out even if it may be `null`. */
  readonly presenceCounts?: boolean;
  /** An object around it is left out while empty, so nothing here may have a value that the user cannot clear. */
  readonly clearable?: boolean;
  /** This value's part in the `default` of an object around it. */
  readonly inherited?: unknown;
  /** One of several fields for its key, of which one is active. */
  readonly oneOfSeveral?: boolean;
  /** The `structure` of each of the values around it, which is how recursion shows. */
  readonly trail: readonly string[];
  /** How many containers are around it. */
  readonly nesting: number;
  /** Gives a key for a helper field that no other field of the object has. */
  freeKey(wanted: string): string;
}

/** Makes the fields of a value. Lists and objects are handed it, since they and their values hold one another. */
export type Convert = (conversion: Conversion, shape: Shape, slot: Slot) => FieldConfig[];

/** One attempt at turning a schema into fields. */
export class Conversion {
  readonly report = new Report();
  readonly ranges: ValueRanges;
  recursive = false;
  private fields = 0;
  private steps = 0;

  constructor(
    readonly document: SchemaDocument,
    /** How many levels get fields where recursion is unrolled. */
    readonly depth: number,
    readonly settings: ConversionSettings,
    /** Without it, recursion through a list is unrolled as any other is. */
    readonly rows?: RecurringRows,
  ) {
    this.ranges = new ValueRanges(document);
  }

  /** The runtime counts rows, cases and buttons as fields too. */
  countField(count = 1): void {
    if ((this.fields += count) > MAX_UNROLLED_FIELDS && this.recursive && this.depth > 1) throw new TooDeep();
    if (this.fields > MAX_FIELDS) throw new Refusal('limit', '', `The schema gives over ${MAX_FIELDS} fields.`);
  }

  /** Shared definitions can make a small schema stand for an enormous one. */
  step(count = 1): void {
    if ((this.steps += count) <= MAX_STEPS) return;
    if (this.recursive && this.depth > 1) throw new TooDeep();
    throw new Refusal('limit', '', `Following the schema's references and branches takes over ${MAX_STEPS} steps.`);
  }
}

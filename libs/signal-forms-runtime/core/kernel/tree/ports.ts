import type { Signal } from '@angular/core';
import type { Values } from '../../config/context';
import type { Choices, Option, Upload } from '../../config/field';
import type { LiveConfig } from '../../config/field-config';
import type { SubmitAction, SubmitOptions, SubmitResult } from '../../config/form';
import type { ActionRef } from '../../config/rules';
import type { FieldPlan, Rule, State, ValidatorPlan } from '../compile/plan';
import type { Cell } from '../signals/cell';
import type { Stamp } from '../signals/transactions';
import type { FieldNode } from './field-node';
import type { RawError } from './raw-error';
import { type Tree } from './tree';

// What the tree asks of features. Each is optional: a form without that feature has nothing to ask.

/** A part of a field that has a life of its own: it reacts, waits or asks. @shownAs nothing */
export interface Work {
  stop(): void;
  /** Reactive. */
  pending?(): boolean;
  /** Reactive. The errors that it gives its field. */
  rawErrors?(): readonly RawError[];
  retry?(): void;
  /** Its field was written to, or emptied. */
  written?(how: 'edit' | 'patch' | 'empty'): void;
  /** A load has made whatever it was doing pointless. */
  restart?(): void;
  /** The change that it has yet to follow up. Under a new config, its successor does. */
  unfinished?(): Stamp | undefined;
}

/** How a value came to be written. `formatted`: it is a formatter's earlier result, and must not go through it again. */
export type Written = 'edit' | 'patch' | 'load' | 'formatted' | 'none';

/**
 * What a derived field remembers, in a word that outlasts its config. `leads`: it is the written side of a pair.
 * `asleep`: it is hidden or locked, and has its written value again when it is back. `replaced`: the same, when no derivation
 * applies any more.
 */
export type Standing = Written | 'leads' | 'asleep' | 'replaced';

/** Whether the written value is another than the shown one, and will be wanted again. */
export const keepsWrittenApart = (standing: Standing | undefined): boolean =>
  standing === 'asleep' || standing === 'replaced';

/** What gives a field its value in place of the written one. */
export interface Derived {
  readonly value: Signal<unknown>;
  /** Counts the writes to its field. */
  readonly writes: Cell<number>;
  /** How many derivations lead here. */
  readonly depth: number;
  /** The value as of the last step or write. */
  last: unknown;
  /** The value is a formatter's result. */
  formats: boolean;
  wrote(how: Written): void;
  resume(standing: Standing): void;
  follow(): void;
  keepsWritten(): boolean;
  overridden(): boolean;
  /** Of a user's override: whether the server would derive something else. `undefined` if nothing is derived. */
  departs(): boolean | undefined;
  /** The marks of the fields that it follows. */
  marksOfInputs(): number;
  awaiting(): boolean;
  failed(): boolean;
  postpones(tooDeep: boolean): boolean;
}

/** A validator that may have to wait for its verdict. */
export interface AsyncCheck extends Work {
  /** What it found. Empty while it waits. */
  found(): readonly RawError[];
  /** What it made of the value, if it found nothing. */
  output?(): { readonly value: unknown } | undefined;
}

/** How a group shares its keys with the field that holds its other entries. */
export interface Rest {
  claims(key: string): boolean;
  /** Values by field, with that field's entries among them. */
  spread(values: Values): Values;
  /** A patch by field. */
  gather(group: FieldNode, patch: Values): Values;
}

/** Files on their way into a value. */
export interface Incoming {
  list(): readonly Upload[];
  pending(): boolean;
  rawErrors(): readonly RawError[];
  /** Takes over an edit that holds new files. */
  takes(value: unknown): boolean;
}

/** The running parts of a field. A field that has only plain rules has none. @shownAs nothing */
export interface LiveRules {
  readonly works: readonly Work[];
  readonly derived?: Derived;
  readonly checks?: ReadonlyMap<ValidatorPlan, AsyncCheck>;
  readonly uploads?: Incoming;
  /** Its config with the derived settings applied. */
  readonly config?: () => LiveConfig;
  /** What rules from outside the config have found in it. */
  readonly bridgedErrors?: () => readonly RawError[];
}

/** The same while features add to it. */
export type Starting = { -readonly [Key in keyof LiveRules]: LiveRules[Key] } & { works: Work[] };

/** Adds a work to a field that is starting. */
export const keep = <T extends Work>(live: Starting, work: T): T => (live.works.push(work), work);

/** A field's choices, as its own signals need them. */
export interface FieldChoices extends Choices {
  readonly offered: Signal<readonly Option[]>;
  readonly selected: Signal<unknown>;
}

/** A field whose role is `array`, as the baseline needs it. */
export interface ListNode extends FieldNode {
  /** The baseline's rows. */
  baseRows: readonly FieldNode[];
  /** The rows that a value stands for, or `undefined` if it is not this array's kind of value. */
  itemsOf(value: unknown): readonly unknown[] | undefined;
  valueOfItems(items: unknown[]): unknown;
  /** For each row of the baseline, its item in a record. */
  itemsByRow(record: unknown): readonly unknown[];
  /** Brings the baseline's rows back. */
  resetRows(): void;
  /** For a list that equals its baseline: whether it has to be sent all the same. */
  rowsDiffer(rowDiffers: (row: FieldNode) => boolean, asksSchemas: boolean): boolean;
  /** The change of a list whose rows have keys. */
  rowChanges(): unknown;
}

/** How fields that share a key, of which one is active, get along. */
export interface Twins {
  active(twins: readonly FieldNode[]): FieldNode;
  /** Whether a field can take another's value as it is. */
  mirrors(field: FieldNode, twin: FieldNode): boolean;
  /** A load has given each the key's value, or with `isGiven` false its default. `load` does so for one that `loadsLate`. */
  loaded(twins: readonly FieldNode[], isGiven: boolean, load: (twin: FieldNode) => void): void;
}

/** How a value is spelled for a schema or an action, where that is not just as it is. */
export interface Spelling {
  submitted(field: FieldNode, isPlain?: (field: FieldNode) => boolean): unknown;
  /** Whether a schema around a field has refused its faithful spelling. */
  isRespelled(field: FieldNode): boolean;
  /** Whether it is an optional container with nothing in it. */
  isEmptyOptional(field: FieldNode): boolean;
  /** Whether it is an optional container that is left out, though it shows something. */
  hasOnlyDefaults(field: FieldNode): boolean;
  /** Whether it differs from the record, where its spelling decides that. */
  differs(field: FieldNode, before: FieldNode, asksSchemas: boolean): boolean | undefined;
}

/** Lays a text out as it is typed. */
export interface TextLayout {
  pattern(field: FieldNode): string;
  /** A value as it is stored. */
  fitted(field: FieldNode, value: unknown): unknown;
  /** A value as it is shown. */
  shown(field: FieldNode, text: string): string;
  /** Before a gate: makes the value what the box shows. */
  commit(field: FieldNode): void;
}

declare module '../compile/plan' {
  interface Traits {
    /** Of a group: one of its fields holds the entries that the others leave. */
    readonly rest?: Rest;
    /** Whether what its own rules have found does not count. */
    isExcused?(field: FieldNode): boolean;
    /** Its class, in place of its role's. Only for a field with no value, which is not kept when its type changes. */
    readonly node?: new (tree: Tree) => FieldNode;
    readonly layout?: TextLayout;
    /** In place of the usual test of `required`. */
    isFilled?(value: unknown): boolean;
    isMultiple?(field: FieldNode): boolean;
    /** Of an array: it stands too deep for another row. */
    isFull?(field: FieldNode): boolean;
    /** What makes all else beside the point, such as an entry with no key. */
    incomplete?(field: FieldNode): RawError | undefined;
    /** What is wrong with the form of its value. */
    malformed?(field: FieldNode): RawError | undefined;
    /** Why its control could not have given a value of its kind. Settings may be derived, so ask when all is in. */
    beyondControl?(field: FieldNode, value: unknown): RawError | undefined;
    /** Why its value could not be chosen now. */
    offList?(field: FieldNode): RawError | undefined;
    /** Whether it would be filled by itself if it were empty and its key left out. */
    wouldPick?(field: FieldNode): boolean;
  }
}

declare module '../compile/compile-feature' {
  interface Services {
    /** Throws if the running rule must not read a field's errors, or with `summed` its status. */
    guardVerdict(field: FieldNode, summed?: boolean): void;
    twins: Twins;
    spelling: Spelling;
    carryValidators(field: FieldNode, before: readonly ValidatorPlan[]): void;
    /** Reads what a rule's `dependsOn` names, so that the rule depends on it. */
    readDependencies(field: FieldNode, rule: Rule): unknown;
    fillTemplate(field: FieldNode, template: string, html: boolean): string;
    /** A loaded value, with the keys that its group's `loadRules` give. */
    inferKeys(group: FieldNode, loaded: Values | undefined): Values | undefined;
    /** How many rows a value would make. */
    countRows(plan: FieldPlan, value: unknown): number;
    /** Whether a field is submitted as the record has it while nobody changes it. */
    keepsRecord(field: FieldNode): boolean;
    /** What rules from outside the config say about a field. */
    bridgedFlag(field: FieldNode, flag: State | 'required'): boolean;
    choices(field: FieldNode): FieldChoices;
    addFiles(field: FieldNode, files: readonly File[]): void;
    runAction(field: FieldNode, action: ActionRef, event: unknown): Promise<void>;
    changeValidators(field: FieldNode, how: 'add' | 'remove' | 'set', given: unknown): void;
    resolve(field: FieldNode, side: 'mine' | 'theirs'): void;
    submit(scope: FieldNode, action?: SubmitAction, options?: SubmitOptions): Promise<SubmitResult>;
  }
}

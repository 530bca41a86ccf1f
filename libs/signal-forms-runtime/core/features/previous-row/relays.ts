import { untracked } from '@angular/core';
import type { Field } from '../../config/field';
import { plainCopy } from '../../data/plain-copy';
import { deepEqual, isList, NONE } from '../../data/values';
import { Cell } from '../../kernel/signals/cell';
import { Reaction, type Queue } from '../../kernel/signals/transactions';
import type { FormPart } from '../../kernel/tree/feature';
import { type FieldNode } from '../../kernel/tree/field-node';
import { GROUP, type GroupNode, lazyObject } from '../../kernel/tree/group-node';
import { currentTrace, read } from '../../kernel/tree/reading';
import { type Tree } from '../../kernel/tree/tree';
import { fieldBelow } from '../rules/lookup';
import { standIn } from '../rules/stand-in';
import { BLOCK, blockOf, rowBefore } from './rows';

interface Carried {
  readonly value: unknown;
  readonly status: ReturnType<Field['valueStatus']>;
}

interface Relay {
  readonly carried: Cell<Carried>;
  readonly watch: Reaction;
}

const carry = (field: FieldNode): Carried => ({ value: field.seen(), status: field.valueStatus() });

/** The keys that lead from a field's row to it. */
const keysInRow = (field: FieldNode): string[] =>
  field.isRow ? [] : [...keysInRow(field.scope as FieldNode), field.key];

/**
 * Hands values from the last row of a block to the first of the next. Each is copied into a cell, from the top down and
 * before any other step, so that no signal depends on more than one block and no rule sees a list that is half done.
 */
export class Relays implements FormPart {
  private readonly relays = new Map<FieldNode, Relay>();
  /** By block. */
  private readonly due: (Reaction[] | undefined)[] = [];
  private lowest = Infinity;
  private sweeper: Reaction | undefined;

  constructor(private readonly tree: Tree) {}

  /** A field of a block's last row, as a rule in the next block sees it. */
  view(field: FieldNode): unknown {
    if (field.members) {
      const { extras } = field as GroupNode;
      const view = Object.defineProperty(plainCopy(extras.get()), GROUP, { value: field });
      return lazyObject(field.members.keys(), (key) => this.view(field.member(key) as FieldNode), view);
    }
    const { role, derivedBy, mayHide } = field.plan;
    if (role !== 'value' || !(derivedBy.length || mayHide)) return read(field);
    const { value, status } = (this.relays.get(field) ?? untracked(() => this.startUpTo(field))).carried.get();
    currentTrace()?.add(standIn(field, status), value);
    return isList(value) ? [...value] : value;
  }

  /** Starts the relays of the same field in the earlier blocks first, so that none has to look back further than one. */
  private startUpTo(field: FieldNode): Relay {
    const row = field.row() as FieldNode;
    const rows = row.parent?.childFields() ?? NONE;
    const keys = keysInRow(field);
    const earlier: FieldNode[] = [];
    for (let block = blockOf(row); block > 0; block--) {
      const same = fieldBelow(rowBefore(rows[block * BLOCK]), keys);
      if (same && this.relays.has(same)) break;
      if (same?.role === 'value') earlier.push(same);
    }
    for (const same of earlier.reverse()) if (!this.relays.has(same)) this.start(same);
    return this.start(field);
  }

  private start(field: FieldNode): Relay {
    const row = field.row() as FieldNode;
    const carried = new Cell(carry(field));
    const follow = (): void => {
      // Its row may have been removed.
      for (let above: FieldNode | undefined = row; above; above = above.parent) above.childFields();
      if (!field.alive) return void this.relays.delete(field);
      const now = carry(field);
      if (!deepEqual(now, carried.peek())) untracked(() => carried.set(now));
    };
    const queue: Queue = { enqueue: (due) => this.schedule(Math.floor((row.position?.peek() ?? 0) / BLOCK), due) };
    const watch: Reaction = new Reaction(queue, 0, follow, () => field.alive || watch.stop());
    this.relays.set(field, { carried, watch });
    watch.visit();
    return { carried, watch };
  }

  private schedule(block: number, watch: Reaction): void {
    (this.due[block] ??= []).push(watch);
    this.lowest = Math.min(this.lowest, block);
    this.sweeper ??= this.tree.transactions.react(
      0,
      () => undefined,
      () => this.sweep(),
    );
    this.sweeper.again();
  }

  private sweep(): void {
    while (this.lowest < this.due.length) {
      const block = this.lowest++;
      const watches = this.due[block] ?? NONE;
      this.due[block] = undefined;
      for (const watch of watches) watch.visit();
    }
    this.lowest = Infinity;
    this.due.length = 0;
  }

  onNewPlan(): void {
    for (const { watch } of this.relays.values()) watch.stop();
    this.relays.clear();
  }

  onDestroy(): void {
    this.onNewPlan();
    this.sweeper?.stop();
  }
}

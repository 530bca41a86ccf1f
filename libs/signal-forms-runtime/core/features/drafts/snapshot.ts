import type { Values } from '../../config/context';
import type { Snapshot } from '../../config/form';
import { toDay } from '../../data/calendar-day';
import { isRecord, mapLeaves, mapValues, sameItems, toJson } from '../../data/values';
import { FieldNode } from '../../kernel/tree/field-node';
import type { GroupNode } from '../../kernel/tree/group-node';
import { keepsWrittenApart } from '../../kernel/tree/ports';
import type { Tree } from '../../kernel/tree/tree';
import { baseTwin, twinsOf } from '../../kernel/tree/twins';
import type { ValueNode } from '../../kernel/tree/value-node';
import type { ArrayNode } from '../arrays/array-node';
import type {} from '../choices/list-source';
import { isInside } from '../rules/names';
import { eachPlace, isSecret } from './places';
import { FORMAT, type BaselineNote, type Details, type DraftNote } from './snapshot-format';

const asDays = (value: unknown): unknown => mapLeaves(value, (leaf) => (leaf instanceof Date ? toDay(leaf) : leaf));

const membersOf = (group: FieldNode, valueOf: (twins: FieldNode[], key: string) => unknown): Values =>
  mapValues(Object.fromEntries(group.members ?? []), valueOf);

const holdsEdit = (field: FieldNode): boolean => !!field.notes.get().held || field.childFields().some(holdsEdit);

/** A field's draft or baseline, less what must not be stored. Entries of a record stay rows, so that none is lost. */
export function storable(field: FieldNode, baseline: boolean): unknown {
  const { held, misfit } = field.notes.get();
  if (field.role === 'value') {
    const value = baseline ? (field as ValueNode).baseValue : held ? held.value : field.draft();
    return isSecret(field) ? undefined : field.plan.kind?.name.startsWith('date') ? asDays(value) : value;
  }
  const odd = baseline ? field.baseMisfit : misfit;
  if (odd !== undefined && (baseline || !holdsEdit(field))) return odd;
  if (field.role === 'array') {
    const rows = baseline ? (field as ArrayNode).baseRows : field.childFields();
    return field.plan.array?.templates.length ? rows.map((row) => storable(row, baseline)) : field.draft();
  }
  const { extras, baseExtras } = field as GroupNode;
  const values = membersOf(field, (twins, key) =>
    storable(baseline ? baseTwin(twins) : (field.member(key) as FieldNode), baseline),
  );
  return { ...(baseline ? baseExtras : extras.get()), ...values };
}

/** A field's part of the stored record, less what must not be stored. */
function recordOf(field: FieldNode): unknown {
  const { record } = field;
  if (field.role === 'value') return isSecret(field) ? undefined : record;
  if (field.role === 'group') {
    if (!isRecord(record)) return record;
    const others = mapValues(record, (value, key) => (field.plan.traits.rest?.claims(key) ? undefined : value));
    return (field as GroupNode).spread({ ...others, ...membersOf(field, (twins) => recordOf(baseTwin(twins))) });
  }
  const array = field as ArrayNode;
  if (!array.itemsOf(record)) return record;
  return array.valueOfItems(
    array.baseRows.filter((row) => row.record !== undefined).map((row) => recordOf(row) ?? null),
  );
}

function baselineNote(field: FieldNode): BaselineNote {
  const { lacked, tainted, basePinned, baseFormatted } = field as Partial<ValueNode>;
  return {
    other: baseTwin(twinsOf(field)) === field ? undefined : { value: storable(field, true) },
    absent: lacked,
    closed: lacked && tainted && field.plan.derivedBy.length > 0,
    default: field.role !== 'group' && !field.baseEntered,
    inactive: !field.baseActive,
    unsent: field.unsent,
    override: basePinned,
    formatted: baseFormatted,
  };
}

function draftNote(field: FieldNode, firstHeld: number): DraftNote {
  const isPicked = field.isRow || !field.scope || field.scope.member(field.key) === field;
  const other = isPicked ? undefined : { value: storable(field, false) };
  if (field.role !== 'value') {
    const { baseRows, replaced: waiting } = field as Partial<ArrayNode>;
    const rows = field.childFields();
    const replaced = waiting && {
      kept: waiting.kept,
      rows: waiting.rows.map((row) => ({ value: row instanceof FieldNode ? storable(row, false) : row.value })),
    };
    if (!baseRows || sameItems(rows, baseRows)) return { other, replaced };
    const indexes = new Map(baseRows.map((row, index) => [row, index]));
    return { other, replaced, rows: rows.map((row) => indexes.get(row) ?? row.draftId ?? null) };
  }
  const node = field as ValueNode;
  const { held, typed } = node.notes.get();
  const standing = node.derived()?.standing();
  const doubt = node.choiceMemory?.doubt;
  const editedAt = held?.stamp.asOf ?? (node.edited() ? node.writtenAsOf : 0);
  return {
    other,
    entered: node.entered(),
    held: !!held,
    turn: editedAt >= firstHeld ? editedAt - firstHeld + 1 : 0,
    edited: node.tainted,
    standing,
    written: keepsWrittenApart(standing) ? { value: node.written() } : held && { value: node.draft() },
    text: (held ? held.unreadable : node.unreadable()) ? typed?.text : undefined,
    doubted: doubt && (!held && editedAt > doubt.asOf ? 'earlier' : true),
    decided: !!field.plan.listSource?.picksFirst && node.choiceMemory?.decided,
  };
}

/** The notes that say anything. */
function notesOf<T extends object>(
  root: FieldNode,
  inBaseline: boolean,
  noteOf: (field: FieldNode) => T,
): Record<string, T> {
  const notes: [string, T][] = [];
  eachPlace(root, inBaseline, (field, path) => {
    const entries = isSecret(field) ? [] : Object.entries(noteOf(field)).filter(([, part]) => part);
    if (entries.length) notes.push([path, Object.fromEntries(entries) as T]);
  });
  return Object.fromEntries(notes);
}

export function takeSnapshot(tree: Tree): Snapshot {
  const { root } = tree;
  tree.transactions.flush();
  const overrides: string[] = [];
  let firstHeld = Infinity;
  root.walk((field) => {
    if (field.live.peek()?.derived?.overridden()) overrides.push(field.path());
    firstHeld = Math.min(firstHeld, field.notes.peek().held?.stamp.asOf ?? Infinity);
  });
  const types: Record<string, 'bigint' | 'date' | 'day'> = {};
  const details: Details = {
    record: recordOf(root),
    baseline: notesOf(root, true, baselineNote),
    draft: notesOf(root, false, (field) => ({
      ...draftNote(field, firstHeld),
      conflicts: tree.features.services.storedConflicts?.of(
        field,
        () => !tree.plan.fields.some((plan) => plan.isSecret && isInside(plan, field.plan)),
      ),
    })),
  };
  const snapshot: Snapshot = {
    format: FORMAT,
    version: tree.plan.config.version ?? 1,
    savedAt: tree.clock.now(),
    draft: storable(root, false) as Values,
    baseline: storable(root, true) as Values,
    overrides,
    page: tree.form.wizard.index(),
    details,
  };
  mapLeaves(snapshot, (leaf, keys) => {
    if (typeof leaf === 'bigint') types[keys.join('.')] = 'bigint';
    else if (leaf instanceof Date) types[keys.join('.')] = Object.hasOwn(leaf, 'toJSON') ? 'day' : 'date';
  });
  const whole = { ...snapshot, details: { ...details, types: Object.keys(types).length ? types : undefined } };
  return JSON.parse(toJson(whole, (item) => (item instanceof Blob ? undefined : item))) as Snapshot;
}

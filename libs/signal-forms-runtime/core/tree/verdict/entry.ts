import type { FieldPlan, Rule } from '../../compile/plan';
import type { Values } from '../../config/context';
import { LIMITS } from '../../data/limits';
import { contentKey, deepEqual, isEmpty, isList, isRecord, own } from '../../data/values';
import type { ArrayNode } from '../fields/array-node';
import type { FieldNode } from '../fields/field-node';
import type { GroupNode } from '../fields/group-node';
import { bestTemplate } from '../fields/row-template';
import type { ValueNode } from '../fields/value-node';
import { holds } from '../rules/evaluate';
import { Trace } from '../rules/reading';
import { engineFault } from '../validation/fault';

/** A value of the payload, with its field and the stored one. */
export interface Sent {
  readonly field: ValueNode;
  readonly value: unknown;
  readonly base: unknown;
}

const mayLock = (plan: FieldPlan | undefined): boolean =>
  !!plan && (plan.disabled.length + plan.readonly.length > 0 || mayLock(plan.parent));

/** Whether a rule holds whatever the user does: it has read nothing but the host's data. */
function holdsAnyway(field: FieldNode, rule: Rule): boolean {
  const trace = new Trace();
  return (
    holds(field, rule, trace) &&
    trace.sources.every((source) => typeof source === 'string' && source.startsWith('externalData.'))
  );
}

/** Whether no order of edits could have unlocked it. */
function alwaysLocked(field: FieldNode): boolean {
  if (field.form.plan.options.disabled) return true;
  for (let above: FieldNode | undefined = field; above; above = above.parent) {
    const { disabled, readonly } = above.plan;
    for (const rule of disabled) if (holdsAnyway(above, rule)) return true;
    for (const rule of readonly) if (holdsAnyway(above, rule)) return true;
  }
  return false;
}

/** The part of a sent row that no user can have entered, if it were this row: its locked values and unclaimed keys. */
function fixedPart(row: FieldNode, sent: unknown): Values {
  const entries = Object.entries(isRecord(sent) && row.role === 'group' ? sent : {}).map(([key, value]) => {
    const field = row.member(key);
    if (!field) return [key, value];
    if (field.role === 'group') {
      const inner = fixedPart(field, value);
      return [key, Object.keys(inner).length ? inner : undefined];
    }
    const fixed =
      field.role === 'value' && !field.plan.derivations.length && (field.type === 'hidden' || alwaysLocked(field));
    return [key, fixed ? value : undefined];
  });
  return Object.fromEntries(entries.filter(([, value]) => !isEmpty(value)));
}

/**
 * Finds the stored row for a sent one that has no key: one whose fixed part it repeats exactly. Otherwise an edit to
 * one cell would empty the locked cells of every row. Each stored row is found once.
 */
function keylessMatcher(array: ArrayNode): (sent: unknown) => number | undefined {
  const byTemplate = new Map<FieldPlan, { readonly row: FieldNode; readonly indexes: Map<string, number[]> }>();
  const rows = array.childFields();
  for (let index = rows.length; index--;) {
    const row = rows[index];
    const value = row.activeValue();
    const fixed = fixedPart(row, value);
    if (array.keyOf(value) !== undefined || !Object.keys(fixed).length) continue;
    const { indexes } = byTemplate.get(row.plan) ?? { indexes: new Map<string, number[]>() };
    byTemplate.set(row.plan, { row, indexes });
    const key = contentKey(fixed);
    if (!indexes.has(key)) indexes.set(key, []);
    indexes.get(key)?.push(index);
  }
  return (sent) => {
    for (const { row, indexes } of byTemplate.values()) {
      const index = indexes.get(contentKey(fixedPart(row, sent)))?.pop();
      if (index !== undefined) return index;
    }
    return undefined;
  };
}

function hasLongText(value: unknown): boolean {
  if (typeof value === 'string') return value.length > LIMITS.text;
  return (isList(value) || isRecord(value)) && Object.values(value).some(hasLongText);
}

/** Enters a payload into a form that holds the stored record, taking only what a user could have entered. */
export class Entry {
  /** Derived fields that may or may not be locked. Until that is known they are derived. */
  readonly undecided: Sent[] = [];
  /** Derived fields whose sent value is not of their type. That is fine only if the derivation gave it. */
  readonly mistyped: Sent[] = [];
  readonly choices: Sent[] = [];

  /** With `missingIsEmpty`, the browser has left its empty values out. */
  constructor(private readonly missingIsEmpty: boolean) {}

  enter(field: FieldNode, sent: unknown, base: unknown): void {
    if (field.role === 'value') this.enterValue({ field: field as ValueNode, value: sent, base });
    else if (field.role === 'array') this.enterRows(field as ArrayNode, sent, base);
    else this.enterGroup(field as GroupNode, sent, base);
  }

  private refuse(field: FieldNode, kind = 'type', params?: Record<string, unknown>): void {
    field.note({ unreadable: engineFault(kind, params) });
  }

  private enterGroup(group: GroupNode, sent: unknown, base: unknown): void {
    if (sent !== undefined && sent !== null && !isRecord(sent)) this.refuse(group);
    const values = group.withInferred(isRecord(sent) ? sent : undefined);
    for (const [key, twins] of group.members) {
      const enter = (): void => this.enter(group.member(key) as FieldNode, own(values, key), own(base, key));
      // Which case is active shows only when the rest is in.
      if (twins.length > 1) group.form.afterWrite(enter);
      else enter();
    }
  }

  private enterRows(array: ArrayNode, sent: unknown, base: unknown): void {
    const { plan } = array;
    const baseItems = array.itemsOf(base) ?? [];
    const old = array.childFields();
    if (alwaysLocked(array)) return old.forEach((row, index) => this.enter(row, undefined, baseItems[index]));
    const items = array.itemsOf(sent);
    const fits =
      items &&
      (plan.config.asRecord ? isRecord(sent) : true) &&
      (!items.length || plan.array?.templates.length || deepEqual(sent, base));
    if (!fits || !plan.array?.templates.length) {
      if (!fits || !items.length) array.load(sent === undefined && !this.missingIsEmpty ? undefined : []);
      if (sent !== undefined && sent !== null && !fits) this.refuse(array);
      return;
    }

    const stored = new Map(baseItems.map((item, index) => [array.keyOf(item), index]));
    // A list that comes back as it was stored is the stored one, with or without keys.
    const untouched = deepEqual(items, baseItems);
    let keyless: ReturnType<typeof keylessMatcher> | undefined;
    const matches = items.map((item, index) => {
      const key = array.keyOf(item);
      const match = untouched ? index : key === undefined ? (keyless ??= keylessMatcher(array))(item) : stored.get(key);
      stored.delete(key);
      return match;
    });
    const kept = new Set(matches);
    old.forEach((row, index) => kept.has(index) || row.stop());
    const shape = plan.array;
    const rows = items.map(
      (item, index) =>
        old[matches[index] ?? -1] ?? array.makeRow(shape.templates[bestTemplate(shape, item, index) ?? 0], undefined),
    );
    array.setRows(rows);
    rows.forEach((row, index) => this.enter(row, items[index], baseItems[matches[index] ?? -1]));
  }

  private enterValue(sent: Sent): void {
    const { field, value, base } = sent;
    const { plan, kind } = field;
    const derived = plan.derivations.length > 0;
    // A `hidden` field has no control: a value that the config or the record gives it is not the sender's to change.
    const fixed = plan.type === 'hidden' && (derived || base !== undefined || plan.initial !== undefined);
    if (fixed || alwaysLocked(field)) {
      // Loading it again drops what was derived from the record's other values.
      if (derived && !plan.derivations.some(({ keepOnLoad }) => keepOnLoad)) field.load(base);
      return;
    }
    if (value === undefined) {
      if (base !== undefined || derived) field.load(undefined);
      if (this.missingIsEmpty && !derived) field.empty();
      return;
    }

    if (hasLongText(value)) {
      field.empty();
      return this.refuse(field, 'limit', { what: 'characters', limit: LIMITS.text });
    }
    if (value !== null && !kind.accepts(value) && !deepEqual(value, base) && !deepEqual(value, plan.initial)) {
      field.empty();
      return derived ? void this.mistyped.push(sent) : this.refuse(field);
    }
    if (kind.name === 'choice' || kind.name === 'list') this.choices.push(sent);
    if (derived && mayLock(plan)) this.undecided.push(sent);
    else take(sent);
  }
}

/** Gives a field the value that was sent, whatever its derivations say. */
export function take({ field, value }: Sent): void {
  field.takeSent(value);
  const derived = field.derived();
  if (derived) field.form.afterWrite(() => derived.insist());
}

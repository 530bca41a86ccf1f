import type { Values } from '../config/context';
import { LIMITS } from '../data/limits';
import { contentKey, deepEqual, isEmpty, isList, isRecord, own, REST } from '../data/values';
import type { ArrayNode } from '../features/arrays/array-node';
import { inferKeys } from '../features/expressions/feature';
import { isStored } from '../features/records/feature';
import { inOtherCase } from '../features/variants/cases';
import type { FieldNode } from '../kernel/tree/field-node';
import type { GroupNode } from '../kernel/tree/group-node';
import { engineError, type RawError } from '../kernel/tree/raw-error';
import { keepsRecord } from '../kernel/tree/record';
import type { Tree } from '../kernel/tree/tree';
import { baseTwin } from '../kernel/tree/twins';
import type { ValueNode } from '../kernel/tree/value-node';
import { farTooMany } from './payload-size';
import { Reach, mayLock } from './reach';
import { sentEntries } from './rest-entries';
import { applyRowChanges, type SentRow } from './row-changes';
import { matchRows } from './row-matching';
import { StoredValues, sameOnWire } from './stored-values';

/** A value of the payload, with its field. */
export interface Sent {
  readonly field: ValueNode;
  readonly value: unknown;
}

/** How a part of a payload is meant. */
interface Reading {
  /** What it lacks is unchanged. */
  readonly partial: boolean;
  /** What it lacks is empty, since the browser leaves its empty values out. */
  readonly omits: boolean;
  /** The array around it whose rows may have been matched wrongly. */
  readonly doubted?: ArrayNode;
}

const isUnderSchema = (field: FieldNode | undefined): boolean =>
  !!field &&
  (field.plan.validators.some(({ check }) => check.type === 'schema' || check.type === 'jsonSchema') ||
    isUnderSchema(field.parent));

/** The record that a change makes of a stored one, as far as a `loadExpression` cares. */
function merged(stored: unknown, change: unknown): unknown {
  if (!isRecord(stored) || !isRecord(change)) return change === undefined ? stored : change;
  return {
    ...stored,
    ...Object.fromEntries(Object.entries(change).map(([key, part]) => [key, merged(own(stored, key), part)])),
  };
}

/** Enters a payload into a form that holds the stored record, taking only what a user could have entered. */
export class Entry {
  readonly reach = new Reach();
  readonly stored: StoredValues;
  /** What cannot be entered at all. It counts even where the field's rules are off. */
  readonly refused = new Map<FieldNode, RawError>();
  /** Derived fields whose sent value may be the derived one, or be locked out. Until that is known they are derived. */
  readonly undecided: Sent[] = [];
  /** Locked derivations that keep a stored value, and were sent another. */
  readonly outdated: Sent[] = [];
  /** Derived fields whose sent value is not of their type. That is fine only if the derivation gave it. */
  readonly mistyped: Sent[] = [];
  /** Values to hold against their options, their mask or their control, once all is in. */
  readonly checked: Sent[] = [];
  /** The rows that are not known by a key, with what was sent for each. */
  readonly anonymous = new Map<FieldNode, unknown>();
  /** New rows that cannot be entered until their conditions have answered. */
  waiting: (() => void)[] = [];
  private readonly asksConditions: boolean;
  private isChange = false;

  constructor(private readonly tree: Tree) {
    this.asksConditions = asksConditions(tree);
    this.stored = new StoredValues(tree.root, (field) => this.anonymous.has(field.row() as FieldNode));
  }

  start(payload: unknown, partial: boolean): void {
    const { root, plan } = this.tree;
    this.isChange = partial;
    this.reach.survey(root);
    this.enter(root, payload, { partial, omits: !partial && plan.options.emptyValues === 'omit' });
  }

  private enter(field: FieldNode, sent: unknown, reading: Reading): void {
    const { settings, derivedBy } = field.plan;
    const isOnlyHere = field.role !== 'group' && !derivedBy.length && this.reach.isNeverSeen(field);
    if (isOnlyHere && !settings.excludeValueIfHidden) field.note({ unseen: true });
    // A change has each empty value of a new row, so there only a missing key says anything.
    if (field.plan.whenEmpty === 'clear' && (!this.isChange || (sent === undefined && !reading.partial)))
      field.note({ sentNull: sent === null });
    if (field.role === 'value') return this.enterValue(field as ValueNode, sent, reading);
    const isUnchanged = sent === undefined && reading.partial;
    const isFixed = this.reach.isUntouchable(field);
    const fits =
      field.role === 'array'
        ? (field as ArrayNode).itemsOf(sent) || (reading.partial && isRecord(sent))
        : isRecord(sent);
    if (!isUnchanged && !isFixed && field.parent) {
      // What is stored may come back, whatever its shape.
      const odd = !fits && sent !== undefined && sent !== null && (this.stored.find(field, sent) ?? null);
      if (odd === null) this.refused.set(field, engineError('type'));
      field.note({ misfit: odd && odd.value !== '' ? odd.value : undefined });
      if (odd !== false) sent = odd && odd.value === '' ? undefined : null;
    }
    if (field.role === 'group') this.enterGroup(field as GroupNode, sent, reading);
    else if (isUnchanged || isFixed)
      for (const row of field.childFields()) this.enter(row, undefined, { ...reading, partial: true });
    else this.enterRows(field as ArrayNode, sent, reading);
  }

  private enterGroup(group: GroupNode, sent: unknown, outer: Reading): void {
    const given = isRecord(sent) ? sent : undefined;
    const partial = outer.partial && sent !== null;
    // The defaults of an optional group that was left out have started nothing, and must not look cleared.
    const reading = { ...outer, partial, omits: outer.omits && (!!given || !group.plan.isOptional) };
    if (!given && !partial && group.plan.isOptional) group.note({ leftOut: true });
    const loaded = (partial ? merged(group.record, given) : given) as Values | undefined;
    const inferred = group.plan.loadRules && inferKeys(group, isRecord(loaded) ? loaded : undefined);
    const enter = (member: FieldNode, before: FieldNode): void => {
      const { key } = member.plan;
      const value = key === REST ? sentEntries(member as ArrayNode, given, partial) : own(given, key);
      const isGuessed = group.plan.loadRules?.get(key)?.owner === member.plan && own(loaded, key) === undefined;
      const guess = isGuessed ? own(inferred, key) : undefined;
      if (guess !== undefined && member.role === 'value') {
        if (!this.reach.isUntouchable(member))
          (member as ValueNode).store((member as ValueNode).asStored(guess), 'default');
      } else if (member === before || !partial) this.enter(member, guess ?? value, reading);
      else if (
        value !== undefined ||
        (before.record !== undefined && !inOtherCase(member) && !this.reach.isNeverSeen(before))
      )
        this.enter(member, value === undefined ? before.record : value, { ...reading, partial: false });
    };
    for (const twins of group.members.values()) {
      // Which case is active shows only when the rest is in. If that is another, its value comes whole.
      if (twins.length > 1)
        group.tree.afterWrite(() => enter(group.member(twins[0].key) as FieldNode, baseTwin(twins)));
      else enter(twins[0], twins[0]);
    }
  }

  private enterRows(array: ArrayNode, sent: unknown, reading: Reading): void {
    const { plan } = array;
    const all = array.childFields();
    if (sent === undefined || sent === null) return this.leaveOut(array, sent, reading);
    if (!plan.array?.templates.length) {
      if (sameOnWire(sent, array.record)) return;
      if (isEmpty(sent)) return array.empty();
      return void this.refused.set(array, engineError('type'));
    }
    const stored = all.filter((row) => !this.reach.isNeverSeen(row));
    const isKeyed = plan.rowKey && !plan.asRecord;
    const whole = plan.asRecord && !isRecord(sent) ? undefined : array.itemsOf(sent);
    const list =
      whole?.map((value): SentRow => ({ value })) ?? (isKeyed ? applyRowChanges(array, stored, sent) : undefined);
    if (list === 'conflict') return void this.refused.set(array, engineError(list, { part: 'rows' }));
    const tooMany = list && list.length > all.length && farTooMany(plan, list);
    if (!list || tooMany) return void this.refused.set(array, tooMany || engineError('type'));

    const named = new Set(list.map(({ row }) => row));
    const unnamed = list.filter(({ row }) => !row);
    const matching = matchRows(
      array,
      stored.filter((row) => !named.has(row)),
      unnamed.map(({ value }) => value),
      this.reach,
    );
    if (!matching) return this.refuseRows(array);

    const hasStored = !!array.itemsOf(array.record);
    const keeps = hasStored && keepsRecord(array);
    const omits = reading.omits || (keeps && array.tree.plan.options.emptyValues === 'omit');
    const hasKeyless = !isKeyed || stored.some(({ record }) => !array.keyOf(record));
    const steps: (() => void)[] = [];
    let next = 0;
    const kept = new Set([...named, ...matching.rows]);
    // The rows that go make room for those that come.
    for (const row of stored) if (!kept.has(row) && !matching.originals.size) row.stop();
    const rows = list.map(({ row: known, value }, index) => {
      if (known) return (steps.push(() => this.enter(known, value, reading)), known);
      const at = next++;
      const [match, original] = [matching.rows[at], matching.originals.get(at)];
      const row = match ?? (original ? array.copyOf(original) : array.blankRowFor(value, index));
      const isNamed = match && array.keyOf(value) !== undefined && array.keyOf(value) === array.keyOf(match.record);
      if (!isNamed && hasStored && (match || hasKeyless)) this.anonymous.set(row, value);
      const inner = {
        partial: false,
        omits: omits && (isNamed || !keeps || !this.anonymous.has(row)),
        doubted: matching.doubted.has(at) ? array : reading.doubted,
      };
      const enter = (): void => this.enter(row, value, inner);
      if (match) steps.push(enter);
      else this.whenReady(row, !!original, enter);
      return row;
    });
    all.forEach((row, index) => this.reach.isNeverSeen(row) && rows.splice(index, 0, row));
    array.tree.afterWrite(() => all.forEach((row) => kept.has(row) || this.reach.isNeverSeen(row) || row.stop()));
    array.setRows(rows);
    for (const step of steps) step();
    this.checkKeys(array, list);
  }

  /** Enters a new row once it is known what this user can touch in it. */
  private whenReady(row: FieldNode, isCopy: boolean, enter: () => void): void {
    const start = (): void => {
      this.reach.survey(row);
      // The browser has not got what this user never sees, and so cannot have copied it.
      if (isCopy)
        row.walk((field) => this.reach.isNeverSeen(field) && field.role !== 'layout' && field.load(undefined));
      enter();
    };
    if (isCopy || this.asksConditions) this.waiting.push(start);
    else this.tree.afterWrite(start);
  }

  /** A key that has a field and no control is taken as sent, but not twice. */
  private checkKeys(array: ArrayNode, list: readonly SentRow[]): void {
    const { rowKey = '' } = array.plan;
    if (!array.plan.array?.templates.some(({ members }) => members?.get(rowKey)?.[0].type === 'hidden')) return;
    const count = (keys: (string | undefined)[]): number =>
      keys.filter(Boolean).length - new Set(keys.filter(Boolean)).size;
    const repeats = count(list.map(({ row, value }) => array.keyOf(row?.record ?? value)));
    if (repeats > count(array.baseRows.map(({ record }) => array.keyOf(record))))
      this.refused.set(array, engineError('unique'));
  }

  private leaveOut(array: ArrayNode, sent: unknown, { omits }: Reading): void {
    const hasStored = !!array.itemsOf(array.record);
    const isAbsent =
      array.plan.isOptional || (sent === undefined && !omits) || (keepsRecord(array) && sent === array.record);
    if (isAbsent && !hasStored && array.baseMisfit === undefined) return array.note({ leftOut: array.plan.isOptional });
    const rows = array.childFields();
    // Rows that the config lays out are places: leaving them empty removes nothing that the user has not seen.
    if (hasStored && array.plan.isOptional && rows.length && rows.length <= (array.plan.array?.starting ?? 0)) {
      array.note({ leftOut: true });
      for (const row of rows) this.enter(row, undefined, { partial: false, omits: false });
      return;
    }
    const unseen = rows.filter((row) => this.reach.isNeverSeen(row));
    // A hidden list may still submit parts of its rows, and is left out only if it has none.
    const hasDefaults =
      isAbsent &&
      !array.plan.isOptional &&
      !((hasStored || array.baseMisfit !== undefined) && array.plan.keepsSome) &&
      array.notes.peek().misfit === undefined;
    array.note({ leftOut: true });
    array.replaceRows([...(hasDefaults ? array.defaultRows() : []), ...unseen]);
  }

  private refuseRows(array: ArrayNode): void {
    this.refused.set(array, engineError('unmatchedRows'));
    array.tree.reportRule(
      array.plan.place,
      new Error(
        'changed rows cannot be matched with the stored ones, which hold what this user cannot change. Give the array a rowKey.',
      ),
    );
  }

  private enterValue(field: ValueNode, value: unknown, reading: Reading): void {
    const { plan, kind, record } = field;
    const derived = field.derived();
    if (this.reach.isUntouchable(field)) return this.ignore(field, value, reading);
    // A derived value that is stored may be an override, and the browser would have said if it had changed.
    if (value === undefined && reading.partial && derived) value = record;
    if (value === undefined) return reading.partial ? undefined : this.leaveOutValue(field, reading);

    if (hasLongText(value)) return this.refuse(field, engineError('limit', { what: 'characters', limit: LIMITS.text }));
    const isChoice = kind.name === 'choice' || kind.name === 'list';
    const fits = value === null || kind.accepts(value);
    // Only what is stored can say that a text stands for a BigInt or a `Date`.
    const same = !fits || isChoice || kind.name === 'any' ? this.stored.find(field, value) : undefined;
    const sent = { field, value: same ? same.value : value };
    if (!fits && !same)
      return derived ? void (field.empty(), this.mistyped.push(sent)) : this.refuse(field, engineError('type'));
    if (isChoice || plan.mask || plan.traits.beyondControl) this.checked.push(sent);
    const mayBeDerived = isEmpty(value) || (record === undefined && keepsRecord(field));
    if (derived && (mayBeDerived || mayLock(plan))) this.undecided.push(sent);
    else take(sent, this.isChange);
  }

  private refuse(field: ValueNode, rawError: RawError): void {
    field.empty();
    this.refused.set(field, rawError);
  }

  private leaveOutValue(field: ValueNode, { omits }: Reading): void {
    const derived = field.derived();
    const isAsStored =
      field.record === undefined && keepsRecord(field) && !this.anonymous.has(field.row() as FieldNode);
    if (isAsStored) return;
    // Where a schema may refuse an empty value, the browser has no other way to say that it was cleared.
    const isCleared =
      !derived &&
      (omits || field.plan.whenEmpty === 'clear' || (field.plan.whenEmpty === 'omit' && isUnderSchema(field)));
    if (!isCleared && !derived && field.record === undefined && !field.entered()) return;
    field.store(
      isCleared ? field.emptyValue() : field.defaultValue(),
      isCleared && !field.blank(field.defaultValue()) ? 'patch' : 'default',
    );
    if (isCleared) field.note({ leftOut: true });
    derived?.wrote('none');
  }

  private ignore(field: ValueNode, value: unknown, { doubted }: Reading): void {
    const derived = field.derived();
    if (!derived) {
      const isOther = !isEmpty(value) && !sameOnWire(value, field.draft()) && !sameOnWire(value, field.record);
      const matters = doubted && isOther && !this.reach.isNeverSeen(field) && !field.plan.options;
      if (matters && !deepEqual(field.asStored(value), field.draft())) this.refuseRows(doubted);
      // A row that is not known to be a stored one may still be, and have that one's spelling of nothing.
      if (value === null && field.draft() === '' && !isStored(field)) field.store(null, 'default');
    } else if (!field.plan.derivations?.some(({ keepOnLoad }) => keepOnLoad)) {
      // This drops what was derived from the record's other values.
      const stored = field.record === undefined ? field.defaultValue() : field.asStored(field.record);
      field.store(stored, field.origin());
      derived.wrote(field.record === undefined ? 'none' : 'load');
    } else if (value !== undefined && contentKey(value) !== contentKey(field.draft()))
      this.outdated.push({ field, value });
  }
}

/** Whether a form has a condition that takes a request. */
export const asksConditions = ({ plan }: Tree): boolean =>
  plan.fields.some(({ slow }) => slow?.some(({ op }) => op === 'async'));

/** Gives a field the value that was sent, whatever its derivations say. */
export function take({ field, value }: Sent, isChange = false): void {
  field.store(field.asStored(value), isChange ? 'patch' : 'payload');
  const derived = field.derived();
  if (!derived) return;
  field.tainted = true;
  field.tree.afterWrite(() => derived.insist());
}

function hasLongText(value: unknown): boolean {
  if (typeof value === 'string') return value.length > LIMITS.text;
  return (isList(value) || isRecord(value)) && Object.values(value).some(hasLongText);
}

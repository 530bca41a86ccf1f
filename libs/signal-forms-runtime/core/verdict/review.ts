import { contentKey, deepEqual, isEmpty, isList, isRecord, own, toList } from '../data/values';
import type { ArrayNode } from '../features/arrays/array-node';
import type { FieldNode } from '../kernel/tree/field-node';
import { engineError } from '../kernel/tree/raw-error';
import type { Tree } from '../kernel/tree/tree';
import type { ValueNode } from '../kernel/tree/value-node';
import { take, type Entry, type Sent } from './entry';
import { sameOnWire } from './stored-values';
import { visible } from './visible-part';

/** How many pages of a source with no `resolve` are read in search of a choice. */
const MAX_PAGES = 100;

export const settled = (tree: Tree): unknown => tree.running.size && tree.settled();

export const needsReview = ({ undecided, outdated, checked, waiting }: Entry): boolean =>
  undecided.length + outdated.length + checked.length + waiting.length > 0;

/** Decides about the parts of a payload that depend on the rest of it, or on an answer. */
export async function review(tree: Tree, entry: Entry): Promise<void> {
  while (entry.waiting.length) {
    await settled(tree);
    const steps = entry.waiting.splice(0);
    tree.write('patch', () => steps.forEach((step) => step()));
  }
  await followOutdated(tree, entry.outdated);
  const ignored = await decideDerived(tree, entry.undecided);
  for (const { field } of entry.checked) {
    for (
      let page = 1;
      page < MAX_PAGES && field.plan.options && field.choices.hasMore() && unknownChoice(field);
      page++
    ) {
      field.choices.loadMore();
      await settled(tree);
    }
  }
  tree.write('patch', () => entry.checked.forEach((sent) => ignored.has(sent) || check(sent, entry)));
  await settled(tree);
}

/** A user who changes an input and changes it back sees the derived value, where the record would keep its own. */
async function followOutdated(tree: Tree, outdated: readonly Sent[]): Promise<void> {
  await settled(tree);
  const kept = outdated.filter(({ field }) => field.derived()?.keepsWritten());
  tree.write('patch', () => kept.forEach(({ field }) => field.derived()?.follow()));
  await settled(tree);
  tree.write('patch', () => {
    for (const { field, value } of kept) if (!sameOnWire(value, field.draft())) field.derived()?.wrote('load');
  });
}

/** Takes the derived values that the user can have overridden. The result has those that were not. */
async function decideDerived(tree: Tree, undecided: Sent[]): Promise<ReadonlySet<Sent>> {
  // Whether a field is locked may depend on another that is yet to be decided, so this goes on until nothing changes.
  const taken = new Set<Sent>();
  const barred = new Set<Sent>();
  undecided.sort((a, b) => a.field.plan.rank - b.field.plan.rank);
  for (let changed = true; changed;) {
    await settled(tree);
    changed = false;
    for (const sent of undecided) {
      const { field, value } = sent;
      const derived = field.derived();
      const { winner, result } = derived?.deriver.outcome() ?? {};
      const enterable = !field.locked() || !(winner ?? result);
      const isDerived = !taken.has(sent) && !derived?.overridden() && deepEqual(field.asStored(value), field.draft());
      if (barred.has(sent) || isDerived || enterable === taken.has(sent)) continue;
      (enterable ? taken : barred).add(sent);
      tree.write('patch', () => (enterable ? take(sent) : derived?.follow()));
      changed = true;
    }
  }
  return new Set(undecided.filter((sent) => !taken.has(sent) || barred.has(sent)));
}

const unknownChoice = ({ choices }: FieldNode): boolean =>
  choices.values().some((value) => choices.includes(value) === undefined);

function check(sent: Sent, entry: Entry): void {
  const { field, value } = sent;
  if (!field.isActive()) return;
  if (field.kind.name === 'choice' || field.kind.name === 'list') return checkChoice(field, entry);
  const { beyondControl, layout } = field.plan.traits;
  const [rawError, fitted] = [beyondControl?.(field, value), layout ? layout.fitted(field, value) : value];
  if ((!rawError && fitted === value) || entry.stored.find(field, value) || field.derived()) return;
  if (rawError) entry.refused.set(field, rawError);
  else take({ field, value: fitted });
}

function checkChoice(field: ValueNode, { stored, refused }: Entry): void {
  const { choices, plan } = field;
  const offers = plan.options ?? field.settings().options;
  if (stored.find(field, field.draft())) return;
  const derived = new Set(toList(field.derived()?.deriver.result()?.value).map(contentKey));
  const values = choices.values();
  // Chips are typed, and their options only suggest. An own type with no options is no concern of ours.
  const free = plan.type === 'chips' || (!offers && !/^(select|radio|multi-checkbox|autocomplete)$/.test(plan.type));
  let wrong = !free && new Set(values.map(contentKey)).size < values.length;
  let unknown = false;
  const trusted = values.map((value) => {
    const known = derived.has(contentKey(value)) ? { value } : stored.find(field, value, choices.isMultiple());
    if (known) return known.value;
    const option = choices.find(value) ?? choices.all().find((each) => sameOnWire(each.value, value));
    unknown ||= !free && !option && choices.includes(value) === undefined && choices.status() !== 'failed';
    wrong ||= free
      ? plan.type === 'chips' && !option && typeof value === 'object'
      : choices.includes(option ? option.value : value) === false || !!option?.disabled;
    // With `compareBy` only a part of an object was compared, so the rest comes from the option.
    return option ? option.value : value;
  });
  if (wrong) refused.set(field, engineError('option'));
  else if (unknown && !field.invalid()) {
    field.tree.reportRule(
      `${plan.place}.optionsFrom`,
      new Error(
        'a choice cannot be checked against a source that only searches or has too many pages. Give it a resolve.',
      ),
    );
    field.note({ set: [engineError('unavailable')] });
  } else if (!deepEqual(trusted, values)) take({ field, value: choices.isMultiple() ? trusted : trusted[0] });
}

/**
 * Under `loadedValues: 'kept'`, a row with no key is spelled as it was sent: only the browser knows which stored row it
 * is, and so which of its keys were absent.
 */
export function spellAsSent({ anonymous, stored, reach }: Entry): void {
  const steps: (() => void)[] = [];
  const spell = (field: FieldNode, sent: unknown): void => {
    if (reach.isUntouchable(field) && field.record !== undefined && !field.plan.derivedBy.length) return;
    const baseActive = field.isActive();
    const value = field.draft();
    const { misfit } = field.notes.peek();
    let record = sent;
    // The browser has got the stored value without what this user never sees.
    if (!baseActive && sent !== undefined)
      record = sameOnWire(sent, visible(field, reach)) ? field.record : stored.find(field, sent)?.value;
    else if (!baseActive) record = undefined;
    else if (field.role === 'value') {
      const isTaken = sent === undefined || deepEqual((field as ValueNode).asStored(sent), value);
      // Only a spelling that is stored or says nothing is taken on the sender's word.
      record = !isTaken ? value : isEmpty(sent) ? sent : (stored.find(field, sent)?.value ?? value);
    } else if (misfit !== undefined) record = misfit;
    else if (isList(sent) || isRecord(sent)) record = isList(sent) ? [] : {};
    steps.push(() => {
      Object.assign(field as ValueNode, { record, baseActive }, field.role === 'value' && { baseValue: value });
      if (field.baseMisfit !== misfit) field.baseMisfit = misfit;
      if (field.role === 'array') (field as ArrayNode).baseRows = field.childFields();
      if (field.role === 'value' && record !== undefined) (field as ValueNode).setOrigin('payload');
      if (field.inBaseCase !== undefined)
        for (const twin of field.scope?.members?.get(field.key) ?? []) twin.inBaseCase = twin === field;
    });
    if (!baseActive || misfit !== undefined) return;
    if (field.role === 'group') for (const inner of field.valueFields()) spell(inner, own(sent, inner.key));
    else if (field.role === 'array') {
      const items = (field as ArrayNode).itemsOf(sent) ?? [];
      field
        .childFields()
        .filter((row) => !reach.isNeverSeen(row))
        .forEach((row, index) => anonymous.has(row) || spell(row, items[index]));
    }
  };
  for (const [row, sent] of anonymous) if (row.alive && row.parent?.isActive()) spell(row, sent);
  for (const step of steps) step();
  for (const array of new Set([...anonymous.keys()].map(({ parent }) => parent as ArrayNode)))
    array.baseRows = array.childFields();
}

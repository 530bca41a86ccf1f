import type { CreateFormOptions, SubmitResult } from '../../api/form';
import type { Values } from '../../config/context';
import type { FormConfig } from '../../config/form-config';
import { LimitError } from '../../data/limits';
import { contentKey, deepEqual, isRecord, toList } from '../../data/values';
import { withEmptyValues } from '../../schema/standard-schema';
import type { FormEnvironment } from '../environment';
import type { FieldNode } from '../fields/field-node';
import { LiveForm } from '../form/live-form';
import { outputOf } from '../form/submission';
import { schemaInput } from '../validation/schema-input';
import { engineFault, toError, type Fault } from '../validation/fault';
import { faultsOf } from '../validation/field-faults';
import { applyChanges } from './apply-changes';
import { Entry, take, type Sent } from './entry';

/** How many pages of a source with no `resolve` are read in search of a choice. */
const MAX_PAGES = 100;

/** The verdict on a payload. `options.value` is the stored record. */
export async function judge(
  config: FormConfig,
  payload: unknown,
  options: CreateFormOptions & { readonly partial?: boolean; readonly signal?: AbortSignal },
  environment: FormEnvironment,
): Promise<SubmitResult> {
  const { signal } = options;
  signal?.throwIfAborted();
  const { value: base, partial } = options;
  let entry!: Entry;
  let refused: Fault | undefined;
  const enter = (form: LiveForm): void => {
    // Nobody is typing, so nothing is debounced.
    form.gates++;
    entry = new Entry(!partial && form.plan.options.emptyValues === 'omit');
    try {
      if (!isRecord(payload)) return void (refused = engineFault('type'));
      const admitted = form.admit(form.root, payload);
      entry.enter(form.root, partial ? applyChanges(form.plan.root, base, admitted) : admitted, base);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      refused = engineFault('limit', { what: error.what, limit: error.limit });
    }
  };
  // A stored record is settled first, since what it keeps depends on its own values. Defaults need not be.
  const form = new LiveForm(config, options, { ...environment, passive: true }, undefined, base ? undefined : enter);
  const destroy = (): void => form.destroy();
  signal?.addEventListener('abort', destroy);
  try {
    if (base) form.write('patch', () => enter(form));
    if (refused) return { ok: false, errors: [toError(form.root, refused)] };
    if (form.running.size || entry.undecided.length || entry.choices.length) await review(form, entry);
    signal?.throwIfAborted();
    for (const { field, value } of entry.mistyped) {
      if (!deepEqual(field.draft(), value)) field.note({ set: [engineFault('type')] });
    }
    return verdictOf(form);
  } finally {
    signal?.removeEventListener('abort', destroy);
    destroy();
  }
}

async function review(form: LiveForm, { undecided, choices }: Entry): Promise<void> {
  const settled = (): unknown => form.running.size && form.settled();
  // Whether a field is locked may depend on another that is yet to be decided, so this goes on until nothing changes.
  const doubted = new Set(undecided);
  const taken = new Set<Sent>();
  const barred = new Set<Sent>();
  undecided.sort((a, b) => a.field.plan.rank - b.field.plan.rank);
  for (let changed = true; changed;) {
    await settled();
    changed = false;
    for (const sent of undecided) {
      const derived = sent.field.derived();
      const { winner, result } = derived?.deriver.outcome() ?? {};
      const enterable = !sent.field.locked() || !(winner ?? result);
      if (barred.has(sent) || enterable === taken.has(sent)) continue;
      (enterable ? taken : barred).add(sent);
      form.write('patch', () => (enterable ? take(sent) : derived?.follow()));
      changed = true;
    }
  }
  for (const sent of choices) {
    const { field } = sent;
    for (let page = 1; page < MAX_PAGES && field.choices.hasMore() && unknownChoice(field); page++) {
      field.choices.loadMore();
      await settled();
    }
    if (!doubted.has(sent) || (taken.has(sent) && !barred.has(sent))) form.write('patch', () => checkChoice(sent));
  }
  await settled();
}

const unknownChoice = ({ choices }: FieldNode): boolean =>
  choices.values().some((value) => choices.includes(value) === undefined);

function checkChoice({ field, base }: Sent): void {
  const { choices, plan } = field;
  const offers = plan.options ?? field.settings().options;
  if (!field.isActive()) return;
  const given = [base, plan.initial, field.derived()?.deriver.result()?.value].flatMap((value) =>
    choices.isMultiple() ? toList(value) : [value],
  );
  const known = new Set(given.filter((value) => value !== undefined).map(contentKey));
  const values = choices.values();
  // Chips are typed, and their options only suggest. An own type with no options is no concern of ours.
  const free = plan.type === 'chips' || (!offers && !/^(select|radio|multi-checkbox|autocomplete)$/.test(plan.type));
  let wrong = !free && new Set(values.map(contentKey)).size < values.length;
  let unknown = false;
  const trusted = values.map((value) => {
    if (known.has(contentKey(value))) return value;
    const option = choices.find(value);
    unknown ||= !free && choices.includes(value) === undefined && choices.status() !== 'failed';
    wrong ||= free
      ? plan.type === 'chips' && !option && typeof value === 'object'
      : choices.includes(value) === false || !!option?.disabled;
    // With `compareBy` only a part of an object was compared, so the rest comes from the option.
    return option ? option.value : value;
  });
  if (wrong) field.note({ set: [engineFault('option')] });
  else if (unknown && !field.invalid()) {
    field.form.reportRule(
      `${plan.place}.optionsFrom`,
      new Error(
        'a choice cannot be checked against a source that only searches or has too many pages. Give it a resolve.',
      ),
    );
    field.note({ set: [engineFault('unavailable')] });
  } else if (!deepEqual(trusted, values)) take({ field, value: choices.isMultiple() ? trusted : trusted[0], base });
}

function verdictOf(form: LiveForm): SubmitResult {
  const errors: ReturnType<typeof toError>[] = [];
  form.root.walk((field) => {
    const faults = faultsOf(field);
    if (!faults.length) return;
    const own = faults.filter(({ kind }) => kind === 'type' || kind === 'option');
    for (const fault of own.length ? own : faults) {
      // The browser did not send a field that is not active, so its own rules have nothing to judge.
      const judged =
        field.isActive() ||
        fault.kind === 'unavailable' ||
        (!!fault.validator && fault.validator.rule.owner !== field.plan);
      if (fault.severity === 'error' && judged) errors.push(toError(field, fault));
    }
  });
  return errors.length ? { ok: false, errors } : { ok: true, value: valueOf(form) };
}

/** The value is asked for once, so where nothing transforms it, it is put together with no computed and no copy. */
function valueOf({ root, plan }: LiveForm): Values {
  if (root.validators().length || plan.root.hasWhenEmpty) return outputOf(root, schemaInput(root));
  const isActive = (field: FieldNode): boolean => field.isActive();
  const active = (field: FieldNode): unknown =>
    field.role === 'value' ? field.draft() : field.assemble(active, isActive);
  return withEmptyValues(active(root), plan.options.emptyValues) as Values;
}

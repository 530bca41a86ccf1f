import type { CreateFormOptions, SubmitResult } from '../../api/form';
import type { FormConfig } from '../../config/form-config';
import { LimitError } from '../../data/limits';
import { contentKey, deepEqual, isRecord, toList } from '../../data/values';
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
  const form = new LiveForm(config, options, { ...environment, passive: true }, undefined);
  const destroy = (): void => form.destroy();
  const refusal = (fault: Fault): SubmitResult => ({ ok: false, errors: [toError(form.root, fault)] });
  signal?.addEventListener('abort', destroy);
  // Nobody is typing, so nothing is debounced.
  form.gates++;
  try {
    if (!isRecord(payload)) return refusal(engineFault('type'));
    const entry = new Entry(!options.partial && form.plan.options.emptyValues === 'omit');
    const admitted = form.admit(form.root, payload);
    const sent = options.partial ? applyChanges(form.plan.root, options.value, admitted) : admitted;
    form.write('patch', () => entry.enter(form.root, sent, options.value));
    if (form.running.size || entry.undecided.length || entry.choices.length) await review(form, entry);
    signal?.throwIfAborted();
    for (const { field, value } of entry.mistyped) {
      if (!deepEqual(field.draft(), value)) field.note({ set: [engineFault('type')] });
    }
    return verdictOf(form);
  } catch (error) {
    if (error instanceof LimitError) return refusal(engineFault('limit', { what: error.what, limit: error.limit }));
    throw error;
  } finally {
    signal?.removeEventListener('abort', destroy);
    destroy();
  }
}

async function review(form: LiveForm, { undecided, choices }: Entry): Promise<void> {
  const settled = (): unknown => form.running.size && form.settled();
  // Whether a field is locked may depend on another that is yet to be decided, so this goes on until nothing changes.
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
    if (!undecided.includes(sent) || (taken.has(sent) && !barred.has(sent)))
      form.write('patch', () => checkChoice(sent));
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
  const values = choices.values();
  // Chips are typed, and their options only suggest. An own type with no options is no concern of ours.
  const free = plan.type === 'chips' || (!offers && !/^(select|radio|multi-checkbox|autocomplete)$/.test(plan.type));
  let wrong = !free && new Set(values.map(contentKey)).size < values.length;
  const trusted = values.map((value) => {
    if (given.some((other) => deepEqual(other, value))) return value;
    const option = choices.find(value);
    wrong ||= free
      ? plan.type === 'chips' && !option && typeof value === 'object'
      : choices.includes(value) === false || !!option?.disabled;
    // With `compareBy` only a part of an object was compared, so the rest comes from the option.
    return option ? option.value : value;
  });
  if (wrong) field.note({ set: [engineFault('option')] });
  else if (!deepEqual(trusted, values)) take({ field, value: choices.isMultiple() ? trusted : trusted[0], base });
}

function verdictOf(form: LiveForm): SubmitResult {
  const errors: ReturnType<typeof toError>[] = [];
  form.root.walk((field) => {
    const faults = faultsOf(field);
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
  return errors.length ? { ok: false, errors } : { ok: true, value: outputOf(form.root, schemaInput(form.root)) };
}

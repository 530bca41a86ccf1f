import type { FieldError } from '../../api/field';
import type { CreateFormOptions, SubmitResult } from '../../api/form';
import type { Values } from '../../config/context';
import type { FormConfig } from '../../config/form-config';
import { LimitError } from '../../data/limits';
import { plainCopy } from '../../data/plain-copy';
import { deepEqual, isRecord } from '../../data/values';
import type { FormEnvironment } from '../environment';
import type { FieldNode } from '../fields/field-node';
import { LiveForm } from '../form/live-form';
import { outputOf } from '../form/submission';
import { noteActive } from '../record/baseline';
import { hasSpellings } from '../record/submitted';
import { engineFault, toError } from '../validation/fault';
import { faultsOf } from '../validation/field-faults';
import { Entry, asksConditions } from './entry';
import { checkSize } from './payload-size';
import { needsReview, review, settled, spellAsSent } from './review';
import { withUntouchables } from './untouchables';

const MAX_ERRORS = 1000;

/** The verdict on a payload. `options.value` is the stored record. */
export async function judge(
  config: FormConfig,
  payload: unknown,
  options: CreateFormOptions & { readonly partial?: boolean; readonly signal?: AbortSignal },
  environment: FormEnvironment,
): Promise<SubmitResult> {
  const { signal, value: base, partial = false } = options;
  signal?.throwIfAborted();
  let entry: Entry | undefined;
  let stopped: unknown;
  const enter = (form: LiveForm): void => {
    try {
      if (!isRecord(payload)) return;
      const admitted = plainCopy(payload);
      checkSize(form.plan.root, admitted);
      (entry = new Entry(form)).start(admitted, partial);
    } catch (error) {
      stopped = error;
    }
  };
  // What the user can touch depends on the stored record and on the answers about it. Defaults need not be settled.
  let isEntered = false;
  const form = new LiveForm(config, options, { ...environment, passive: true }, undefined, (started) => {
    // Nobody is typing, so nothing is debounced.
    started.gates++;
    isEntered = !base && !asksConditions(started);
    if (isEntered) enter(started);
  });
  const destroy = (): void => form.destroy();
  signal?.addEventListener('abort', destroy);
  try {
    if (!isEntered) {
      if (form.running.size) await form.settled();
      noteActive(form.root);
      form.write('patch', () => enter(form));
    }
    signal?.throwIfAborted();
    if (stopped) throw stopped;
    if (!entry) return { ok: false, errors: [toError(form.root, engineFault('type'))] };
    if (form.running.size || needsReview(entry)) await review(form, entry);
    const reviewed = entry;
    form.write('patch', () => {
      if (form.plan.options.loadedValues === 'kept') spellAsSent(reviewed);
      form.baselineChanged();
      form.unfinished.set(false);
    });
    if (form.running.size) await settled(form);
    signal?.throwIfAborted();
    return verdictOf(form, entry);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { ok: false, errors: [toError(form.root, engineFault('limit', { what: error.what, limit: error.limit }))] };
  } finally {
    signal?.removeEventListener('abort', destroy);
    destroy();
  }
}

function verdictOf(form: LiveForm, { refused, mistyped, reach }: Entry): SubmitResult {
  for (const { field, value } of mistyped)
    if (!deepEqual(field.draft(), value)) refused.set(field, engineFault('type'));
  const errors: FieldError[] = [];
  const visit = (field: FieldNode): void => {
    if (errors.length > MAX_ERRORS) return;
    const refusal = refused.get(field);
    if (refusal && field.isActive()) return void errors.push(toError(field, refusal));
    for (const fault of faultsOf(field)) {
      // The browser did not send a field that is not active, so its own rules have nothing to judge.
      const judged =
        field.isActive() ||
        fault.kind === 'unavailable' ||
        (!!fault.validator && fault.validator.rule.owner !== field.plan);
      if (fault.severity === 'error' && judged && errors.length <= MAX_ERRORS) errors.push(toError(field, fault));
    }
    for (const child of field.childFields()) visit(child);
  };
  visit(form.root);
  if (errors.length > MAX_ERRORS)
    errors[MAX_ERRORS] = toError(form.root, engineFault('limit', { what: 'errors', limit: MAX_ERRORS }));
  if (errors.length) return { ok: false, errors };
  const value = valueOf(form);
  return {
    ok: true,
    value: form.root.record === undefined ? value : (withUntouchables(form.root, value, reach) as Values),
  };
}

/** The value is asked for once, so where nothing transforms it, it is put together with no computed and no copy. */
function valueOf({ root }: LiveForm): Values {
  if (root.validators().length || hasSpellings(root)) return outputOf(root, root.submitted());
  const isActive = (field: FieldNode): boolean => field.isActive();
  const active = (field: FieldNode): unknown =>
    field.role === 'value' ? field.draft() : (field.notes.peek().misfit ?? field.assemble(active, isActive));
  return active(root) as Values;
}

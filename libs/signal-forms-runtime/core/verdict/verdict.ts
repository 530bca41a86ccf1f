import { everyFeature } from '../assembly/all-features';
import type { Values } from '../config/context';
import type { FieldError } from '../config/field';
import type { CreateFormOptions, SubmitResult } from '../config/form';
import type { FormConfig, FormOptions } from '../config/form-config';
import { LimitError } from '../data/limits';
import { plainCopy } from '../data/plain-copy';
import { NONE, deepEqual, isRecord } from '../data/values';
import { hasSpellings } from '../features/empty-values/spelling';
import { LiveForm } from '../kernel/form/live-form';
import { outputOf } from '../kernel/form/submission';
import { noteActive } from '../kernel/tree/baseline';
import type { FormEnvironment } from '../kernel/tree/environment';
import { rawErrorsOf } from '../kernel/tree/field-errors';
import type { FieldNode } from '../kernel/tree/field-node';
import { engineError, toError } from '../kernel/tree/raw-error';
import { submitted } from '../kernel/tree/record';
import type { Tree } from '../kernel/tree/tree';
import { Entry, asksConditions } from './entry';
import { checkSize } from './payload-size';
import { needsReview, review, settled, spellAsSent } from './review';
import { serverTransport } from './server-transport';
import { withUntouchables } from './untouchables';

const MAX_ERRORS = 1000;

/** The verdict on a payload. `options.value` is the stored record. */
export async function judge(
  config: FormConfig,
  payload: unknown,
  options: CreateFormOptions & {
    readonly options?: FormOptions;
    readonly partial?: boolean;
    readonly signal?: AbortSignal;
    readonly fetch?: typeof fetch;
  },
  environment: FormEnvironment,
): Promise<SubmitResult> {
  const { signal, value: base, partial = false } = options;
  signal?.throwIfAborted();
  let entry: Entry | undefined;
  let stopped: unknown;
  const enter = (tree: Tree): void => {
    try {
      if (!isRecord(payload)) return;
      const admitted = plainCopy(payload);
      checkSize(tree.plan.root, admitted);
      (entry = new Entry(tree)).start(admitted, partial);
    } catch (error) {
      stopped = error;
    }
  };
  // What the user can touch depends on the stored record and on the answers about it. Defaults need not be settled.
  let isEntered = false;
  const transport = serverTransport(
    options.fetch ?? fetch,
    environment.baseUrl,
    options.options?.allowedOrigins ?? NONE,
  );
  const { tree } = new LiveForm(
    everyFeature(),
    config,
    options,
    { ...environment, transport, passive: true },
    undefined,
    (started) => {
      isEntered = !base && !asksConditions(started);
      if (isEntered) enter(started);
    },
  );
  const destroy = (): void => tree.destroy();
  signal?.addEventListener('abort', destroy);
  try {
    if (!isEntered) {
      if (tree.running.size) await tree.settled();
      noteActive(tree.root);
      tree.write('patch', () => enter(tree));
    }
    signal?.throwIfAborted();
    if (stopped) throw stopped;
    if (!entry) return { ok: false, errors: [toError(tree.root, engineError('type'))] };
    if (tree.running.size || needsReview(entry)) await review(tree, entry);
    const reviewed = entry;
    tree.write('patch', () => {
      if (tree.plan.options.loadedValues === 'kept') spellAsSent(reviewed);
      tree.baselineChanged();
      tree.unfinished.set(false);
    });
    if (tree.running.size) await settled(tree);
    signal?.throwIfAborted();
    return resultOfEntry(tree, entry);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { ok: false, errors: [toError(tree.root, engineError('limit', { what: error.what, limit: error.limit }))] };
  } finally {
    signal?.removeEventListener('abort', destroy);
    destroy();
  }
}

function resultOfEntry(tree: Tree, { refused, mistyped, reach }: Entry): SubmitResult {
  for (const { field, value } of mistyped)
    if (!deepEqual(field.draft(), value)) refused.set(field, engineError('type'));
  const errors: FieldError[] = [];
  const visit = (field: FieldNode): void => {
    if (errors.length > MAX_ERRORS) return;
    const refusal = refused.get(field);
    if (refusal && field.isActive()) return void errors.push(toError(field, refusal));
    for (const rawError of rawErrorsOf(field)) {
      // The browser did not send a field that is not active, so its own rules have nothing to judge.
      const judged =
        field.isActive() ||
        rawError.kind === 'unavailable' ||
        (!!rawError.validator && rawError.validator.rule.owner !== field.plan);
      if (rawError.severity === 'error' && judged && errors.length <= MAX_ERRORS) errors.push(toError(field, rawError));
    }
    for (const child of field.childFields()) visit(child);
  };
  visit(tree.root);
  if (errors.length > MAX_ERRORS)
    errors[MAX_ERRORS] = toError(tree.root, engineError('limit', { what: 'errors', limit: MAX_ERRORS }));
  if (errors.length) return { ok: false, errors };
  const value = valueOf(tree);
  return {
    ok: true,
    value: tree.root.record === undefined ? value : (withUntouchables(tree.root, value, reach) as Values),
  };
}

/** The value is asked for once, so where nothing transforms it, it is put together with no computed and no copy. */
function valueOf({ root }: Tree): Values {
  if (root.validators().length || hasSpellings(root)) return outputOf(root, submitted(root));
  const isActive = (field: FieldNode): boolean => field.isActive();
  const active = (field: FieldNode): unknown =>
    field.role === 'value' ? field.draft() : (field.notes.peek().misfit ?? field.assemble(active, isActive));
  return active(root) as Values;
}

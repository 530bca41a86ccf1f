import { computed, effect, runInInjectionContext, signal } from '@angular/core';
import type { Timing, ValidatorPlan } from '../../compile/plan';
import { DEFAULT_TIMING } from '../../compile/sources';
import type { HttpValidator, ResourceValidator } from '../../config/context';
import type { Eventual } from '../../config/text';
import { plainCopy } from '../../data/plain-copy';
import { NONE, deepEqual, isRecord } from '../../data/values';
import { runSchema } from '../../schema/run-schema';
import { firstValue, isPromise } from '../../tasks/eventual';
import { PAUSED, Task } from '../../tasks/task';
import type { FieldNode } from '../fields/field-node';
import { submitted } from '../record/submitted';
import { Context, SnapshotContext } from '../rules/context';
import { readPaths } from '../rules/evaluate';
import { FAILED, attempt } from '../rules/reading';
import { readReply } from '../rules/replies';
import { ask, begin, sendable, sourceParams, type SourceParams } from '../rules/requests';
import { failureFaults, taskWork, type Work } from '../rules/work';
import { applies, argumentOf, controlValidator, findingsOf, issueFindings, stamp } from './checks';
import { ControlView } from './control-view';
import { engineFault, faultsFrom, sameFaults, type Fault } from './fault';
import { passesSyncRules } from './field-faults';
import { judgeSpellings, type SchemaResult, type SchemaVerdict } from './schema-verdict';

/** A validator that may have to wait for its verdict. */
export interface AsyncCheck extends Work {
  /** What it found. Empty while it waits. */
  found(): readonly Fault[];
  /** A schema's output, if it found nothing. */
  output?(): { readonly value: unknown } | undefined;
  /** Whether a schema has refused a field's faithful spelling. */
  respells?(field: FieldNode): boolean;
}

const SCHEMA_TIMING: Timing = { ...DEFAULT_TIMING, debounceMs: 0 };

export function startAsyncCheck(field: FieldNode, validator: ValidatorPlan): AsyncCheck {
  const { check } = validator;
  if (check.type === 'schema')
    return schemaCheck(field, validator, (value) => runSchema(check.schema, value, !!field.form.environment.passive));
  if (check.type === 'jsonSchema') return schemaCheck(field, validator, jsonSchemaValidator(check.schema));
  return taskCheck(field, validator, validator.timing as Timing);
}

const jsonSchemaValidators = /* @__PURE__ */ new WeakMap<object, (value: unknown) => SchemaResult>();

/** The JSON Schema validator is large, so only configs that have a `jsonSchema` load it. */
function jsonSchemaValidator(schema: unknown): (value: unknown) => SchemaResult | Promise<SchemaResult> {
  const key = isRecord(schema) ? schema : {};
  return (value) =>
    jsonSchemaValidators.get(key)?.(value) ??
    import('../../schema/json-schema-issues').then(({ jsonSchemaIssues }) => {
      const issuesOf = jsonSchemaIssues(schema);
      const validate = (input: unknown): SchemaResult => {
        const issues = issuesOf(input);
        return issues.length ? { issues } : { value: input };
      };
      jsonSchemaValidators.set(key, validate);
      return validate(value);
    });
}

/** A schema answers at once or with a promise, and only running it tells which. */
function schemaCheck(
  field: FieldNode,
  validator: ValidatorPlan,
  validate: (value: unknown) => SchemaResult | Promise<SchemaResult>,
): AsyncCheck {
  const attempts = signal(0);
  const input = computed(
    () =>
      field.form.unfinished.get() || field.exempt() || !applies(field, validator)
        ? undefined
        : { value: submitted(field, () => false) },
    {
      equal: (a, b) => a === b || (!!a && !!b && a.value === b.value),
    },
  );
  const started = computed(() => {
    attempts();
    const given = input();
    const result = given && attempt(field, validator.rule, () => judgeSpellings(field, given.value, validate));
    // A promise that a later edit overtakes is never awaited, and must not count as unhandled.
    if (isPromise(result)) result.then(undefined, () => undefined);
    return result;
  });
  const task = new Task<PromiseLike<SchemaVerdict>, SchemaVerdict>(field.form, {
    ...SCHEMA_TIMING,
    rank: field.form.plan.lastRank,
    params: () => (isPromise(started()) ? (started() as PromiseLike<SchemaVerdict>) : undefined),
    debounceMs: () => 0,
    run: (promise) => promise,
  });
  const verdict = (): SchemaVerdict | undefined | typeof FAILED =>
    isPromise(started()) ? task.current()?.value : (started() as SchemaVerdict);
  const result = (): SchemaResult | undefined | typeof FAILED => {
    const current = verdict();
    return current === FAILED ? current : current?.result;
  };
  return {
    ...taskWork(task, () => failureFaults(task.failure(), SCHEMA_TIMING)),
    retry: () => task.failure() && attempts.update((count) => count + 1),
    found: computed(
      () => {
        const current = result();
        return current === FAILED
          ? [engineFault('ruleFailed')]
          : stamp(field, validator, issueFindings(current?.issues));
      },
      { equal: sameFaults },
    ),
    respells: (inner) => (verdict() as SchemaVerdict | undefined)?.respelled?.(inner) ?? false,
    output() {
      const current = result();
      return current === FAILED || current?.issues ? undefined : current;
    },
  };
}

/** What an async validator is asked with, and how to ask. */
type Question = SourceParams & { readonly value?: unknown };

function taskCheck(field: FieldNode, validator: ValidatorPlan, timing: Timing): AsyncCheck {
  const question = computed(
    () => {
      if (field.form.unfinished.get() || field.isHidden() || field.exempt()) return PAUSED;
      if (field.blank() || !applies(field, validator) || !passesSyncRules(field)) return undefined;
      return attempt(field, validator.rule, () => questionOf(field, validator));
    },
    { equal: deepEqual },
  );
  const task = new Task<Question, readonly Fault[]>(field.form, {
    rank: field.form.plan.lastRank,
    timeoutMs: timing.timeoutMs,
    params() {
      const asked = question();
      return asked === FAILED ? undefined : asked;
    },
    debounceMs: () => timing.debounceMs,
    run: (asked, abortSignal, watch) => answer(field, validator, asked, abortSignal, watch),
  });
  return {
    ...taskWork(task, () => failureFaults(task.failure(), timing)),
    found: () => (question() === FAILED ? [engineFault('ruleFailed')] : (task.current()?.value ?? NONE)),
  };
}

function questionOf(field: FieldNode, { check, rule }: ValidatorPlan): Question | undefined | typeof FAILED {
  const value = field.role === 'value' ? field.draft() : field.seen();
  if (check.type === 'http') {
    const params = sourceParams(field, check.source);
    // The verdict is about the value even when the request leaves it out.
    return params === FAILED || !params ? params : { ...params, value: field.role === 'value' ? value : undefined };
  }
  const inputs = readPaths(field, rule, rule.dependsOn);
  if (check.type === 'builtIn') {
    const argument = argumentOf(field, check);
    return argument ? { value, inputs: [argument.value] } : undefined;
  }
  const { functions } = field.form;
  const entry = 'fn' in check ? functions.lookUp(check.fn) : undefined;
  if (check.type === 'httpNamed') {
    const request = functions.inContext(() => (entry as HttpValidator).request(new Context(field, rule), check.params));
    if (!request) return undefined;
    const {
      url,
      method = 'GET',
      body,
      headers,
    } = typeof request === 'string'
      ? { url: request, method: undefined, body: undefined, headers: undefined }
      : request;
    return { request: { url, method, headers, body: sendable(plainCopy(body)) }, inputs };
  }
  if (check.type !== 'named' || typeof entry === 'function') return { value, inputs };
  const params = functions.inContext(() => (entry as ResourceValidator).params(new Context(field, rule), check.params));
  return params === undefined ? undefined : { value: plainCopy(params), inputs };
}

async function answer(
  field: FieldNode,
  validator: ValidatorPlan,
  { request, value, inputs }: Question,
  abortSignal: AbortSignal,
  watch: (unchanged: () => boolean) => void,
): Promise<readonly Fault[]> {
  const { check, rule } = validator;
  const { functions } = field.form;
  const verdict = (result: unknown): readonly Fault[] =>
    stamp(
      field,
      validator,
      begin(field, rule, () => faultsFrom(result)),
    );
  const wait = (start: () => unknown): Promise<unknown> =>
    firstValue(begin(field, rule, start) as Eventual<unknown>, abortSignal);

  if (check.type === 'builtIn')
    return stamp(field, validator, findingsOf(await wait(() => check.definition.check(value, inputs[0]))));
  if (check.type === 'http' && request) {
    return ask(field, rule, request, abortSignal, (response) => {
      const valid = readReply(field, check.source.response, response);
      if (typeof valid !== 'boolean') throw new Error('The reply says neither yes nor no.');
      return stamp(field, validator, valid ? NONE : [{ params: {} }], { response });
    });
  }
  const context = new SnapshotContext(field, rule, abortSignal, watch);
  if (check.type === 'control') {
    const call = {
      owner: field,
      faults: [],
      snapshotOf: (other: FieldNode) => (other === field ? value : context.valueAt(other)),
    };
    return verdict(await wait(() => controlValidator(field, check)(new ControlView(field, call))));
  }
  if (check.type !== 'named' && check.type !== 'httpNamed') return NONE;
  const entry = functions.lookUp(check.fn) as ResourceValidator;
  if (typeof entry === 'function') return verdict(await wait(() => functions.call(check.fn, context, check.params)));

  const handle = (handler: 'onSuccess' | 'onError', outcome: unknown): readonly Fault[] =>
    verdict(begin(field, rule, () => functions.inContext(() => entry[handler]?.(outcome, context))));
  let reply: unknown;
  try {
    reply = await (request
      ? ask(field, rule, request, abortSignal, (json) => json)
      : fromResource(field, validator, entry, value, abortSignal));
  } catch (error) {
    // A handler of its own may turn a failure into a verdict. Without one, a failure is none.
    if (!entry.onError || abortSignal.aborted) throw error;
    return handle('onError', error);
  }
  return handle('onSuccess', reply);
}

/** Runs a validator's own resource for one question. */
function fromResource(
  field: FieldNode,
  { rule }: ValidatorPlan,
  entry: ResourceValidator,
  params: unknown,
  abortSignal: AbortSignal,
): Promise<unknown> {
  const { resources } = field.form;
  const { injector } = resources;
  const own = begin(field, rule, () => runInInjectionContext(injector, () => entry.factory(signal(params))));
  let watcher: { destroy(): void } | undefined;
  const settled = new Promise((resolve, reject) => {
    const look = (): void => {
      if (own.error()) reject(own.error());
      else if (!own.isLoading()) resolve(own.value());
    };
    watcher = effect(look, { injector, manualCleanup: true });
  });
  resources.wake();
  return firstValue(settled, abortSignal).finally(() => (watcher?.destroy(), own.destroy()));
}

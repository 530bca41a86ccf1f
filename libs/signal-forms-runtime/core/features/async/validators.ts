import { effect, runInInjectionContext, signal } from '@angular/core';
import type { CustomFnConfig, HttpValidator, Params, ResourceValidator } from '../../config/context';
import { firstValue } from '../../data/eventual';
import { plainCopy } from '../../data/plain-copy';
import { NONE, isRecord } from '../../data/values';
import { advice } from '../../data/wording';
import type { Compilation } from '../../kernel/compile/compilation';
import { functionRef } from '../../kernel/compile/function-ref';
import type { CheckStep, CompiledCheck, ValidatorEntry } from '../../kernel/compile/compile-feature';
import type { Check, FunctionRef, ValidatorPlan } from '../../kernel/compile/plan';
import { expressionRules } from '../../kernel/compile/rules';
import { stamp } from '../../kernel/tree/checks';
import type { CheckRunner } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { RawError } from '../../kernel/tree/raw-error';
import { FAILED, begin } from '../../kernel/tree/reading';
import { Context } from '../rules/context';
import { readPaths } from '../rules/read-path';
import { SnapshotContext } from '../rules/snapshot-context';
import { resultOf, valueToJudge, verdictOf, type Asking, type Question } from '../tasks/async-checks';
import { ResourceHost } from '../tasks/resource-host';
import { readReply } from './replies';
import { ask, sendable, sourceParams, type BuiltRequest, type SourceParams } from './requests';
import { compileResponse, compileSource, responseSite, type SourcePlan } from './sources';
import type { HttpRequest } from './transport';

declare module '../../kernel/compile/plan' {
  interface Checks {
    asyncNamed: { readonly fn: FunctionRef; readonly params: Params };
    httpNamed: { readonly fn: FunctionRef; readonly params: Params };
    http: { readonly source: SourcePlan };
  }
}

/** The function and the params of a validator that names one of the host's. */
export function namedCheck(
  compilation: Compilation,
  { config, place }: ValidatorEntry,
  table: keyof CustomFnConfig,
  name = config.functionName,
) {
  const params: Params = config.params ?? (isRecord(config.value) ? config.value : {});
  return { fn: functionRef(compilation, table, config.fn, name, `${place}.functionName`), params, marksInside: true };
}

export function compileAsyncValidator(compilation: Compilation, entry: ValidatorEntry, name?: string): CompiledCheck {
  return { check: { type: 'asyncNamed', ...namedCheck(compilation, entry, 'asyncValidators', name) }, waits: {} };
}

export const compileHttpValidator: CheckStep = (compilation, entry) => {
  const { config, place, rule: site } = entry;
  const { responseMapping: mapping } = config;
  const at = `${place}.responseMapping`;
  const params = mapping && (mapping.errorParams ?? config.errorParams);
  const mapped = () => ({
    waits: {},
    kind: mapping?.errorKind,
    errorParams: params && expressionRules(compilation, responseSite(site), params, `${at}.errorParams`),
  });
  if (!config.http)
    return { check: { type: 'httpNamed', ...namedCheck(compilation, entry, 'httpValidators') }, ...mapped() };
  if (!compilation.expect(isRecord(mapping), at, advice`{ validWhen, errorKind }`, mapping)) return undefined;
  const response = compileResponse(compilation, site, mapping?.validWhen, `${at}.validWhen`);
  const source = { ...compileSource(compilation, site, config, place), response };
  return { check: { type: 'http', source }, ...mapped() };
};

type Requested = Question & SourceParams;

export const HTTP_CHECK: CheckRunner<'http'> = {
  question(field, _validator, { source }) {
    const value = valueToJudge(field);
    const params = sourceParams(field, source);
    // The verdict is about the value even when the request leaves it out.
    return params === FAILED || !params ? params : { ...params, value: field.role === 'value' ? value : undefined };
  },
  answer: ({ field, validator, question, abortSignal }: Asking<Requested>, { source }) =>
    ask(field, validator.rule, question.request as BuiltRequest, abortSignal, (response) => {
      const valid = readReply(field, source.response, response);
      if (typeof valid !== 'boolean') throw new Error('The reply says neither yes nor no.');
      return stamp(field, validator, valid ? NONE : [{ params: {} }], { response });
    }),
};

export const HTTP_NAMED_CHECK: CheckRunner<'httpNamed'> = {
  question(field, { rule }, { fn, params }): Requested | undefined {
    const { functions } = field.tree;
    const inputs = readPaths(field, rule, rule.dependsOn);
    const request = functions.inContext(() =>
      (functions.lookUp(fn) as HttpValidator).request(new Context(field, rule).opened, params),
    );
    if (!request) return undefined;
    const {
      url,
      method = 'GET',
      body,
      headers,
    }: Partial<HttpRequest> & { url: string } = typeof request === 'string' ? { url: request } : request;
    return { request: { url, method, headers, body: sendable(plainCopy(body)) }, inputs };
  },
  answer: answerByName,
};

export const ASYNC_NAMED_CHECK: CheckRunner<'asyncNamed'> = {
  question(field, { rule }, check) {
    const { functions } = field.tree;
    const inputs = readPaths(field, rule, rule.dependsOn);
    const entry = functions.lookUp(check.fn);
    if (typeof entry === 'function') return { value: valueToJudge(field), inputs };
    const params = functions.inContext(() =>
      (entry as ResourceValidator).params(new Context(field, rule).opened, check.params),
    );
    return params === undefined ? undefined : { value: plainCopy(params), inputs };
  },
  answer: answerByName,
};

async function answerByName(
  asking: Asking<Requested>,
  check: Check<'asyncNamed' | 'httpNamed'>,
): Promise<readonly RawError[]> {
  const { field, validator, question, abortSignal, watch } = asking;
  const { rule } = validator;
  const { functions } = field.tree;
  const context = new SnapshotContext(field, rule, abortSignal, watch).opened;
  const entry = functions.lookUp(check.fn) as ResourceValidator;
  if (typeof entry === 'function')
    return verdictOf(asking, await resultOf(asking, () => functions.call(check.fn, context, check.params)));
  const handle = (handler: 'onSuccess' | 'onError', outcome: unknown): readonly RawError[] =>
    verdictOf(
      asking,
      begin(field, rule, () => functions.inContext(() => entry[handler]?.(outcome, context))),
    );
  let reply: unknown;
  try {
    reply = await (question.request
      ? ask(field, rule, question.request, abortSignal, (json) => json)
      : fromResource(field, validator, entry, question.value, abortSignal));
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
  const resources = field.tree.part(ResourceHost);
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

import { toDay } from '../../data/calendar-day';
import type { Eventual } from '../../data/eventual';
import { isEmpty, isList, isRecord, mapLeaves, own, toJson } from '../../data/values';
import type { Rule } from '../../kernel/compile/plan';
import { evaluateAll, type Locals } from '../../kernel/tree/evaluate';
import type { FieldNode } from '../../kernel/tree/field-node';
import { FAILED, attempt, begin, type Trace } from '../../kernel/tree/reading';
import { readDependencies } from '../rules/read-path';
import { SnapshotContext } from '../rules/snapshot-context';
import type { Watch } from '../tasks/task';
import { ForbiddenRequest, Http } from './http';
import { readReply } from './replies';
import { URL_HOLE, type RequestPlan, type SourcePlan } from './sources';
import type { HttpRequest } from './transport';

function asText(value: unknown): string {
  if (value instanceof Date) return toDay(value) ?? '';
  if (isList(value)) return value.map(asText).join();
  return isRecord(value) ? toJson(value) : String((value ?? '') as string);
}

/** Half of a surrogate pair would make `encodeURIComponent` throw. */
const encode = (value: unknown): string => encodeURIComponent(asText(value).replace(/[\p{Surrogate}]/gu, '\uFFFD'));

export function withQuery(url: string, query: Readonly<Record<string, unknown>>): string {
  const pairs = Object.entries(query).map(([name, value]) => `${encode(name)}=${encode(value)}`);
  const [address] = url.split('#');
  return pairs.length ? `${address}${address.includes('?') ? '&' : '?'}${pairs.join('&')}` : url;
}

/** JSON has no BigInt, so one goes as its digits. */
export const sendable = (body: unknown): unknown =>
  mapLeaves(body, (leaf) => (typeof leaf === 'bigint' ? String(leaf) : leaf));

/** A request that may be one which cannot be sent. */
export type BuiltRequest = HttpRequest & { readonly refusal?: string };

/** Fills in a request. While one of its `params` is empty there is none. */
export function buildRequest(
  field: FieldNode,
  plan: RequestPlan,
  trace?: Trace,
  locals?: Locals,
): BuiltRequest | undefined | typeof FAILED {
  const [params, query, body] = [plan.params, plan.query, plan.bodyRules].map((rules) =>
    evaluateAll(field, rules, trace, locals),
  );
  if (params === FAILED || query === FAILED || body === FAILED) return FAILED;
  if (Object.values(params).some(isEmpty)) return undefined;
  const path = plan.url.replace(URL_HOLE, (hole, name: string) =>
    own(params, name) === undefined ? hole : encode(params[name]),
  );
  const dotSegments = (url: string): number =>
    url
      .split('?')[0]
      .split('/')
      .filter((part) => /^\.\.?$/.test(part)).length;
  return {
    url: withQuery(path, query),
    method: plan.method,
    headers: plan.headers,
    body: plan.method === 'GET' ? undefined : isRecord(plan.body) ? sendable({ ...plan.body, ...body }) : plan.body,
    // No encoding keeps a browser from reading these as a step up the path.
    ...(dotSegments(path) > dotSegments(plan.url) && { refusal: '"." and ".." cannot be sent as part of a path.' }),
  };
}

export async function ask<T>(
  field: FieldNode,
  rule: Rule,
  request: BuiltRequest,
  abortSignal: AbortSignal,
  read: (reply: unknown) => T,
  cacheMs?: number,
): Promise<T> {
  if (request.refusal) throw new Error(request.refusal);
  try {
    return await field.tree.part(Http).ask(request, abortSignal, read, cacheMs);
  } catch (error) {
    if (error instanceof ForbiddenRequest) field.tree.reportRule(rule.place, error);
    throw error;
  }
}

/** What an async source is asked with: its request, and the values of its `dependsOn`. */
export interface SourceParams {
  readonly request?: BuiltRequest;
  readonly inputs: readonly unknown[];
}

export function sourceParams(
  field: FieldNode,
  source: SourcePlan,
  trace?: Trace,
): SourceParams | undefined | typeof FAILED {
  const { rule } = source;
  const inputs = attempt(field, rule, () => readDependencies(field, rule, true), trace);
  if (inputs === FAILED) return FAILED;
  if (!source.request) return source.fn && { inputs };
  const request = buildRequest(field, source.request, trace);
  return request === FAILED || !request ? request : { request, inputs };
}

export function runSource(
  field: FieldNode,
  source: SourcePlan,
  { request }: SourceParams,
  abortSignal: AbortSignal,
  watch: Watch,
): Eventual<unknown> {
  const { rule, fn } = source;
  if (request)
    return ask(
      field,
      rule,
      request,
      abortSignal,
      (reply) => readReply(field, source.response, reply, rule.deriving && field.plan.derivedBy.includes(rule)),
      source.cacheMs,
    );
  const context = new SnapshotContext(field, rule, abortSignal, watch);
  return begin(field, rule, () => fn && field.tree.functions.call(fn, context.opened));
}

import type { CustomFnConfig } from '../../config/context';
import type { AsyncOptions, AsyncRuleFn, HttpConfig } from '../../config/rules';
import { isRecord } from '../../data/values';
import { wording } from '../../data/wording';
import type { Compilation } from '../../kernel/compile/compilation';
import { functionRef } from '../../kernel/compile/function-ref';
import type { FunctionRef, Rule, Timing } from '../../kernel/compile/plan';
import { expressionRule, expressionRules, makeRule, type RuleSite } from '../../kernel/compile/rules';
import { suggest } from '../../kernel/compile/suggest';
import { addDependsOn } from '../rules/paths';
import { addParts } from '../rules/rings';
import { timingOf } from '../tasks/timing';

export interface RequestPlan {
  readonly url: string;
  readonly method: string;
  readonly headers: Readonly<Record<string, string>> | undefined;
  readonly params: Readonly<Record<string, Rule>>;
  readonly query: Readonly<Record<string, Rule>>;
  readonly body: unknown;
  readonly bodyRules: Readonly<Record<string, Rule>>;
}

/** A rule over a reply. */
export interface ResponsePlan {
  readonly rule: Rule;
  /** It says by `?.` or `??` that a key may be missing. */
  readonly isTolerant: boolean;
}

/** A request or an async function. `rule` holds its place and its `dependsOn`. @shownAs nothing */
export interface SourcePlan extends Timing {
  readonly rule: Rule;
  readonly request?: RequestPlan;
  readonly response?: ResponsePlan;
  readonly fn?: FunctionRef;
  readonly cacheMs?: number;
}

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** A `:name` hole in a URL. A port has digits, and so is none. */
export const URL_HOLE = /:([A-Za-z_]\w*)/g;

export function compileRequest(
  compilation: Compilation,
  site: RuleSite,
  http: HttpConfig | undefined,
  place: string,
  defaultMethod = 'GET',
): RequestPlan | undefined {
  if (!compilation.expect(isRecord(http), place, 'a request', http) || !http) return undefined;
  if (!compilation.expect(typeof http.url === 'string', `${place}.url`, 'a URL', http.url)) return undefined;
  const method = typeof http.method === 'string' ? http.method.toUpperCase() : (http.method ?? defaultMethod);
  compilation.expect(METHODS.includes(method), `${place}.method`, METHODS.join(', '), method);
  const params = expressionRules(compilation, site, http.params, `${place}.params`);
  const holes = [...http.url.matchAll(URL_HOLE)].map(([, name]) => name);
  for (const name of Object.keys(params)) {
    if (holes.includes(name)) continue;
    const message = wording`the URL has no ":${name}".${suggest(compilation, name, () => holes)}`;
    compilation.report('unknown-path', `${place}.params.${name}`, message, true);
  }
  const evaluated = http.evaluateBodyExpressions && isRecord(http.body) ? Object.entries(http.body) : [];
  return {
    url: http.url,
    method,
    headers: http.headers && compilation.record(http.headers, `${place}.headers`),
    params,
    query: expressionRules(compilation, site, http.queryParams, `${place}.queryParams`),
    body: http.body,
    bodyRules: expressionRules(
      compilation,
      site,
      Object.fromEntries(evaluated.filter(([, source]) => typeof source === 'string')),
      `${place}.body`,
    ),
  };
}

export function rulesOfRequest(request: RequestPlan | undefined): Rule[] {
  return request ? [request.params, request.query, request.bodyRules].flatMap((rules) => Object.values(rules)) : [];
}

export function responseSite(site: RuleSite): RuleSite {
  return { ...site, locals: ['response'] };
}

export function compileResponse(
  compilation: Compilation,
  site: RuleSite,
  source: unknown,
  place: string,
): ResponsePlan {
  const rule = expressionRule(compilation, responseSite(site), source, place);
  // ng-forge's configs have no `??`, and say so less.
  return {
    rule,
    isTolerant: compilation.options.strict === false || (typeof source === 'string' && /\?[.?]/.test(source)),
  };
}

interface SourceConfig extends AsyncOptions {
  readonly http?: HttpConfig;
  readonly responseExpression?: string;
  readonly asyncFunctionName?: string;
  readonly asyncFn?: AsyncRuleFn;
}

/** An HTTP request, or with `table` an async function. */
export function compileSource(
  compilation: Compilation,
  site: RuleSite,
  config: SourceConfig,
  place: string,
  table?: keyof CustomFnConfig,
): SourcePlan {
  const rule = makeRule(compilation, site, place);
  addDependsOn(compilation, rule, config.dependsOn, `${place}.dependsOn`);
  const source = { ...timingOf(compilation, config, place), rule };
  if (table) {
    return {
      ...source,
      fn: functionRef(compilation, table, config.asyncFn, config.asyncFunctionName, `${place}.asyncFunctionName`),
    };
  }
  const request = compileRequest(compilation, site, config.http, `${place}.http`);
  addParts(rule, rulesOfRequest(request));
  const response = config.responseExpression;
  return {
    ...source,
    request,
    response:
      response === undefined ? undefined : compileResponse(compilation, site, response, `${place}.responseExpression`),
  };
}

import type { CustomFnConfig } from '../config/context';
import type { ItemSource, OptionsFrom, UploadConfig } from '../config/field-config';
import type { AsyncOptions, AsyncRuleFn, HttpConfig } from '../config/rules';
import { isRecord, splitPath } from '../data/values';
import type { Compilation } from './compilation';
import type { FieldPlan, ItemSourcePlan, OptionsPlan, RequestPlan, Rule, SourcePlan, Timing, UploadPlan } from './plan';
import {
  addDependsOn,
  expressionFormula,
  expressionRule,
  expressionRules,
  makeRule,
  siteOf,
  type RuleSite,
} from './rules';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** A `:name` hole in a URL. A port has digits, and so is none. */
export const URL_HOLE = /:([A-Za-z_]\w*)/g;

export const DEFAULT_TIMING: Timing = { debounceMs: 300, timeoutMs: 30_000, blocks: true };

export function timingOf(
  compilation: Compilation,
  config: AsyncOptions,
  place: string,
  debounceMs = DEFAULT_TIMING.debounceMs,
): Timing {
  return {
    debounceMs: compilation.duration(config.debounceMs, `${place}.debounceMs`, debounceMs),
    timeoutMs: compilation.duration(config.timeoutMs, `${place}.timeoutMs`, DEFAULT_TIMING.timeoutMs),
    blocks: config.onFailure !== 'pass',
  };
}

function compileRequest(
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
    const message = `the URL has no ":${name}".${compilation.suggest(name, () => holes)}`;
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
      fn: compilation.functionRef(table, config.asyncFn, config.asyncFunctionName, `${place}.asyncFunctionName`),
    };
  }
  const response = config.responseExpression;
  return {
    ...source,
    request: compileRequest(compilation, site, config.http, `${place}.http`),
    response:
      response === undefined
        ? undefined
        : expressionRule(compilation, responseSite(site), response, `${place}.responseExpression`),
  };
}

function compileItemSource(
  compilation: Compilation,
  site: RuleSite,
  config: ItemSource,
  place: string,
): ItemSourcePlan {
  const given = [config.name ?? config.fn, config.http, config.expression].filter((source) => source !== undefined);
  if (given.length !== 1) compilation.report('shape', place, 'give exactly one of "name", "http" and "expression".');
  const rule = makeRule(compilation, site, place);
  if (config.expression !== undefined) {
    rule.formula = expressionFormula(compilation, rule, config.expression, `${place}.expression`);
  }
  const named = config.name !== undefined || config.fn;
  const items = config.items ?? '';
  return {
    rule,
    request: config.http && compileRequest(compilation, site, config.http, `${place}.http`),
    fn: named ? compilation.functionRef('optionSources', config.fn, config.name, `${place}.name`) : undefined,
    params: expressionRules(compilation, site, config.params, `${place}.params`),
    items: splitPath(compilation.expect(typeof items === 'string', `${place}.items`, 'a path', items) ? items : ''),
  };
}

export function compileOptionsFrom(
  compilation: Compilation,
  owner: FieldPlan,
  config: OptionsFrom,
  place: string,
): OptionsPlan {
  const locals = [
    ...(config.search ? ['search'] : []),
    ...(config.pageSize ? ['page', 'pageSize', 'offset', 'cursor'] : []),
  ];
  const { pageSize, resolve, filter, slice } = config;
  compilation.expect(
    pageSize === undefined || (Number.isInteger(pageSize) && pageSize > 0),
    `${place}.pageSize`,
    'a count',
    pageSize,
  );
  compilation.list(slice, `${place}.slice`).forEach((end, index) => {
    compilation.expect(typeof (end ?? 0) === 'number', `${place}.slice[${index}]`, 'a number', end);
  });
  for (const key of ['label', 'description', 'group', 'total', 'nextCursor', 'value'] as const) {
    const paths = key === 'value' && Array.isArray(config.value) ? config.value : [config[key] ?? ''];
    for (const path of paths) compilation.expect(typeof path === 'string', `${place}.${key}`, 'a path', path);
  }
  return {
    ...timingOf(compilation, config, place),
    config,
    source: compileItemSource(compilation, siteOf(owner, { locals }), config, place),
    resolve: resolve
      ? compileItemSource(
          compilation,
          siteOf(owner, { locals: ['values'] }),
          { items: config.items, ...resolve },
          `${place}.resolve`,
        )
      : undefined,
    filter:
      filter === undefined
        ? undefined
        : expressionRule(compilation, siteOf(owner, { locals: ['option'] }), filter, `${place}.filter`),
  };
}

export function compileUpload(
  compilation: Compilation,
  owner: FieldPlan,
  config: UploadConfig,
  place: string,
): UploadPlan {
  const site = siteOf(owner);
  const named = config.name !== undefined;
  return {
    request: named ? undefined : compileRequest(compilation, site, config.http, `${place}.http`, 'POST'),
    fn: named ? compilation.functionRef('uploaders', undefined, config.name, `${place}.name`) : undefined,
    response: config.valueExpression
      ? expressionRule(compilation, responseSite(site), config.valueExpression, `${place}.valueExpression`)
      : undefined,
    timeoutMs: timingOf(compilation, config, place).timeoutMs,
  };
}

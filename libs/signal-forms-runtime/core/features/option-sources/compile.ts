import { isList, splitPath } from '../../data/values';
import { wording } from '../../data/wording';
import type { Compilation } from '../../kernel/compile/compilation';
import { functionRef } from '../../kernel/compile/function-ref';
import type { FieldPlan, FunctionRef, Rule, Timing } from '../../kernel/compile/plan';
import {
  expressionFormula,
  expressionRule,
  expressionRules,
  makeRule,
  siteOf,
  type RuleSite,
} from '../../kernel/compile/rules';
import { compileRequest, type RequestPlan } from '../async/sources';
import type { ListSourcePlan } from '../choices/list-source';
import { timingOf } from '../tasks/timing';
import type { ItemSource, OptionsFrom } from './keys';

/** @shownAs nothing */
export interface ItemSourcePlan {
  readonly rule: Rule;
  readonly request?: RequestPlan;
  readonly fn?: FunctionRef;
  readonly params: Readonly<Record<string, Rule>>;
  readonly items: readonly string[];
}

/** @shownAs nothing */
export interface OptionsPlan extends Timing, ListSourcePlan {
  readonly config: OptionsFrom;
  readonly source: ItemSourcePlan;
  readonly resolve: ItemSourcePlan | undefined;
}

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    options?: OptionsPlan;
  }
}

function compileItemSource(
  compilation: Compilation,
  site: RuleSite,
  config: ItemSource,
  place: string,
): ItemSourcePlan {
  const given = [config.name ?? config.fn, config.http, config.expression].filter((source) => source !== undefined);
  if (given.length !== 1)
    compilation.report('shape', place, wording`give exactly one of "name", "http" and "expression".`);
  const rule = makeRule(compilation, site, place);
  if (config.expression !== undefined) {
    rule.formula = expressionFormula(compilation, rule, config.expression, `${place}.expression`);
    rule.sharesResult = true;
  }
  const named = config.name !== undefined || config.fn;
  const items = config.items ?? '';
  return {
    rule,
    request: config.http && compileRequest(compilation, site, config.http, `${place}.http`),
    fn: named ? functionRef(compilation, 'optionSources', config.fn, config.name, `${place}.name`) : undefined,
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
    const paths = key === 'value' && isList(config.value) ? config.value : [config[key] ?? ''];
    for (const path of paths) compilation.expect(typeof path === 'string', `${place}.${key}`, 'a path', path);
  }
  return {
    ...timingOf(compilation, config, place),
    config,
    comesFirst: config.position === 'before',
    searches: !!config.search,
    picksFirst: !!config.autoSelectFirst,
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

import type { OptionsQuery } from '../../config/context';
import { firstValue, isSubscribable } from '../../data/eventual';
import { plainCopy } from '../../data/plain-copy';
import { contentKey, isEmpty, isList, own, splitPath, valueAt } from '../../data/values';
import { evaluate, evaluateAll } from '../../kernel/tree/evaluate';
import type { FieldNode } from '../../kernel/tree/field-node';
import { FAILED, RuleFailure, begin } from '../../kernel/tree/reading';
import { Http } from '../async/http';
import { ask, buildRequest, withQuery, type BuiltRequest } from '../async/requests';
import { rulesOfRequest } from '../async/sources';
import { SnapshotContext } from '../rules/snapshot-context';
import type { ItemSourcePlan } from './compile';
import type { OptionsFrom } from './keys';

/** Most paths are one key, and this runs for every item of every list. */
export const valueIn = (item: unknown, path: string): unknown => own(item, path) ?? valueAt(item, splitPath(path));

export function valueOfItem({ value }: OptionsFrom, item: unknown): unknown {
  if (value === undefined) return item;
  if (typeof value === 'string') return valueIn(item, value);
  return Object.fromEntries(value.map((path) => [splitPath(path).at(-1), valueIn(item, path)]));
}

/** What a source is asked with. */
interface ItemsQuestion {
  readonly request?: BuiltRequest;
  readonly params: Readonly<Record<string, unknown>>;
}

/** A source with an empty param asks nothing. */
export function itemsQuestion(
  field: FieldNode,
  source: ItemSourcePlan,
  query: OptionsQuery,
): ItemsQuestion | undefined | typeof FAILED {
  const locals = query as Record<string, unknown>;
  const params = evaluateAll(field, source.params, undefined, locals);
  if (params === FAILED) return FAILED;
  if (
    Object.entries(params).some(
      ([name, value]) =>
        isEmpty(value) && !source.params[name].paths.some(([first]) => source.rule.locals.includes(first)),
    )
  )
    return undefined;
  if (!source.request) return { params };
  const request = buildRequest(field, source.request, undefined, locals);
  if (!request || request === FAILED) return request;

  // What the config does not place itself goes into the query under its own name.
  const placed = rulesOfRequest(source.request).flatMap((rule) => rule.paths.map(([name]) => name));
  const placesPaging = placed.some((name) => /^(page|offset|cursor)$/.test(name));
  const unplaced = Object.entries(query).filter(
    ([name, value]) =>
      !isEmpty(value) && !placed.includes(name) && (name === 'search' || name === 'values' || !placesPaging),
  );
  return { request: { ...request, url: withQuery(request.url, Object.fromEntries(unplaced)) }, params };
}

/** Asks a source, and gives its answer with the list in it. Anything but a list of usable items is a failure. */
export async function askItems(
  field: FieldNode,
  source: ItemSourcePlan,
  query: OptionsQuery,
  abortSignal: AbortSignal,
  watch: (unchanged: () => boolean) => void,
): Promise<{ readonly reply: unknown; readonly items: readonly unknown[] }> {
  const { tree, plan } = field;
  const { rule, fn } = source;
  const read = (reply: unknown): { reply: unknown; items: readonly unknown[] } => {
    const items = isList(reply) ? reply : valueAt(reply, source.items);
    if (isList(items) && items.every((item) => valueOfItem(plan.options?.config ?? {}, item) !== undefined))
      return { reply, items };
    throw new Error('The reply holds no list of options.');
  };
  const question = itemsQuestion(field, source, query);
  if (!question || question === FAILED) throw new RuleFailure();
  if (question.request) return ask(field, rule, question.request, abortSignal, read);
  if (!fn) return read(evaluate(field, rule, undefined, query as Record<string, unknown>));
  const found = tree.functions.lookUp(fn);
  if (!found) return read([]);

  const call = (signal: AbortSignal): Promise<unknown> => {
    const context = Object.assign(new SnapshotContext(field, rule, signal, watch), query, { params: question.params });
    return firstValue(
      isSubscribable(found) ? found : begin(field, rule, () => tree.functions.call(fn, context)),
      signal,
    );
  };
  // With `params` the config has said all that the answer depends on, so rows that agree on them can share it.
  const shareable = Object.keys(question.params).length > 0 || !!query.values;
  const key = contentKey([rule.place, question.params, query]);
  return read(plainCopy(await (shareable ? tree.part(Http).share(key, abortSignal, call) : call(abortSignal))));
}

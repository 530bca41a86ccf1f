import type { Signal } from '@angular/core';
import type { OptionsQuery } from '../../config/context';
import type { Choices, Option } from '../../config/field';
import { NONE, contentKey, deepEqual, isEmpty, splitPath, valueAt } from '../../data/values';
import { Cell } from '../../kernel/signals/cell';
import { memo } from '../../kernel/signals/graph';
import type { Reaction } from '../../kernel/signals/transactions';
import type { Work } from '../../kernel/tree/ports';
import { engineError, type RawError } from '../../kernel/tree/raw-error';
import { FAILED } from '../../kernel/tree/reading';
import type { ValueNode } from '../../kernel/tree/value-node';
import { Http } from '../async/http';
import type { RemoteList } from '../choices/list-source';
import { PAUSED, Task } from '../tasks/task';
import { failureErrors } from '../tasks/task-work';
import type { ItemSourcePlan, OptionsPlan } from './compile';
import { askItems, itemsQuestion, valueOfItem } from './option-items';

/** The values that the rows of a form are about to have resolved together. */
class Batches {
  readonly open = new Map<string, { readonly id: string; readonly values: Map<string, unknown> }>();
}

/** `base` is all that a list depends on besides search and paging. */
interface Wanted {
  readonly base: unknown;
  readonly query: OptionsQuery;
}

interface Loaded extends Wanted {
  readonly items: readonly unknown[];
  /** How to ask for the next page, if there is one. */
  readonly next: OptionsQuery | undefined;
  readonly isAll: boolean;
}

/** What is known of the chosen values, so that it outlasts a search. @shownAs nothing */
interface Known {
  readonly base: unknown;
  readonly items: readonly unknown[];
  /** The values that `resolve` was asked for. */
  readonly asked: readonly unknown[];
}

/** A name that was entered before the source had answered for it. */
interface LookUp {
  readonly name: string;
  found(options?: readonly Option[]): void;
}

/** The options of a source that has to be asked. */
export class RemoteOptions implements Work, RemoteList {
  readonly base: Signal<unknown>;
  private readonly loaded = new Cell<Loaded | undefined>(undefined);
  private readonly more = new Cell<Wanted | undefined>(undefined);
  private readonly known = new Cell<Known>({ base: undefined, items: NONE, asked: NONE });
  /** They are searched for in turn, ahead of the search text. */
  private readonly lookUps = new Cell<readonly LookUp[]>(NONE);
  private serving: Reaction | undefined;
  private readonly listing: Task<Wanted, Awaited<ReturnType<typeof askItems>>>;
  private readonly resolving: Task<Wanted, readonly unknown[]> | undefined;

  constructor(
    private readonly field: ValueNode,
    private readonly plan: OptionsPlan,
  ) {
    const { tree } = field;
    const { config, resolve, timeoutMs } = plan;
    const rank = tree.plan.lastRank;
    this.base = memo(() => itemsQuestion(field, plan.source, this.firstPage('*')), deepEqual);
    this.listing = new Task(tree, {
      rank,
      timeoutMs,
      params: () => (field.isHidden() && field.excluded() ? PAUSED : this.wanted()),
      debounceMs: ({ base, query }, previous) =>
        !deepEqual(base, previous?.base)
          ? plan.debounceMs
          : query.search === previous?.query.search
            ? 0
            : (config.search?.debounceMs ?? 300),
      run: ({ query }, abortSignal, watch) => askItems(field, plan.source, query, abortSignal, watch),
      answered: ({ params, value }) => value && this.take(params, value.reply, value.items),
    });
    this.resolving =
      resolve &&
      new Task(tree, {
        rank,
        timeoutMs,
        params: () => (field.isHidden() ? PAUSED : this.missing()),
        debounceMs: () => 0,
        run: ({ query }, abortSignal) => this.resolve(resolve, query.values ?? NONE, abortSignal),
        answered: ({ params, value }) => value && this.learn(value, params.query.values),
      });
  }

  private firstPage(search: string): OptionsQuery {
    const { config } = this.plan;
    return {
      ...(config.search && { search }),
      ...(config.pageSize && { page: 1, pageSize: config.pageSize, offset: 0 }),
    };
  }

  private wanted(): Wanted | undefined {
    const base = this.base();
    const { search: searching } = this.plan.config;
    const search = searching ? (this.lookUps.get()[0]?.name ?? this.field.choices.searchText()).trim() : '';
    if (!base || base === FAILED || search.length < (searching?.minLength ?? 0)) return undefined;
    const query = this.firstPage(search);
    const more = this.more.get();
    return more && deepEqual(more.base, base) && more.query.search === query.search ? more : { base, query };
  }

  private take({ base, query }: Wanted, reply: unknown, page: readonly unknown[]): void {
    const { pageSize, total, nextCursor, search, resolve } = this.plan.config;
    const items = query.offset ? [...(this.loaded.peek()?.items.slice(0, query.offset) ?? NONE), ...page] : page;
    const [count, cursor] = [total, nextCursor].map((path) =>
      path === undefined ? undefined : valueAt(reply, splitPath(path)),
    );
    const hasMore =
      page.length > 0 &&
      (nextCursor
        ? !isEmpty(cursor)
        : typeof count === 'number'
          ? items.length < count
          : page.length >= (pageSize ?? 0));
    const next =
      pageSize && hasMore ? { ...query, page: (query.page ?? 1) + 1, offset: items.length, cursor } : undefined;
    // The chosen items are noted before the page that holds them is replaced.
    this.remember();
    // A source that searches may answer with its best few, and then only `resolve` can say that a choice is none.
    const isAll =
      !next &&
      !query.search &&
      (typeof count === 'number' ? !(resolve && hasMore) : !!pageSize || !(search && resolve));
    this.loaded.set({ base, query, items, next, isAll });
    if (!query.offset) this.more.set(undefined);
  }

  /** What is loaded, if it is for the present params. */
  private current(): Loaded | undefined {
    const loaded = this.loaded.get();
    return loaded && deepEqual(loaded.base, this.base()) ? loaded : undefined;
  }

  items(): readonly unknown[] {
    return (this.wanted() && this.current()?.items) ?? NONE;
  }

  /** Whether every option is loaded. */
  complete(): boolean {
    const loaded = this.wanted() && this.current();
    return !this.base() || !!loaded?.isAll;
  }

  status(): ReturnType<Choices['status']> {
    if (this.base() === FAILED || this.listing.failure()) return 'failed';
    return this.listing.pending() ? 'loading' : this.wanted() ? 'ready' : 'idle';
  }

  hasMore(): boolean {
    const loaded = this.current();
    return !!loaded?.next && loaded.query.search === this.wanted()?.query.search;
  }

  loadMore(): void {
    const loaded = this.current();
    if (this.listing.failure()) this.listing.retry();
    else if (loaded?.next && this.hasMore()) this.more.set({ base: loaded.base, query: loaded.next });
  }

  lookUp(name: string, found: LookUp['found']): void {
    const { tree, type, choices } = this.field;
    this.lookUps.set([...this.lookUps.peek(), { name, found }]);
    // A name waits for a failed search to be tried again, unless it is a chip, which is right as it is.
    const isOver = (): boolean => this.status() !== 'loading' && (this.status() !== 'failed' || type === 'chips');
    this.serving ??= tree.transactions.react(
      tree.plan.lastRank,
      () => [this.lookUps.get(), isOver()],
      () => this.lookUps.peek().length && isOver() && this.endLookUps(1, choices.all()),
    );
  }

  private endLookUps(count = Infinity, options?: readonly Option[]): void {
    const all = this.lookUps.peek();
    for (const { found } of all.slice(0, count)) this.field.tree.transactions.after(() => found(options));
    if (all.length) this.lookUps.set(all.slice(count));
  }

  /** Among several choices, the next name may be typed while the last is looked up. */
  searched(): void {
    if (!this.field.choices.isMultiple() || this.listing.failure()) this.endLookUps();
  }

  written(how: string): void {
    if (!this.field.choices.isMultiple() || how !== 'edit') this.endLookUps();
  }

  private itemAmong(items: readonly unknown[], value: unknown): unknown {
    return items.find((item) => this.field.choices.same(valueOfItem(this.plan.config, item), value));
  }

  knownItem(value: unknown): unknown {
    return this.itemAmong(this.known.get().items, value);
  }

  /** Notes the items of the chosen values that are loaded now. */
  remember(): void {
    const loaded = this.current();
    if (loaded) this.learn(loaded.items);
  }

  private learn(found: readonly unknown[], asked: readonly unknown[] = NONE): void {
    const before = this.known.peek();
    const base = this.base();
    const same = deepEqual(before.base, base);
    const items = this.field.choices
      .values()
      .map((value) => this.itemAmong(found, value) ?? (same ? this.itemAmong(before.items, value) : undefined))
      .filter((item) => item !== undefined);
    const known = {
      base,
      items,
      asked: same ? [...before.asked.filter((value) => !this.itemAmong(before.items, value)), ...asked] : asked,
    };
    if (!deepEqual(known, before)) this.known.set(known);
  }

  /** For a value that is on no loaded page: whether it is an option, or `undefined` while that is not known. */
  includes(value: unknown): boolean | undefined {
    if (this.complete()) return false;
    const { base, items, asked } = this.known.get();
    if (!deepEqual(base, this.base())) return undefined;
    const item = this.itemAmong(items, value);
    if (item !== undefined) return this.field.choices.passesFilter(item);
    return asked.some((other) => this.field.choices.same(other, value)) ? false : undefined;
  }

  private missing(): Wanted | undefined {
    const base = this.base();
    // The first page may well hold the choice.
    if (!base || base === FAILED || (this.wanted() && !this.current())) return undefined;
    const { choices } = this.field;
    const values = choices.values().filter((value) => choices.includes(value) === undefined);
    return values.length ? { base, query: { values } } : undefined;
  }

  /** Rows that miss a label at the same moment make one request between them. */
  private async resolve(
    source: ItemSourcePlan,
    values: readonly unknown[],
    abortSignal: AbortSignal,
  ): Promise<readonly unknown[]> {
    const { field } = this;
    const { clock } = field.tree;
    const batches = field.tree.part(Batches).open;
    const key = contentKey([source.rule.place, itemsQuestion(field, source, { values: ['*'] })]);
    const batch = batches.get(key) ?? { id: `${key}${field.tree.nextId++}`, values: new Map() };
    batches.set(key, batch);
    for (const value of values) batch.values.set(contentKey(value), value);
    const send = async (shared: AbortSignal): Promise<unknown> => {
      await new Promise<void>((resolve) => {
        const cancel = clock.after(0, resolve);
        shared.addEventListener('abort', () => (cancel(), batches.get(key) === batch && batches.delete(key)));
      });
      batches.delete(key);
      return (await askItems(field, source, { values: [...batch.values.values()] }, shared, () => undefined)).items;
    };
    return (await field.tree.part(Http).share(batch.id, abortSignal, send)) as readonly unknown[];
  }

  /** Only a choice can be wrong, so only a field that has one, or is about to, has to wait. */
  private matters(): boolean {
    return !!this.plan.config.autoSelectFirst || this.field.choices.values().length > 0;
  }

  /** Whether the field has to have the list's answer. */
  private needsList(): boolean {
    return this.lookUps.get().length > 0 || (!this.current() && this.matters());
  }

  pending(): boolean {
    return (this.listing.pending() && this.needsList()) || !!this.resolving?.pending();
  }

  rawErrors(): readonly RawError[] {
    if (this.base() === FAILED) return this.field.skipsValidation() ? NONE : [engineError('ruleFailed')];
    const failure = (this.needsList() && this.listing.failure()) || this.resolving?.failure();
    return failure && !this.field.skipsValidation() ? failureErrors(failure, this.plan) : NONE;
  }

  retry(): void {
    this.listing.retry();
    this.resolving?.retry();
  }

  /** A load keeps a list that is still the right one. */
  restart(): void {
    this.field.choices.searchText.set('');
    this.endLookUps();
    this.retry();
  }

  stop(): void {
    this.endLookUps();
    this.serving?.stop();
    this.listing.stop();
    this.resolving?.stop();
  }
}

import { signal, type Signal, type WritableSignal } from '@angular/core';
import type { Choices, Option } from '../../config/field';
import { oncePerPair } from '../../data/once-per-pair';
import { textOf } from '../../data/text-of';
import { NONE, contentKey, deepEqual, isRecord, splitPath, toList, valueAt } from '../../data/values';
import { memo } from '../../kernel/signals/graph';
import { holds } from '../../kernel/tree/evaluate';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { ValueNode } from '../../kernel/tree/value-node';
import type { ListSource, RemoteList } from './list-source';
import { indexOf, staticOptions } from './static-options';

declare module '../../kernel/tree/ports' {
  interface FieldChoices extends Omit<ChoiceList, keyof Choices | 'offered' | 'selected'> {
    readonly searchText: WritableSignal<string>;
  }
}

/** Letters that Unicode does not take apart, each before what is typed for it. */
const TYPED_AS = "łl øo đd ðd ħh ŧt ıi əe ßss æae œoe þth ςσ ’'";

const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}]/gu, '')
    .replace(/[łøđðħŧıəßæœþς’]/g, (letter) => TYPED_AS.split(letter)[1].split(' ')[0]);

const joined = /* @__PURE__ */ oncePerPair((a: readonly Option[], b: readonly Option[]) => [...a, ...b]);

/** A field's options: the static ones and those of its source, and which of them are chosen. */
export class ChoiceList implements Choices {
  readonly searchText = signal('');

  constructor(protected readonly field: FieldNode) {}

  private get source(): ListSource | undefined {
    return this.field.plan.listSource && this.field.tree.use('listSource')(this.field);
  }

  private get remote(): RemoteList | undefined {
    return this.field.live.get()?.remote;
  }

  private readonly fixed = memo(() => staticOptions(this.field));

  private readonly sourced = memo(() => (this.field.tree.revision.get(), this.source?.options() ?? NONE));

  readonly all: Signal<readonly Option[]> = memo(() => {
    const [fixed, sourced] = [this.fixed(), this.sourced()];
    if (!sourced.length) return fixed;
    return this.field.plan.listSource?.comesFirst ? joined(sourced, fixed) : joined(fixed, sourced);
  });

  private readonly folded = memo(() => this.all().map(({ label }) => fold(label)));

  readonly offered: Signal<readonly Option[]> = memo(() => {
    const wanted = fold(this.searchText().trim());
    if (!wanted) return this.all();
    const searched = new Set(this.remote && this.field.plan.listSource?.searches ? this.sourced() : NONE);
    const labels = this.folded();
    return this.all().filter((option, index) => searched.has(option) || labels[index].includes(wanted));
  });

  readonly chosen: Signal<readonly Option[]> = memo(() => {
    const shown = this.field.shownValue();
    // An option such as "Nobody" gives a name to no choice.
    const values = shown === null && this.listed(null)?.label ? [null] : this.valuesOf(shown);
    return values.map((value) => this.find(value) ?? { value, label: this.standInLabel(value), item: undefined });
  }, deepEqual);

  readonly retired: Signal<readonly Option[]> = memo(() => {
    // Chips are typed, and a source that waits for its params has said nothing yet.
    if (this.field.type === 'chips' || (this.remote && !this.remote.base()) || this.awaitsDerived()) return NONE;
    return this.chosen().filter(({ value }) => this.includes(value) === false);
  }, deepEqual);

  readonly selected: Signal<unknown> = memo(() => {
    const items = this.values().map((value) => this.find(value)?.item ?? (isRecord(value) ? value : null));
    return this.isMultiple() ? items : (items[0] ?? null);
  }, deepEqual);

  readonly status = memo(() => this.remote?.status() ?? 'ready');
  readonly hasMore = memo(() => !!this.remote?.hasMore());

  isMultiple(): boolean {
    return this.field.plan.kind?.name === 'list';
  }

  private valuesOf(value: unknown): readonly unknown[] {
    return this.isMultiple()
      ? toList(value)
      : value === null || value === undefined || (value === '' && !this.listed(''))
        ? NONE
        : [value];
  }

  private awaitsDerived(): boolean {
    return !!this.field.plan.derivesOptions && this.field.pending();
  }

  private stored(): readonly unknown[] {
    return toList((this.field as ValueNode).baseValue);
  }

  /** What to call a value that has no option. An id means nothing to a person, but a chip that they typed does. */
  private standInLabel(value: unknown): string {
    const { field } = this;
    const isTyped = field.type === 'chips' && typeof value === 'string' && !this.stored().includes(value);
    const awaited =
      !isTyped && (this.remote?.pending() || this.awaitsDerived()) ? field.tree.translate('ui.loading') : undefined;
    return textOf(isRecord(value) ? (value['label'] ?? value['name'] ?? awaited) : (awaited ?? value));
  }

  arrange(values: readonly unknown[]): unknown[] {
    const place = (list: readonly unknown[], value: unknown): number =>
      list.findIndex((each) => this.same(each, value));
    const result = toList(this.field.shownValue()).filter((value) => place(values, value) >= 0);
    // Ticks have no order but that of the options. What is found by typing goes where it was typed, at the end.
    const ticked = /select|checkbox/.test(this.field.type) ? this.all().map(({ value }) => value) : NONE;
    for (const value of values.filter((each) => place(result, each) < 0)) {
      const orders = [this.stored(), ticked].map((order) => [order, place(order, value)] as const);
      const next = result.findIndex((other) => {
        const [order, at] = orders.find(([order, at]) => at >= 0 && place(order, other) >= 0) ?? [NONE, 0];
        return place(order, other) > at;
      });
      result.splice(next < 0 ? result.length : next, 0, value);
    }
    return result;
  }

  /** What is chosen, as a list. */
  values(): readonly unknown[] {
    return this.valuesOf(this.field.draft());
  }

  listed(value: unknown): Option | undefined {
    const compare = this.field.plan.compareBy;
    const all = this.all();
    if (typeof compare === 'function' || (compare && typeof value === 'object') || all.length < 16)
      return all.find((option) => this.same(option.value, value));
    return indexOf(all).get(contentKey(value));
  }

  find(value: unknown): Option | undefined {
    const listed = this.listed(value);
    const item = listed ? undefined : this.remote?.knownItem(value);
    return item === undefined ? listed : this.source?.optionOf(item);
  }

  /** Whether the item of a choice is still on its way. */
  unresolved(): boolean {
    return !!this.remote?.pending() && this.values().some((value) => !this.find(value));
  }

  /** Whether a value is among the options, or `undefined` while that is not known. */
  includes(value: unknown): boolean | undefined {
    return this.listed(value) ? true : this.remote ? this.remote.includes(value) : false;
  }

  passesFilter(option: unknown): boolean {
    const filter = this.field.plan.listSource?.filter;
    return !filter || holds(this.field, filter, undefined, { option });
  }

  same(a: unknown, b: unknown): boolean {
    if (a === b) return true;
    if (a === null || b === null || a === undefined || b === undefined) return false;
    const compare = this.field.plan.compareBy;
    if (typeof compare === 'function') {
      try {
        return !!compare(a, b);
      } catch (error) {
        this.field.tree.reportRule(`${this.field.plan.place}.compareBy`, error);
        return false;
      }
    }
    if (typeof a !== 'object' || typeof b !== 'object') return false;
    const keys = typeof compare === 'string' ? splitPath(compare) : NONE;
    return deepEqual(valueAt(a, keys) ?? a, valueAt(b, keys) ?? b);
  }

  search(text: string): void {
    const { field } = this;
    field.tree.write('outside', () => {
      if (text === this.searchText()) return;
      this.searchText.set(text);
      this.remote?.searched();
      field.tree.events.emit('search', field, { value: text });
    });
  }

  lookUp(name: string, found: (options?: readonly Option[]) => void): void {
    this.field.tree.write('outside', () => (this.remote ? this.remote.lookUp(name, found) : found(this.all())));
  }

  loadMore(): void {
    this.field.tree.write('outside', () => this.remote?.loadMore());
  }
}

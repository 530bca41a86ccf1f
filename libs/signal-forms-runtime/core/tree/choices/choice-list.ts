import { computed, signal, type Signal } from '@angular/core';
import type { Choices, Option } from '../../api/field';
import type { OptionsPlan } from '../../compile/plan';
import type { Text } from '../../config/text';
import {
  NONE,
  contentKey,
  deepEqual,
  isEmpty,
  isList,
  isRecord,
  own,
  splitPath,
  toJson,
  toList,
  valueAt,
} from '../../data/values';
import { toText } from '../../expression/operators';
import type { FieldNode } from '../fields/field-node';
import { evaluate, holds } from '../rules/evaluate';
import { FAILED } from '../rules/reading';
import { valueIn, valueOfItem } from './option-items';
import { indexOf, staticOptions } from './static-options';

const madeFrom = /* @__PURE__ */ new WeakMap<
  object,
  { plan: OptionsPlan; locale: string; options: readonly Option[] }
>();

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** A field's options: the static ones and those of its source, and which of them are chosen. */
export class ChoiceList implements Choices {
  readonly searchText = signal('');

  constructor(private readonly field: FieldNode) {}

  private get remote() {
    return this.field.live.get()?.remote;
  }

  private readonly fixed = computed(() => staticOptions(this.field));

  /** The options that the source gives, as far as they have been loaded. */
  private readonly sourced = computed(() => {
    this.field.form.revision.get();
    const plan = this.field.plan.options;
    if (!plan) return NONE;
    const answer = plan.source.rule.formula.op === 'expression' && evaluate(this.field, plan.source.rule);
    const items = this.remote?.items() ?? (answer === FAILED ? NONE : valueAt(answer, plan.source.items));
    if (!isList(items)) return NONE;
    const sliced = (): readonly unknown[] => items.slice(...(plan.config.slice ?? [0]));
    if (plan.filter)
      return sliced()
        .filter((item) => this.passesFilter(item))
        .map((item) => this.optionOf(item));
    // Rows that were given the same answer share its options.
    const locale = this.field.form.locale();
    const last = madeFrom.get(items);
    if (last?.plan === plan && last.locale === locale) return last.options;
    const options = sliced().map((item) => this.optionOf(item));
    if (this.remote) madeFrom.set(items, { plan, locale, options });
    return options;
  });

  readonly all: Signal<readonly Option[]> = computed(() => {
    const [fixed, sourced] = [this.fixed(), this.sourced()];
    if (!sourced.length) return fixed;
    return this.field.plan.options?.config.position === 'before' ? [...sourced, ...fixed] : [...fixed, ...sourced];
  });

  private readonly folded = computed(() => this.all().map(({ label }) => fold(label)));

  readonly offered: Signal<readonly Option[]> = computed(() => {
    const wanted = fold(this.searchText().trim());
    if (!wanted) return this.all();
    const searched = new Set(this.remote && this.field.plan.options?.config.search ? this.sourced() : NONE);
    const labels = this.folded();
    return this.all().filter((option, index) => searched.has(option) || labels[index].includes(wanted));
  });

  readonly chosen: Signal<readonly Option[]> = computed(
    () =>
      this.valuesOf(this.field.shownValue()).map(
        (value) =>
          this.find(value) ?? {
            value,
            label: toText(isRecord(value) ? (value['label'] ?? value['name']) : value),
            item: undefined,
          },
      ),
    { equal: deepEqual },
  );

  readonly retired: Signal<readonly Option[]> = computed(
    () => {
      // Chips are typed, and a source that waits for its params has said nothing yet.
      if (this.field.type === 'chips' || (this.remote && !this.remote.base())) return NONE;
      return this.chosen().filter(({ value }) => this.includes(value) === false);
    },
    { equal: deepEqual },
  );

  readonly selected: Signal<unknown> = computed(
    () => {
      const items = this.values().map((value) => this.find(value)?.item ?? (isRecord(value) ? value : null));
      return this.isMultiple() ? items : (items[0] ?? null);
    },
    { equal: deepEqual },
  );

  readonly status = computed(() => this.remote?.status() ?? 'ready');
  readonly hasMore = computed(() => !!this.remote?.hasMore());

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

  /** What is chosen, as a list. */
  values(): readonly unknown[] {
    return this.valuesOf(this.field.draft());
  }

  listed(value: unknown): Option | undefined {
    const { compareBy, props } = this.field.plan.config;
    const compare = compareBy ?? props?.['compareWith'];
    const all = this.all();
    if (typeof compare === 'function' || (compare && typeof value === 'object') || all.length < 16)
      return all.find((option) => this.same(option.value, value));
    return indexOf(all).get(contentKey(value));
  }

  find(value: unknown): Option | undefined {
    const listed = this.listed(value);
    const item = listed ? undefined : this.remote?.knownItem(value);
    return item === undefined ? listed : this.optionOf(item);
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
    const filter = this.field.plan.options?.filter;
    return !filter || holds(this.field, filter, undefined, { option });
  }

  private optionOf(item: unknown): Option {
    const config = this.field.plan.options?.config ?? {};
    const value = valueOfItem(config, item);
    const text = (path: string | undefined, ...usual: string[]): string => {
      const found =
        path === undefined ? usual.map((key) => own(item, key)).find((entry) => !isEmpty(entry)) : valueIn(item, path);
      return isRecord(found) ? this.field.form.texts.read(found as Text) : toText(found);
    };
    const extras = Object.entries({
      description: text(config.description),
      group: text(config.group),
      icon: text(undefined, 'icon'),
      color: text(undefined, 'color'),
      disabled: own(item, 'disabled') === true,
    });
    const label = text(config.label, 'label', 'name', 'title') || (isRecord(value) ? toJson(value) : toText(value));
    return { value, label, ...Object.fromEntries(extras.filter(([, extra]) => extra)), item };
  }

  same(a: unknown, b: unknown): boolean {
    if (a === b) return true;
    if (a === null || b === null || a === undefined || b === undefined) return false;
    const { compareBy, props } = this.field.plan.config;
    const compare = compareBy ?? props?.['compareWith'];
    if (typeof compare === 'function') {
      try {
        return !!compare(a, b);
      } catch (error) {
        this.field.form.reportRule(`${this.field.plan.place}.compareBy`, error);
        return false;
      }
    }
    if (typeof a !== 'object' || typeof b !== 'object') return false;
    const keys = typeof compare === 'string' ? splitPath(compare) : NONE;
    return deepEqual(valueAt(a, keys) ?? a, valueAt(b, keys) ?? b);
  }

  search(text: string): void {
    const { field } = this;
    field.form.write('outside', () => {
      if (text === this.searchText()) return;
      this.searchText.set(text);
      field.form.events.emit('search', field, { value: text });
    });
  }

  loadMore(): void {
    this.field.form.write('outside', () => this.remote?.loadMore());
  }
}

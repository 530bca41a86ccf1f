import { computed, effect, signal, untracked, type WritableSignal } from '@angular/core';
import type { Field, Option } from 'signal-forms-runtime/lean';
import { isLocked } from '../field/props';
import { groupOptions } from './choice-state';

/** The list's greatest height in pixels, and how many rows are drawn beyond each of its ends. */
const LIST_HEIGHT = 288;
const SPARE_ROWS = 6;

/** A line of the list: an option with its number among the options, or the name of a group. */
export interface ListLine {
  readonly option?: Option;
  readonly number: number;
  readonly group: string;
}

/** What a list shows, and what its text box does with it. Nothing here waits for change detection, as a scanner's Enter does not. */
export interface ListOwner {
  options(): readonly Option[];
  isChosen(option: Option): boolean;
  pick(option: Option): void;
  multiple?(): boolean;
  /** What the options were searched for. A new search starts at the top. */
  query?(): string | undefined;
  /** Whether Enter after a search takes the first option found. */
  eager?(): boolean;
  status?(): string;
  /** Enter came before the options. */
  early?(): void;
  /** A key that the list had no use for. */
  otherKey?(event: KeyboardEvent): void;
}

/** The list under a text box. The focus stays in the box, and only the lines in view are drawn. */
export class ListState {
  readonly open = signal(false);
  /** Whether it is open and has options. */
  readonly listed = computed(() => this.open() && this.lines().length > 0);

  readonly lines = computed((): readonly ListLine[] => {
    let number = 0;
    return groupOptions(this.owner.options()).flatMap(({ name: group, options }): ListLine[] => {
      const lines = options.map((option) => ({ option, number: ++number, group }));
      return group ? [{ number: 0, group }, ...lines] : lines;
    });
  });

  /** In pixels, of a line that does not wrap. The list shows 288 pixels at most. */
  readonly lineHeight = computed((): number => (this.owner.options().some((option) => option.description) ? 56 : 44));

  /** @internal */
  readonly scrollTop = signal(0);
  /** @internal */
  readonly query = computed(() => this.owner.query?.() ?? '');

  /** How much taller than that each line was when it was last drawn, by its index. */
  private readonly excess = signal<ReadonlyMap<number, number>>(new Map());

  private before?: { lines: readonly ListLine[]; query: string; cursor: WritableSignal<number> };

  /** A new signal for each new list. `linkedSignal` would land in the first bundle of every form with a select. */
  private readonly cursor = computed(() => {
    const now = this.open() ? { lines: this.lines(), query: this.query() } : undefined;
    const cursor = signal(now ? untracked(() => this.startIn(now.lines, now.query)) : -1);
    this.before = now && { ...now, cursor };
    return cursor;
  });

  /** The index of the line that Enter picks, or -1. It stays on its option while pages arrive. */
  readonly active = computed(() => this.cursor()());

  /** The indexes of the lines in view, and of the active one wherever it is: the text box points to it. */
  readonly drawn = computed((): readonly number[] => {
    const first = Math.max(0, this.lineAt(this.scrollTop()) - SPARE_ROWS);
    const end = Math.min(this.lines().length, first + Math.ceil(LIST_HEIGHT / this.lineHeight()) + 2 * SPARE_ROWS);
    const indexes = Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
    const active = this.active();
    return active < 0 || indexes.includes(active) ? indexes : [...indexes, active].sort((a, b) => a - b);
  });

  /** @internal */
  constructor(
    readonly field: () => Field,
    private readonly owner: ListOwner,
  ) {
    effect((onCleanup) => {
      if (!this.open()) return;
      untracked(() => {
        const opened = field();
        opened.emit('open');
        onCleanup(() => opened.emit('close'));
      });
    });
    effect(() => {
      if (!this.open()) return;
      const { choices } = field();
      const nearEnd = (this.drawn().at(-1) ?? -1) >= this.lines().length - 1;
      if (nearEnd && choices.hasMore() && choices.status() === 'ready') untracked(() => choices.loadMore());
    });
  }

  /** Whether there is something to draw: options, or the reason why there are none. */
  shown(): boolean {
    return this.open() && (this.listed() || !!this.status());
  }

  status(): string {
    return this.owner.status?.() ?? '';
  }

  isChosen(option: Option): boolean {
    return this.owner.isChosen(option);
  }

  /** Where a line starts, in pixels. With the number of lines, it gives the height of them all. */
  top(line: number): number {
    let top = line * this.lineHeight();
    for (const [index, excess] of this.excess()) if (index < line) top += excess;
    return top;
  }

  /** @internal */
  lineAt(offset: number): number {
    let [low, high] = [0, this.lines().length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.top(middle) > offset) high = middle - 1;
      else low = middle;
    }
    return low;
  }

  /**
   * Takes the height of a line that is drawn, and says whether that is news.
   * @internal
   */
  measure(line: number, height: number): boolean {
    const excess = Math.max(0, height - this.lineHeight());
    if (excess === (this.excess().get(line) ?? 0)) return false;
    this.excess.update((known) => new Map(known).set(line, excess));
    return true;
  }

  show(): void {
    if (this.open() || isLocked(this.field())) return;
    this.scrollTop.set(0);
    this.excess.set(new Map());
    this.open.set(true);
  }

  toggle(): void {
    if (this.open()) this.open.set(false);
    else this.show();
  }

  /** @internal */
  id(line?: number): string {
    return `${this.field().id}-list${line === undefined ? '' : `-${line}`}`;
  }

  /** @internal */
  multiple(): boolean {
    return !!this.owner.multiple?.();
  }

  /** @internal */
  size(): number {
    return this.field().choices.hasMore() ? -1 : this.owner.options().length;
  }

  /** @internal */
  pick(line: number): void {
    const { option } = this.lines()[line];
    this.cursor().set(line);
    if (!option || option.disabled) return;
    if (!this.multiple()) this.open.set(false);
    this.owner.pick(option);
  }

  /** @internal */
  press(event: KeyboardEvent): void {
    // Safari ends a composition before it sends the Enter that confirmed it.
    if (event.isComposing || event.keyCode === 229) return;
    if (!this.use(event)) return this.owner.otherKey?.(event);
    event.preventDefault();
    // Or Escape would close a dialog around the form too.
    event.stopPropagation();
  }

  private startIn(lines: readonly ListLine[], query: string): number {
    const { before } = this;
    const find = (test: (option: Option) => boolean) => lines.findIndex(({ option }) => option && test(option));
    const kept = before?.query === query ? before.lines[before.cursor()]?.option : undefined;
    const index = kept ? find(({ value }) => this.field().choices.same(value, kept.value)) : -1;
    if (index >= 0) return index;
    if (query) return this.owner.eager?.() ? find((option) => !option.disabled) : -1;
    return find((option) => this.isChosen(option));
  }

  /** Acts on a key, and says whether it was one of the list's. */
  private use({ key, altKey, shiftKey, ctrlKey, metaKey, target }: KeyboardEvent): boolean {
    const wasOpen = this.open();
    if (key === 'Escape') {
      const wasShown = this.shown();
      this.open.set(false);
      return wasShown;
    }
    if (key === 'Enter') return wasOpen && this.enter();
    // These select text, or move the caret.
    if (shiftKey || ctrlKey || metaKey) return false;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      this.show();
      if (altKey) this.open.update((open) => open && key === 'ArrowDown');
      else if (wasOpen || this.active() < 0) this.move(key === 'ArrowDown' ? 1 : -1);
    } else if (!wasOpen) return false;
    else if (key === 'PageDown' || key === 'PageUp') this.move(key === 'PageDown' ? 10 : -10);
    else if ((key === 'Home' || key === 'End') && !(target as HTMLInputElement).value)
      this.move(key === 'End' ? Infinity : -Infinity);
    else return false;
    return true;
  }

  private enter(): boolean {
    const field = this.field();
    const status = field.choices.status();
    // Until the source has answered, the options are those of an earlier search.
    const stale = status !== 'ready' && !!this.query() && !!field.config().optionsFrom?.search;
    if (!stale && this.lines()[this.active()]?.option) this.pick(this.active());
    else if (!this.owner.eager?.()) return false;
    else if (status !== 'ready') {
      field.retry();
      this.owner.early?.();
    }
    return true;
  }

  private move(by: number): void {
    const lines = this.lines();
    const from = this.active() < 0 && by < 0 ? lines.length : this.active();
    const target = Math.max(0, Math.min(lines.length - 1, from + by));
    // The nearest option onwards from there, or else back.
    for (const step of by > 0 ? [1, -1] : [-1, 1]) {
      for (let index = target; lines[index]; index += step) {
        if (lines[index].option && !lines[index].option?.disabled) return this.cursor().set(index);
      }
    }
  }
}

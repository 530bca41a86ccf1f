import { CdkConnectedOverlay } from '@angular/cdk/overlay';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  linkedSignal,
  output,
  type Signal,
  signal,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { MAT_FORM_FIELD } from '@angular/material/form-field';
import type { Field, Option } from 'signal-forms-runtime/lean';
import { groupOptions } from '../parts/choice-view';
import { Icon } from '../parts/icon';
import { BELOW_OR_ABOVE } from '../parts/overlay-positions';
import { OptionFace } from '../parts/option-face';
import { Spinner } from '../parts/spinner';

/** The list's greatest height in pixels, and how many rows are drawn beyond each of its ends. */
const LIST_HEIGHT = 288;
const SPARE_ROWS = 6;

/** A line of the list: an option with its number among the options, or the name of a group. */
interface Line {
  readonly option?: Option;
  readonly number: number;
  readonly group: string;
}

/** The list under a combobox. The focus stays in the text box, and only the rows in view are drawn. */
@Component({
  selector: 'sfm-option-panel',
  imports: [CdkConnectedOverlay, Icon, OptionFace, Spinner],
  templateUrl: './option-panel.html',
  styleUrl: './option-panel.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OptionPanel {
  readonly field = input.required<Field>();
  /** This and `search` are signals, not values: a scanner's Enter comes before the next change detection. */
  readonly source = input.required<Signal<readonly Option[]>>();
  readonly isChosen = input.required<(option: Option) => boolean>();
  readonly multiple = input(false);
  /** What the options were searched for. A new search starts at the top. */
  readonly search = input<Signal<string | undefined>>();
  /** Whether Enter after a search takes the first option found. */
  readonly eager = input(true);
  readonly status = input('');
  readonly picked = output<Option>();

  protected readonly options = computed(() => this.source()());
  private readonly query = computed(() => this.search()?.() ?? '');

  readonly open = signal(false);
  readonly listId = computed(() => `${this.field().id}-list`);
  readonly listed = computed(() => this.open() && this.options().length > 0);
  readonly activeId = computed(() =>
    this.listed() && this.active() >= 0 ? `${this.listId()}-${this.active()}` : null,
  );

  protected readonly box = inject(MAT_FORM_FIELD);
  protected readonly width = signal(0);
  protected readonly positions = BELOW_OR_ABOVE;
  private readonly list = viewChild<ElementRef<HTMLElement>>('list');
  private readonly overlay = viewChild(CdkConnectedOverlay);
  protected readonly scrollTop = signal(0);

  protected readonly lines = computed(() => {
    let number = 0;
    return groupOptions(this.options()).flatMap(({ name: group, options }): Line[] => {
      const lines = options.map((option) => ({ option, number: ++number, group }));
      return group ? [{ number: 0, group }, ...lines] : lines;
    });
  });

  protected readonly lineHeight = computed(() => (this.options().some((option) => option.description) ? 56 : 44));

  /** The line that Enter picks. It stays on its option while pages arrive. */
  protected readonly active = linkedSignal<{ lines: readonly Line[]; query: string } | undefined, number>({
    source: () => (this.open() ? { lines: this.lines(), query: this.query() } : undefined),
    computation: (now, before) => {
      if (!now) return -1;
      const { choices } = this.field();
      const kept = before?.source?.query === now.query ? before.source.lines[before.value]?.option : undefined;
      const index = kept ? now.lines.findIndex(({ option }) => option && choices.same(option.value, kept.value)) : -1;
      if (index >= 0) return index;
      if (now.query) return this.eager() ? now.lines.findIndex(({ option }) => option && !option.disabled) : -1;
      return untracked(() => now.lines.findIndex(({ option }) => option && this.isChosen()(option)));
    },
  });

  /** The lines in view, and the active one wherever it is: the text box points to it. */
  protected readonly drawn = computed(() => {
    const first = Math.max(0, Math.floor(this.scrollTop() / this.lineHeight()) - SPARE_ROWS);
    const end = Math.min(this.lines().length, first + Math.ceil(LIST_HEIGHT / this.lineHeight()) + 2 * SPARE_ROWS);
    const indexes = Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
    const active = this.active();
    return active < 0 || indexes.includes(active) ? indexes : [...indexes, active].sort((a, b) => a - b);
  });

  constructor() {
    afterRenderEffect(() => {
      const list = this.list()?.nativeElement;
      const top = Math.max(0, this.active()) * this.lineHeight();
      this.query();
      if (!list) return;
      list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + this.lineHeight() - list.clientHeight));
      this.scrollTop.set(list.scrollTop);
    });
    afterRenderEffect(() => {
      if (!this.open()) return;
      const { choices } = this.field();
      const nearEnd = (this.drawn().at(-1) ?? -1) >= this.lines().length - 1;
      if (nearEnd && choices.hasMore() && choices.status() === 'ready') untracked(() => choices.loadMore());
      // The list's height, and with chips the box's, may have changed.
      this.overlay()?.overlayRef?.updatePosition();
    });
  }

  show(): void {
    if (this.open() || this.field().readonly() || this.field().disabled()) return;
    this.width.set(this.box.getConnectedOverlayOrigin().nativeElement.offsetWidth);
    this.scrollTop.set(0);
    this.open.set(true);
  }

  toggle(): void {
    if (this.open()) this.open.set(false);
    else this.show();
  }

  /** Acts on a key pressed in the text box, and says whether it was one of the list's. */
  handleKey({ key, altKey }: KeyboardEvent): boolean {
    const wasOpen = this.open();
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      this.show();
      if (altKey) this.open.update((open) => open && key === 'ArrowDown');
      else if (wasOpen || this.active() < 0) this.move(key === 'ArrowDown' ? 1 : -1);
    } else if (!wasOpen) return false;
    else if (key === 'PageDown' || key === 'PageUp') this.move(key === 'PageDown' ? 10 : -10);
    else if ((key === 'Home' || key === 'End') && !this.query()) this.move(key === 'End' ? Infinity : -Infinity);
    else if (key === 'Escape') this.open.set(false);
    else if (key === 'Enter') return this.enter();
    else return false;
    return true;
  }

  protected pick(option: Option): void {
    if (option.disabled) return;
    if (!this.multiple()) this.open.set(false);
    this.picked.emit(option);
  }

  private enter(): boolean {
    const field = this.field();
    const status = field.choices.status();
    // Until the source has answered, the options are those of an earlier search.
    const stale = status !== 'ready' && !!this.query() && !!field.config().optionsFrom?.search;
    const option = stale ? undefined : this.lines()[this.active()]?.option;
    if (option) this.pick(option);
    else if (!this.eager()) return false;
    else if (status === 'failed') field.retry();
    return true;
  }

  private move(by: number): void {
    const lines = this.lines();
    const from = this.active() < 0 && by < 0 ? lines.length : this.active();
    const target = Math.max(0, Math.min(lines.length - 1, from + by));
    // The nearest option onwards from there, or else back.
    for (const step of by > 0 ? [1, -1] : [-1, 1]) {
      for (let index = target; lines[index]; index += step) {
        if (lines[index].option && !lines[index].option?.disabled) return this.active.set(index);
      }
    }
  }
}

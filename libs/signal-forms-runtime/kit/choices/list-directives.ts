import {
  afterNextRender,
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  untracked,
} from '@angular/core';
import type { ListState } from './list-state';

/** Makes a text box the combobox of a list. */
@Directive({
  selector: 'input[sfCombobox]',
  host: {
    role: 'combobox',
    autocomplete: 'off',
    'aria-autocomplete': 'list',
    '[attr.aria-expanded]': 'list().listed()',
    '[attr.aria-controls]': 'list().listed() ? list().id() : null',
    '[attr.aria-activedescendant]': 'list().listed() && list().active() >= 0 ? list().id(list().active()) : null',
    '(keydown)': 'list().press($event)',
    '(click)': 'list().show()',
    '(blur)': 'list().open.set(false)',
  },
})
export class SfCombobox {
  readonly list = input.required<ListState>({ alias: 'sfCombobox' });
}

/**
 * The element that scrolls. It gets the height of all lines, also as `--sf-list-height`, for a `max-height` to cut, and
 * keeps the active one in view. A line may wrap if it has its index in `data-line`, as `sfListOption` has.
 */
@Directive({
  selector: '[sfListbox]',
  host: {
    role: 'listbox',
    tabindex: '-1',
    '[id]': 'list().id()',
    '[attr.aria-multiselectable]': 'list().multiple() || null',
    '[style.height.px]': 'height()',
    '[style.--sf-list-height.px]': 'height()',
    '(scroll)': 'list().scrollTop.set(element.scrollTop)',
  },
})
export class SfListbox {
  readonly list = input.required<ListState>({ alias: 'sfListbox' });
  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly height = computed(() => this.list().top(this.list().lines().length));
  /** Whether the active line has yet to be brought into view. */
  private following = false;

  constructor() {
    const injector = inject(Injector);
    const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(() => this.settle());
    inject(DestroyRef).onDestroy(() => observer?.disconnect());
    const afterDrawing = () => {
      observer?.disconnect();
      for (const line of this.drawnLines()) observer?.observe(line);
      this.settle();
    };
    effect(() => {
      this.list().active();
      this.list().query();
      this.following = true;
    });
    effect(() => {
      this.list().drawn();
      this.list().query();
      untracked(() => afterNextRender(afterDrawing, { injector }));
    });
  }

  private drawnLines(): HTMLElement[] {
    return Array.from(this.element.querySelectorAll<HTMLElement>('[data-line]'));
  }

  /** Measures the lines, and scrolls so that what was in view stays there. */
  private settle(): void {
    const list = this.list();
    const { scrollTop, clientHeight } = this.element;
    const active = Math.max(0, list.active());
    const withActive = (top: number) => Math.min(list.top(active), Math.max(top, list.top(active + 1) - clientHeight));
    const follows = this.following || Math.abs(withActive(scrollTop) - scrollTop) < 1;
    const first = list.lineAt(scrollTop);
    const intoFirst = scrollTop - list.top(first);

    const changed = this.drawnLines().filter((line) => list.measure(Number(line.dataset['line']), line.offsetHeight));
    const kept = list.top(first) + intoFirst;
    const wanted = follows ? withActive(kept) : kept;
    // Setting it would end a fling.
    if (Math.abs(wanted - scrollTop) >= 1) this.element.scrollTop = wanted;
    list.scrollTop.set(this.element.scrollTop);
    // It can scroll all the way only once new heights are drawn, and its popup is on show.
    this.following = follows && (changed.length > 0 || !clientHeight);
  }
}

/** The line of an option inside an `sfListbox`, by its index in `lines`. */
@Directive({
  selector: '[sfListOption]',
  host: {
    role: 'option',
    '[id]': 'list().id(index())',
    '[style.top.px]': 'list().top(index())',
    '[attr.data-line]': 'index()',
    '[attr.aria-selected]': 'list().isChosen(line().option!)',
    '[attr.aria-disabled]': 'line().option!.disabled || null',
    '[attr.aria-description]': 'line().group || null',
    '[attr.aria-posinset]': 'line().number',
    '[attr.aria-setsize]': 'list().size()',
    '(click)': 'list().pick(index())',
  },
})
export class SfListOption {
  readonly index = input.required<number>({ alias: 'sfListOption' });
  protected readonly list = inject(SfListbox).list;
  protected readonly line = computed(() => this.list().lines()[this.index()]);
}

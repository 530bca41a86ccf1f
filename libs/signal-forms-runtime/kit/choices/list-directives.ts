import {
  afterNextRender,
  computed,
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

/** The element that scrolls. It gets the height of all lines, for a `max-height` to cut, and keeps the active one in view. */
@Directive({
  selector: '[sfListbox]',
  host: {
    role: 'listbox',
    tabindex: '-1',
    '[id]': 'list().id()',
    '[attr.aria-multiselectable]': 'list().multiple() || null',
    '[style.height.px]': 'list().lines().length * list().lineHeight()',
    '(scroll)': 'list().scrollTop.set(element.scrollTop)',
  },
})
export class SfListbox {
  readonly list = input.required<ListState>({ alias: 'sfListbox' });
  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    const injector = inject(Injector);
    effect(() => {
      const [list, { element }] = [this.list(), this];
      const top = Math.max(0, list.active()) * list.lineHeight();
      list.query();
      const scroll = () => {
        element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + list.lineHeight() - element.clientHeight));
        list.scrollTop.set(element.scrollTop);
      };
      untracked(() => afterNextRender(scroll, { injector }));
    });
  }
}

/** The line of an option inside an `sfListbox`, by its index in `lines`. */
@Directive({
  selector: '[sfListOption]',
  host: {
    role: 'option',
    '[id]': 'list().id(index())',
    '[style.top.px]': 'index() * list().lineHeight()',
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

import { afterNextRender, ChangeDetectionStrategy, Component, computed, inject, Injector, input } from '@angular/core';
import type { Field, Option } from 'signal-forms-runtime/lean';
import { isLocked, ui } from '../field/props';
import { reportBlur } from '../field/report-blur';
import { placesForKey } from '../rows/move-keys';
import { dragRow } from '../rows/row-drag';

/** Options that are put in order. The first move ranks them all, as does keeping the order that they come in. */
export class RankingState {
  private readonly injector = inject(Injector);
  /** Where a button's item has gone since the list was drawn. A key that is held repeats faster than a slow device draws. */
  private readonly moved = new Map<unknown, number>();

  /** Those that are ranked, in their order, and then any that are not. */
  readonly items = computed((): readonly Option[] => {
    const { choices, options } = this.field();
    const chosen = choices.chosen();
    return [
      ...chosen,
      ...options().filter(
        ({ value, disabled }) => !disabled && !chosen.some((each) => choices.same(each.value, value)),
      ),
    ];
  });

  constructor(private readonly field: () => Field) {
    reportBlur(field);
  }

  locked(): boolean {
    return isLocked(this.field());
  }

  /** An item's number, or `''` while it has none. */
  mark(index: number): string {
    const { choices, form } = this.field();
    return index < choices.chosen().length ? (index + 1).toLocaleString(form.locale()) : '';
  }

  /** The name of the button that calls `moveBy` with -1 or 1. */
  moveName({ label }: Option, places: number): string {
    return `${ui(this.field(), places < 0 ? 'moveUp' : 'moveDown')}: ${label}`;
  }

  /** The one button below the list, which calls `keepOrClear`. It stays the same button, and so keeps the focus. */
  offer(): string {
    return this.locked() || !this.items().length ? '' : ui(this.field(), this.isWhole() ? 'clear' : 'keepOrder');
  }

  keepOrClear(): void {
    this.field().edit(this.isWhole() ? [] : this.items().map(({ value }) => value));
  }

  /** Moves an item by so many places, if there is room. `button` keeps the focus. */
  moveBy(index: number, places: number, button?: EventTarget | null): void {
    const field = this.field();
    const items = [...this.items()];
    const from = this.moved.get(button) ?? index;
    const to = from + places;
    if (!places || to < 0 || to >= items.length || this.locked()) return;
    items.splice(to, 0, ...items.splice(from, 1));
    field.edit(items.map(({ value }) => value));
    field.form.announce(ui(field, 'ranked', { name: items[to].label, position: to + 1, total: items.length }));
    if (!button) return;
    this.moved.set(button, to);
    // An element that is moved in the page loses the focus.
    afterNextRender(() => (this.moved.clear(), (button as HTMLElement).focus()), { injector: this.injector });
  }

  /** For the `keydown` of an item's buttons: the arrow keys, Home and End. */
  moveByKey(index: number, event: KeyboardEvent): void {
    const places = placesForKey(event, this.moved.get(event.currentTarget) ?? index, this.items().length);
    if (places !== undefined) this.moveBy(index, places, event.currentTarget);
  }

  /** For the `pointerdown` of an item's grip. Meanwhile `item` has the class `sf-dragged`, and its list `sf-sorting`. */
  drag(index: number, event: PointerEvent, item: HTMLElement): void {
    if (!event.button && !this.locked()) dragRow(event, item, 'sf', (places) => this.moveBy(index, places));
  }

  private isWhole(): boolean {
    return this.field().choices.chosen().length === this.items().length;
  }
}

/** Call it in an injection context. */
export const rankingState = (field: () => Field): RankingState => new RankingState(field);

/** The `display` of a ranking: a numbered list. */
@Component({
  selector: 'sf-ranking-answer',
  template: `
    <ol>
      @for (option of field().choices.chosen(); track $index) {
        <li>
          <bdi>{{ option.label }}</bdi>
        </li>
      }
    </ol>
  `,
  styles: 'ol { margin: 0; padding-inline-start: 1.5em }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfRankingAnswer {
  readonly field = input.required<Field>();
}

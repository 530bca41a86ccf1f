import { computed, Directive, ElementRef, inject, input } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { headingLevel } from '../field/heading-level';
import { rowIndex, rowName } from '../field/place';
import { cellsOf, isRowRemover } from './cells';
import { placesForKey } from './move-keys';
import { dragRow } from './row-drag';
import type { RowsState } from './rows-state';

/** A row of an array, and what its buttons do. */
export class RowState {
  /** @internal */
  readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  /** Whether the row is a single field. */
  readonly lone = computed(() => this.field().type !== 'container');
  readonly index = computed(() => rowIndex(this.field()));
  readonly last = computed(() => this.index() === this.array().rows().length - 1);
  readonly name = computed(() => rowName(this.field(), this.index()));

  /** The runtime's button that removes it. A row that is a group draws that among its own fields. */
  readonly remover = computed(() => {
    const field = this.field();
    const drawsItself = this.lone() && field.role === 'group';
    return this.rows().editable() && !drawsItself ? field.children().find(isRowRemover) : undefined;
  });

  /** Its fields, without that button. */
  readonly content = computed((): readonly Field[] =>
    this.field()
      .children()
      .filter((field) => !isRowRemover(field)),
  );

  /** In a table: its field for each column, and the rest of its fields, which go on a line below. */
  readonly cells = computed(() => {
    const fields = cellsOf(this.field());
    const inColumns = this.rows()
      .columns()
      .map(({ key }) => fields.find((field) => field.key === key));
    return { inColumns, below: fields.filter((field) => !inColumns.includes(field) && !field.hidden()) };
  });

  constructor(
    private readonly field: () => Field,
    private readonly rows: () => RowsState,
  ) {}

  /** The level of its heading, as a card. */
  level(): number {
    return headingLevel(this.field());
  }

  /** The name of one of its buttons: with the row's own, if the array has a `rowLabel`. */
  toolName(label: string): string {
    return this.array().config().rowLabel ? `${label}: ${this.name()}` : label;
  }

  /** Whether its buttons are disabled. */
  disabled(): boolean {
    return this.array().disabled();
  }

  /** Whether to offer `remove`: the children of a row that is itself an array are its rows, so it has no `remover`. */
  removesItself(): boolean {
    const { template, removeButton } = this.array().config();
    return this.rows().editable() && this.field().role === 'array' && !!template && removeButton !== false;
  }

  hasActions(): boolean {
    return this.rows().duplicable() || !!this.remover() || this.removesItself();
  }

  /** Whether there is a line below it: for its own errors, or for fields that have no column. */
  hasLineBelow(): boolean {
    return (
      !this.lone() && (this.field().shownErrors().length > 0 || (this.rows().table() && this.cells().below.length > 0))
    );
  }

  duplicate(): void {
    const index = this.index();
    this.array().duplicate(index);
    this.array().rows()[index + 1]?.focus();
  }

  remove(): void {
    const [array, index] = [this.array(), this.index()];
    // A second click may come before the row has left the page.
    if (array.rows()[index] !== this.field()) return;
    array.remove(index);
    (array.rows()[index] ?? array.rows().at(-1) ?? array).focus();
  }

  /** Moves it by so many places, if there is room. */
  moveBy(places: number): void {
    const to = this.index() + places;
    if (places && to >= 0 && to < this.array().rows().length) this.array().move(this.index(), to);
  }

  /** For the `keydown` of its move buttons: the arrow keys, Home and End. */
  moveByKey(event: KeyboardEvent): void {
    this.moveBy(placesForKey(event, this.index(), this.array().rows().length) ?? 0);
  }

  private array() {
    return this.rows().array();
  }
}

/** Call it in the row's component, whose element is what a drag moves. */
export const rowState = (field: () => Field, rows: () => RowsState): RowState => new RowState(field, rows);

/** The grip that a row is dragged by. Meanwhile the row has the class `sf-dragged`, and its parent `sf-sorting`. */
@Directive({ selector: '[sfRowHandle]', host: { '(pointerdown)': 'drag($event)' } })
export class SfRowHandle {
  readonly row = input.required<RowState>({ alias: 'sfRowHandle' });
  /** What stands for `sf` in those two classes. */
  readonly classPrefix = input('sf');

  protected drag(event: PointerEvent): void {
    const row = this.row();
    if (!event.button && !row.disabled()) dragRow(event, row.host, this.classPrefix(), (places) => row.moveBy(places));
  }
}

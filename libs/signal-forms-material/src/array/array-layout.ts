import { computed, Injectable, signal } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';

/** The least width of a column that leaves a control usable, and the width of a row's button, in pixels. */
const COLUMN_WIDTH = 104;
const TOOL_WIDTH = 40;

export interface Column {
  readonly key: string;
  /** The column's field in the first row that has it. */
  readonly field: Field;
}

/** Whether a field is the button that the array's `removeButton` puts in each row. */
export function isRowRemover(field: Field): boolean {
  return field.implied && field.purpose === 'remove';
}

/** A row's fields, with those of its layout rows in their place. */
export function cellsOf(row: Field): Field[] {
  return row
    .children()
    .flatMap((field) => (field.role === 'layout' && /^(row|container)$/.test(field.type) ? cellsOf(field) : field))
    .filter((field) => !isRowRemover(field) && field.type !== 'hidden');
}

/** What the rows of one array have to agree on. */
@Injectable()
export class ArrayLayout {
  /** The array's component sets this before anything reads it. */
  array!: () => Field;
  /** Unknown on a server, and until the first layout. */
  readonly width = signal(Infinity);

  readonly editable = computed(() => this.array().form.options().mode !== 'display' && !this.array().readonly());
  readonly reorderable = computed(() => this.editable() && !!this.array().config().reorderable);
  readonly duplicable = computed(() => this.editable() && !!this.array().config().duplicable);
  private readonly removable = computed(
    () => this.editable() && !!this.array().children()[0]?.children().some(isRowRemover),
  );
  readonly hasActions = computed(() => this.duplicable() || this.removable());

  /** A column goes while it is hidden in every row. */
  readonly columns = computed(
    () => {
      const rows = this.array().children();
      if (this.array().config().layout !== 'table' || rows[0]?.type !== 'container') return [];
      const shown = (key: string) =>
        rows.some((row) => cellsOf(row).some((cell) => cell.key === key && !cell.hidden()));
      return cellsOf(rows[0])
        .filter((field) => field.role === 'value' && shown(field.key))
        .map((field): Column => ({ key: field.key, field }));
    },
    { equal: (a, b) => a.length === b.length && a.every(({ field }, index) => field === b[index].field) },
  );

  /** A table that would be too narrow is drawn as cards. */
  readonly table = computed(() => {
    const tools = (this.reorderable() ? 1.5 : 0) + Number(this.duplicable()) + Number(this.removable());
    return this.columns().length > 0 && this.width() >= this.columns().length * COLUMN_WIDTH + tools * TOOL_WIDTH;
  });

  /** The columns' widths, in the ratio of their `col`. Each row is a grid of its own, so none may depend on content. */
  readonly tracks = computed(() => {
    const shares = this.columns().map(({ field }) => {
      const { col } = field.config();
      return (
        (typeof col === 'object' ? (col.lg ?? col.md ?? col.sm) : col) ??
        (/number|checkbox|toggle/.test(field.type) ? 2 : 3)
      );
    });
    const actions = (Number(this.duplicable()) + Number(this.removable())) * TOOL_WIDTH;
    return [
      this.reorderable() ? '48px' : '',
      ...shares.map((share) => `minmax(${COLUMN_WIDTH - 24}px, ${share}fr)`),
      actions ? `${actions}px` : '',
    ].join(' ');
  });
}

import { computed } from '@angular/core';
import type { ArrayField, Field } from 'signal-forms-runtime/lean';
import { isLabelled, isOnlyRead, textProp, ui } from '../field/props';
import { hostWidth } from '../field/width';
import { cellsOf, isRowRemover } from './cells';

/** The least width of a column that leaves a control usable, and the width of a row's button, in pixels. */
const COLUMN_WIDTH = 104;
const TOOL_WIDTH = 40;

/** What a column needs to show the whole of a value beside its button. */
const WIDER_COLUMNS: Readonly<Record<string, number | undefined>> = {
  datepicker: 184,
  datetime: 184,
  daterange: 304,
  time: 152,
  autocomplete: 152,
  chips: 152,
};
const NUMBER_WITH_UNIT = 144;

export interface Column {
  readonly key: string;
  /** The column's field in the first row. */
  readonly field: Field;
  /** Its width, in ratio to the other columns'. */
  readonly share: number;
}

/** What the rows of one array have to agree on. */
export class RowsState {
  private readonly width = hostWidth(() => this.field().config().layout === 'table');

  readonly editable = computed(() => !isOnlyRead(this.field()) && !this.field().readonly());
  readonly reorderable = computed(() => this.editable() && !!this.field().config().reorderable);
  readonly duplicable = computed(() => this.editable() && !!this.field().config().duplicable);

  /** How many buttons stand at the end of a row of a table. */
  readonly actions = computed(
    () =>
      Number(this.duplicable()) +
      Number(this.editable() && !!this.field().children()[0]?.children().some(isRowRemover)),
  );

  /** A column goes while it is hidden in every row. */
  private readonly asked = computed(
    (): readonly Column[] => {
      const rows = this.field().children();
      if (this.field().config().layout !== 'table' || rows[0]?.type !== 'container') return [];
      const shown = (key: string) =>
        rows.some((row) => cellsOf(row).some((cell) => cell.key === key && !cell.hidden()));
      return cellsOf(rows[0])
        .filter((field) => field.role === 'value' && shown(field.key))
        .map((field) => ({ key: field.key, field, share: shareOf(field) }));
    },
    {
      equal: (a, b) =>
        a.length === b.length && a.every(({ field, share }, i) => field === b[i].field && share === b[i].share),
    },
  );

  /** The width that the buttons leave to the columns. */
  private readonly room = computed(() => this.width() - ((this.reorderable() ? 2 : 0) + this.actions()) * TOOL_WIDTH);

  /** They have the shares that the config asks for, but for those whose values would not fit. */
  readonly columns = computed(() => widened(this.asked(), this.room()));

  /** A table that would be too narrow is drawn as cards. */
  readonly table = computed(() => this.asked().length > 0 && this.room() >= sum(this.asked(), leastWidth));

  constructor(private readonly field: () => Field) {}

  array(): ArrayField {
    return this.field() as ArrayField;
  }

  /** The columns of a table, with those of its buttons. */
  span(): number {
    return this.columns().length + Number(this.reorderable()) + Number(this.actions() > 0);
  }

  /** What to say in place of the rows, or `''`. */
  emptyText(): string {
    const field = this.field();
    if (field.children().length) return '';
    return textProp(field, 'emptyText') || (isLabelled(field) ? ui(field, 'noRows') : '');
  }

  /** Whether to offer `add`: an array that is itself a row has no place beside it for the runtime's add button. */
  addsItself(): boolean {
    const field = this.field();
    const { template, addButton } = field.config();
    return field.parent?.role === 'array' && !!template && addButton !== false && this.editable();
  }

  add(): void {
    this.array().add();
    this.array().rows().at(-1)?.focus();
  }
}

function shareOf(field: Field): number {
  const { col } = field.config();
  const usual = /number|checkbox|toggle/.test(field.type) ? 2 : 3;
  return (typeof col === 'object' ? (col.lg ?? col.md ?? col.sm) : col) ?? usual;
}

const sum = (columns: readonly Column[], of: (column: Column) => number): number =>
  columns.reduce((total, column) => total + of(column), 0);

function leastWidth({ field }: Column): number {
  const { currency, prefix, suffix } = field.props();
  if (/checkbox|toggle/.test(field.type) && !field.multiple()) return COLUMN_WIDTH * 0.75;
  return WIDER_COLUMNS[field.type] ?? (currency || prefix || suffix ? NUMBER_WITH_UNIT : COLUMN_WIDTH);
}

/** Gives each column that would be too narrow its least width, and divides the rest of the room among the others. */
function widened(columns: readonly Column[], room: number): readonly Column[] {
  if (room < sum(columns, leastWidth)) return columns;
  let narrow: Column[] = [];
  for (;;) {
    const pixelsPerShare =
      (room - sum(narrow, leastWidth)) / sum(columns, (column) => (narrow.includes(column) ? 0 : column.share));
    const more = columns.filter((each) => !narrow.includes(each) && each.share * pixelsPerShare < leastWidth(each) - 1);
    if (!more.length)
      return narrow.length
        ? columns.map((each) => (narrow.includes(each) ? { ...each, share: leastWidth(each) / pixelsPerShare } : each))
        : columns;
    narrow = [...narrow, ...more];
  }
}

/** Call it in the array's component, whose width it follows. */
export const rowsState = (field: () => Field): RowsState => new RowsState(field);

import { computed } from '@angular/core';
import type { Field, Option } from 'signal-forms-runtime/lean';
import { retiredOf } from '../field/messages-state';
import { isOnlyRead } from '../field/props';
import { hostWidth } from '../field/width';

/** The least width of the questions in a table, and of each option's column, in pixels. */
const QUESTION_WIDTH = 180;
const COLUMN_WIDTH = 72;

/** Questions that share their options. Each is a `radio`, which the matrix lays out. */
export class MatrixState {
  /** The headings of its table. A form that is only read has none, and lists the answers. */
  readonly columns = computed((): readonly Option[] => (isOnlyRead(this.field()) ? [] : this.field().options()));
  private readonly width = hostWidth(() => this.columns().length > 0);

  /** Whether there is room for a table, and every answer has a column in it. */
  readonly table = computed(() => {
    const { length } = this.columns();
    const hasStray = this.field()
      .children()
      .some((question) => retiredOf(question).length);
    return length > 0 && !hasStray && this.width() >= QUESTION_WIDTH + length * COLUMN_WIDTH;
  });

  constructor(private readonly field: () => Field) {}
}

/** Call it in the matrix's component, whose width it follows. */
export const matrixState = (field: () => Field): MatrixState => new MatrixState(field);

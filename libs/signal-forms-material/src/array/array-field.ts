import { ChangeDetectionStrategy, Component, computed, input, ViewEncapsulation } from '@angular/core';
import { containerView, fieldView, rowsState, SfLabel } from 'signal-forms-runtime/kit';
import { type Field, SfEach, SfNative } from 'signal-forms-runtime/lean';
import { Messages } from '../parts/messages';
import { ArrayRow } from './array-row';

/** A list of rows, as cards or as a table. */
@Component({
  selector: 'sfm-array',
  imports: [SfEach, SfNative, ArrayRow, SfLabel, Messages],
  templateUrl: './array-field.html',
  styleUrls: ['../parts/notes.css', '../parts/structure.css', './array-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ArrayField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly container = containerView(this.field);
  protected readonly rows = rowsState(this.field);

  /** Each row is a grid of its own, so no column's width may depend on content. */
  protected readonly tracks = computed(() =>
    [
      this.rows.reorderable() ? '48px' : '',
      ...this.rows.columns().map(({ share }) => `minmax(0, ${share}fr)`),
      this.rows.actions() ? `${this.rows.actions() * 40}px` : '',
    ].join(' '),
  );
}

import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { type RowsState, rowState } from 'signal-forms-runtime/kit';
import { type Field, SfFields, SfOutlet } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Messages } from '../parts/messages';
import { RowActions, RowOrder } from './row-tools';

/** A row of an array in a table: a line of cells, and a line below for what has no column. */
@Component({
  selector: 'tbody[sfhTableRow]',
  imports: [SfFields, SfOutlet, Messages, RowActions, RowOrder],
  template: `
    @let f = field();
    <tr>
      @if (rows().reorderable()) {
        <td><div [sfhOrder]="row" [rows]="rows()"></div></td>
      }
      @for (each of row.cells().inColumns; track each ?? $index) {
        <td class="sfh-cell" [class.sfh-number]="each?.type === 'number'" [attr.id]="$index === entry() ? f.id : null">
          <ng-container [sfOutlet]="each" />
        </td>
      }
      @if (rows().actions()) {
        <td><div [sfhActions]="row" [rows]="rows()"></div></td>
      }
    </tr>
    @if (row.hasLineBelow()) {
      <tr>
        <td class="sfh-below" [attr.colspan]="rows().span()">
          <sf-fields [fields]="row.cells().below" />
          <div aria-live="polite" [sfhMessages]="f"></div>
        </td>
      </tr>
    }
  `,
  host: { '[attr.aria-label]': 'row.name()', '[class]': 'c("row", "line")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TableRow {
  readonly field = input.required<Field>({ alias: 'sfhTableRow' });
  readonly rows = input.required<RowsState>();
  protected readonly row = rowState(this.field, this.rows);
  protected readonly c = injectClasses();

  /** The cell that has the row's id, so that the focus comes to its first field and not to its buttons. */
  protected readonly entry = computed(() =>
    Math.max(
      0,
      this.row.cells().inColumns.findIndex((cell) => cell && !cell.hidden() && !cell.disabled()),
    ),
  );
}

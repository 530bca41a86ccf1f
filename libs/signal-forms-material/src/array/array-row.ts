import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, type RowsState, rowState, SfRowHandle } from 'signal-forms-runtime/kit';
import { type Field, SfFields, SfNative, SfOutlet } from 'signal-forms-runtime/lean';
import { Icon } from '../parts/icon';
import { Messages } from '../parts/messages';

/** A row of an array, with the buttons that move, duplicate and remove it. */
@Component({
  selector: 'sfm-array-row',
  imports: [SfFields, SfNative, SfOutlet, SfRowHandle, Icon, Messages],
  templateUrl: './array-row.html',
  host: {
    '[attr.role]': 'rows().table() ? "rowgroup" : "group"',
    '[attr.aria-label]': 'row.name()',
    '[class.sfm-card]': '!row.lone() && !rows().table()',
    '[class.sfm-lone]': 'row.lone()',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArrayRow {
  readonly field = input.required<Field>();
  readonly rows = input.required<RowsState>();
  protected readonly view = fieldView(this.field);
  protected readonly row = rowState(this.field, this.rows);
}

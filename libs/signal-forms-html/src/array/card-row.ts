import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { type RowsState, rowState } from 'signal-forms-runtime/kit';
import { type Field, SfFields, SfOutlet } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Messages } from '../parts/messages';
import { RowActions, RowOrder } from './row-tools';

/** A row of an array as a card, or as a line if it is a single field. */
@Component({
  selector: 'sfh-card-row',
  imports: [SfFields, SfOutlet, Messages, RowActions, RowOrder],
  template: `
    @let f = field();
    @if (rows().reorderable()) {
      <div [sfhOrder]="row" [rows]="rows()"></div>
    }
    @if (row.lone()) {
      <ng-container [sfOutlet]="f" />
    } @else {
      <div role="heading" [class]="c('row-name')" [attr.aria-level]="row.level()">{{ row.name() }}</div>
      <!-- The row's id is on its fields, so that the focus comes to them and not to its buttons. -->
      <sf-fields [id]="f.id" [fields]="row.content()" />
    }
    @if (row.hasActions()) {
      <div [sfhActions]="row" [rows]="rows()"></div>
    }
    @if (row.hasLineBelow()) {
      <div class="sfh-below" aria-live="polite" [sfhMessages]="f"></div>
    }
  `,
  host: { role: 'group', '[attr.aria-label]': 'row.name()', '[class]': 'c("row", row.lone() ? "lone" : "card")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CardRow {
  readonly field = input.required<Field>();
  readonly rows = input.required<RowsState>();
  protected readonly row = rowState(this.field, this.rows);
  protected readonly c = injectClasses();
}

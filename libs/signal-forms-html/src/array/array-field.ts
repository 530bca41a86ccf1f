import { ChangeDetectionStrategy, Component, computed, input, ViewEncapsulation } from '@angular/core';
import { fieldView, rowsState, SfLabel } from 'signal-forms-runtime/kit';
import { type Field, SfEach, SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Fieldset } from '../parts/fieldset';
import { marked } from '../parts/marked';
import { CardRow } from './card-row';
import { TableRow } from './table-row';

/** A list of rows, as cards or as a table. */
@Component({
  selector: 'sfh-array',
  imports: [SfEach, SfLabel, SfNative, CardRow, Fieldset, TableRow],
  templateUrl: './array-field.html',
  styleUrls: ['../parts/tool.css', './array-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArrayField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly rows = rowsState(this.field);
  protected readonly marked = marked;
  protected readonly c = injectClasses();
  protected readonly shares = computed(() => this.rows.columns().reduce((sum, { share }) => sum + share, 0));
}

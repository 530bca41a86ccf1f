import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { COLUMNS, emptyValues, textFields, type Values } from '../../field-specs';
import { injectPageData, startPage } from '../../page-data';
import { injectRowFocus } from '../../row-focus';
import { FloorField } from './field';

const columns = textFields(COLUMNS);
const createRow = (values: Values) => columns.map((spec) => ({ spec, value: signal(values[spec.key]) }));

@Component({
  selector: 'bench-page',
  imports: [FloorField, MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form>
      <div #list>
        @for (row of rows(); track row) {
          <div class="columns">
            @for (cell of row; track cell) {
              <bench-field [spec]="cell.spec" [value]="cell.value" />
            }
          </div>
        }
      </div>
      <button matButton type="button" (click)="add(list)">Add</button>
    </form>
  `,
})
class FloorRows {
  private readonly focusLastRow = injectRowFocus();
  protected readonly rows = signal(injectPageData<Values[]>().map(createRow));

  protected add(list: Element): void {
    this.rows.update((rows) => [...rows, createRow(emptyValues(columns))]);
    this.focusLastRow(list);
  }
}

export const start = (rows: Values[]) => startPage(FloorRows, rows);

import { afterNextRender, ChangeDetectionStrategy, Component, inject, Injector, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { COLUMNS, emptyValues, textFields, type Values } from '../../field-specs';
import { injectPageData, startPage } from '../../page-data';
import { FloorField } from './field';

const columns = textFields(COLUMNS);
const createRow = (values: Values) => columns.map((spec) => ({ spec, value: signal(values[spec.key]) }));
const focusLastRow = () => document.querySelector<HTMLElement>('.columns:last-child input')?.focus();

@Component({
  selector: 'bench-page',
  imports: [FloorField, MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form>
      <div>
        @for (row of rows(); track row) {
          <div class="columns">
            @for (cell of row; track cell) {
              <bench-field [spec]="cell.spec" [value]="cell.value" />
            }
          </div>
        }
      </div>
      <button matButton type="button" (click)="add()">Add</button>
    </form>
  `,
})
class FloorRows {
  private readonly data = injectPageData<{ rows: Values[]; focus: boolean }>();
  private readonly injector = inject(Injector);
  protected readonly rows = signal(this.data.rows.map(createRow));

  protected add(): void {
    this.rows.update((rows) => [...rows, createRow(emptyValues(columns))]);
    if (this.data.focus) afterNextRender(focusLastRow, { injector: this.injector });
  }
}

export const start = (rows: Values[]) => startPage(FloorRows, { rows, focus: false });

/** Moves the focus to the new row, as ours does. */
export const focusing = { start: (rows: Values[]) => startPage(FloorRows, { rows, focus: true }) };

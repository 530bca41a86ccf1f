import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { COLUMNS, emptyValues, textFields, type Values } from '../../field-specs';
import { injectPageData, startPage } from '../../page-data';
import { injectRowFocus } from '../../row-focus';
import { createGroup, ReactiveField } from './field';

@Component({
  selector: 'bench-page',
  imports: [MatButton, ReactiveField, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <div #list>
        @for (row of items.controls; track row) {
          <div class="columns">
            @for (spec of columns; track spec) {
              <bench-field [spec]="spec" [control]="row.controls[spec.key]" />
            }
          </div>
        }
      </div>
      <button matButton type="button" (click)="add(list)">Add</button>
    </form>
  `,
})
class ReactiveRows {
  private readonly focusLastRow = injectRowFocus();
  protected readonly columns = textFields(COLUMNS);
  protected readonly items = new FormArray(injectPageData<Values[]>().map((row) => createGroup(this.columns, row)));
  protected readonly form = new FormGroup({ items: this.items });

  protected add(list: Element): void {
    this.items.push(createGroup(this.columns, emptyValues(this.columns)));
    this.focusLastRow(list);
  }
}

export const start = (rows: Values[]) => startPage(ReactiveRows, rows);

import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { COLUMNS, emptyValues, textFields, type Values } from '../../field-specs';
import { injectPageData, startPage } from '../../page-data';
import { createGroup, ReactiveField } from './field';

@Component({
  selector: 'bench-page',
  imports: [MatButton, ReactiveField, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <div>
        @for (row of items.controls; track row) {
          <div class="columns">
            @for (spec of columns; track spec) {
              <bench-field [spec]="spec" [control]="row.controls[spec.key]" />
            }
          </div>
        }
      </div>
      <button matButton type="button" (click)="add()">Add</button>
    </form>
  `,
})
class ReactiveRows {
  protected readonly columns = textFields(COLUMNS);
  protected readonly items = new FormArray(injectPageData<Values[]>().map((row) => createGroup(this.columns, row)));
  protected readonly form = new FormGroup({ items: this.items });

  protected add(): void {
    this.items.push(createGroup(this.columns, emptyValues(this.columns)));
  }
}

export const start = (rows: Values[]) => startPage(ReactiveRows, rows);

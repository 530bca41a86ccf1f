import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { applyEach, form } from '@angular/forms/signals';
import { MatButton } from '@angular/material/button';
import { COLUMNS, emptyValues, textFields, type Values } from '../../field-specs';
import { injectPageData, startPage } from '../../page-data';
import { injectRowFocus } from '../../row-focus';
import { SignalFormsField, textRules } from './field';

@Component({
  selector: 'bench-page',
  imports: [MatButton, SignalFormsField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form>
      <div #list>
        @for (row of items; track row) {
          <div class="columns">
            @for (spec of columns; track spec) {
              <bench-field [spec]="spec" [field]="row[spec.key]" />
            }
          </div>
        }
      </div>
      <button matButton type="button" (click)="add(list)">Add</button>
    </form>
  `,
})
class SignalFormsRows {
  private readonly focusLastRow = injectRowFocus();
  protected readonly columns = textFields(COLUMNS);
  private readonly model = signal(injectPageData<Values[]>());

  protected readonly items = form(this.model, (path) =>
    applyEach(path, (row) => this.columns.forEach(({ key }) => textRules(row[key]))),
  );

  protected add(list: Element): void {
    this.model.update((rows) => [...rows, emptyValues(this.columns)]);
    this.focusLastRow(list);
  }
}

export const start = (rows: Values[]) => startPage(SignalFormsRows, rows);

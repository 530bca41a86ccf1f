import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { FieldArrayType, FormlyModule } from '@ngx-formly/core';
import { FormlyMatInputModule } from '@ngx-formly/material/input';
import { COLUMNS, textFields, type Values } from '../../field-specs';
import { injectRowFocus } from '../../row-focus';
import { startFormly, toFormlyField } from './page';

@Component({
  selector: 'bench-rows',
  imports: [FormlyModule, MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div #list>
      @for (row of field.fieldGroup; track row) {
        <formly-field [field]="row" />
      }
    </div>
    <button matButton type="button" (click)="addRow(list)">Add</button>
  `,
})
class FormlyRows extends FieldArrayType {
  private readonly focusLastRow = injectRowFocus();

  protected addRow(list: Element): void {
    this.add();
    this.focusLastRow(list);
  }
}

export function start(items: Values[]) {
  const fieldArray = { fieldGroupClassName: 'columns', fieldGroup: textFields(COLUMNS).map(toFormlyField) };
  return startFormly({ fields: [{ key: 'items', type: 'rows', fieldArray }], model: { items } }, FormlyMatInputModule, {
    types: [{ name: 'rows', component: FormlyRows }],
  });
}

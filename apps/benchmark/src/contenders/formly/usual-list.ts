import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { FieldArrayType, FormlyField } from '@ngx-formly/core';
import { injectRowFocus } from '../../row-focus';
import { blankValues, LIST } from '../../usual-form';

@Component({
  selector: 'bench-list',
  imports: [FormlyField, MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fieldset>
      <legend>{{ props.label }}</legend>
      <div #list>
        @for (row of field.fieldGroup; track row) {
          <div>
            <h4>Row {{ $index + 1 }}</h4>
            <formly-field [field]="row" />
          </div>
        }
      </div>
      <button matButton type="button" (click)="addRow(list)">{{ addLabel }}</button>
    </fieldset>
  `,
})
export class FormlyUsualList extends FieldArrayType {
  private readonly focusLastRow = injectRowFocus();
  protected readonly addLabel = LIST.addLabel;

  protected addRow(list: Element): void {
    this.add(undefined, blankValues(LIST.columns));
    this.focusLastRow(list);
  }
}

import { ChangeDetectionStrategy, Component, signal, type Signal } from '@angular/core';
import { FormArray, FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { provideNativeDateAdapter } from '@angular/material/core';
import { startPage } from '../../page-data';
import { injectRowFocus } from '../../row-focus';
import {
  blankValues,
  FIELDS_ABOVE,
  FIELDS_BELOW,
  LIST,
  startingRows,
  SUBMIT_LABEL,
  sum,
  type UsualField,
  type UsualValue,
  type UsualValues,
} from '../../usual-form';
import { ReactiveUsualField } from './usual-field';

const rulesOf = ({ type, required, minLength, min }: UsualField) => [
  ...(required ? [Validators.required] : []),
  ...(type === 'email' ? [Validators.email] : []),
  ...(minLength ? [Validators.minLength(minLength)] : []),
  ...(min === undefined ? [] : [Validators.min(min)]),
];

const createControls = (specs: readonly UsualField[], values = blankValues(specs)) =>
  Object.fromEntries(specs.map((spec) => [spec.key, new FormControl(values[spec.key], rulesOf(spec))]));

const createRow = (values?: UsualValues) => new FormGroup(createControls(LIST.columns, values));

@Component({
  selector: 'bench-page',
  imports: [MatButton, ReactiveFormsModule, ReactiveUsualField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (ngSubmit)="form.markAllAsTouched()">
      <div>
        @for (field of above; track field) {
          @if (!field.hidden?.()) {
            <bench-field [field]="field.spec" [control]="field.control" />
          }
        }
        <fieldset>
          <legend>{{ list.label }}</legend>
          <div #rowList>
            @for (row of rows.controls; track row) {
              <div>
                <h4>Row {{ $index + 1 }}</h4>
                <div class="columns">
                  @for (spec of list.columns; track spec) {
                    <bench-field [field]="spec" [control]="row.controls[spec.key]" />
                  }
                </div>
              </div>
            }
          </div>
          <button matButton type="button" (click)="add(rowList)">{{ list.addLabel }}</button>
        </fieldset>
        @for (field of below; track field) {
          @if (!field.hidden?.()) {
            <bench-field [field]="field.spec" [control]="field.control" />
          }
        }
        <button matButton="filled">{{ submitLabel }}</button>
      </div>
    </form>
  `,
})
class ReactiveUsual {
  private readonly focusLastRow = injectRowFocus();
  private readonly controls = createControls([...FIELDS_ABOVE, ...FIELDS_BELOW]);
  protected readonly list = LIST;
  protected readonly submitLabel = SUBMIT_LABEL;
  protected readonly rows = new FormArray(startingRows().map(createRow));
  protected readonly form = new FormGroup({ ...this.controls, [LIST.key]: this.rows });
  protected readonly above = FIELDS_ABOVE.map((spec) => this.connect(spec));
  protected readonly below = FIELDS_BELOW.map((spec) => this.connect(spec));

  protected add(list: Element): void {
    this.rows.push(createRow());
    this.focusLastRow(list);
  }

  private connect(spec: UsualField) {
    const control = this.controls[spec.key];
    if (spec.sumOf) this.derive(control, spec.sumOf);
    return { spec, control, hidden: spec.hiddenWhile && this.hide(control, spec.hiddenWhile) };
  }

  // `onlySelf`, because the edit that caused this goes on to update the group anyway.
  private derive(control: FormControl<UsualValue>, column: string): void {
    const total = () => sum(this.rows.value.map((row) => row[column]));
    this.rows.valueChanges.subscribe(() => control.setValue(total(), { onlySelf: true }));
    control.setValue(total());
  }

  private hide(control: FormControl<UsualValue>, { key, is }: NonNullable<UsualField['hiddenWhile']>): Signal<boolean> {
    const source = this.controls[key];
    const hidden = signal(source.value === is);
    if (hidden()) control.disable();
    source.valueChanges.subscribe((value) => {
      if (hidden() === (value === is)) return;
      hidden.set(value === is);
      control[hidden() ? 'disable' : 'enable']({ onlySelf: true });
    });
    return hidden;
  }
}

export const start = () => startPage(ReactiveUsual, undefined, provideNativeDateAdapter());

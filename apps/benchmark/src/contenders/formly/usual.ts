import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { provideNativeDateAdapter } from '@angular/material/core';
import { FormlyForm, provideFormlyCore, type FormlyFieldConfig } from '@ngx-formly/core';
import { withFormlyFieldCheckbox } from '@ngx-formly/material/checkbox';
import { withFormlyFieldDatepicker } from '@ngx-formly/material/datepicker';
import { withFormlyFormField } from '@ngx-formly/material/form-field';
import { withFormlyFieldInput } from '@ngx-formly/material/input';
import { withFormlyFieldRadio } from '@ngx-formly/material/radio';
import { withFormlyFieldSelect } from '@ngx-formly/material/select';
import { withFormlyFieldTextArea } from '@ngx-formly/material/textarea';
import { startPage } from '../../page-data';
import {
  blankValues,
  FIELDS_ABOVE,
  FIELDS_BELOW,
  LIST,
  startingRows,
  SUBMIT_LABEL,
  sum,
  USUAL_MESSAGES,
  type UsualField,
  type UsualValues,
} from '../../usual-form';
import { FormlyUsualList } from './usual-list';

/** Expressions are functions, which formly runs without compiling them first. */
function toField({ key, type, options, hiddenWhile, sumOf, ...props }: UsualField): FormlyFieldConfig {
  const field: FormlyFieldConfig =
    type === 'text' || type === 'email' || type === 'number'
      ? { key, type: 'input', props: { ...props, type, readonly: !!sumOf } }
      : { key, type: type === 'date' ? 'datepicker' : type, props };
  if (options) field.props = { ...props, options: options.map((value) => ({ value, label: value })) };
  if (type === 'textarea') field.props = { ...props, rows: 2 };
  if (type === 'email') field.validators = { validation: [Validators.email] };
  if (hiddenWhile) field.expressions = { hide: ({ model }) => model[hiddenWhile.key] === hiddenWhile.is };
  if (sumOf) {
    field.expressions = { [`model.${key}`]: ({ model }) => sum(model[LIST.key].map((row: UsualValues) => row[sumOf])) };
  }
  return field;
}

@Component({
  selector: 'bench-page',
  imports: [FormlyForm, MatButton, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <div>
        <formly-form [form]="form" [fields]="fields" [model]="model" />
        <button matButton="filled">{{ submitLabel }}</button>
      </div>
    </form>
  `,
})
class FormlyUsual {
  protected readonly submitLabel = SUBMIT_LABEL;
  protected readonly form = new FormGroup({});
  protected readonly model = { ...blankValues([...FIELDS_ABOVE, ...FIELDS_BELOW]), [LIST.key]: startingRows() };
  protected readonly fields: FormlyFieldConfig[] = [
    ...FIELDS_ABOVE.map(toField),
    {
      key: LIST.key,
      type: 'list',
      props: { label: LIST.label },
      fieldArray: { fieldGroupClassName: 'columns', fieldGroup: LIST.columns.map(toField) },
    },
    ...FIELDS_BELOW.map(toField),
  ];
}

export const start = () =>
  startPage(
    FormlyUsual,
    undefined,
    provideNativeDateAdapter(),
    provideFormlyCore([
      withFormlyFormField(),
      withFormlyFieldInput(),
      withFormlyFieldTextArea(),
      withFormlyFieldSelect(),
      withFormlyFieldRadio(),
      withFormlyFieldCheckbox(),
      withFormlyFieldDatepicker(),
      {
        types: [{ name: 'list', component: FormlyUsualList }],
        validationMessages: Object.entries(USUAL_MESSAGES).map(([name, message]) => ({ name, message })),
      },
    ]),
  );

import { ChangeDetectionStrategy, Component, importProvidersFrom, type Type } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import { FormlyModule, type ConfigOption, type FormlyFieldConfig } from '@ngx-formly/core';
import { HIDE, MESSAGES, MIN_LENGTH, type FieldSpec } from '../../field-specs';
import { injectPageData, startPage } from '../../page-data';

interface FormlyData {
  readonly fields: FormlyFieldConfig[];
  readonly model: object;
}

@Component({
  selector: 'bench-page',
  imports: [FormlyModule, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <div><formly-form [form]="form" [fields]="data.fields" [model]="data.model" /></div>
    </form>
  `,
})
class FormlyPage {
  protected readonly data = injectPageData<FormlyData>();
  protected readonly form = new FormGroup({});
}

/** Expressions are functions, which formly runs without compiling them first. */
export function toFormlyField({ key, type, hiddenBy, derived }: FieldSpec): FormlyFieldConfig {
  const rules = type === 'text' ? { required: true, minLength: MIN_LENGTH } : { readonly: !!derived };
  const field: FormlyFieldConfig = { key, type: 'input', props: { label: key, type, ...rules } };
  if (hiddenBy) field.expressions = { hide: ({ model }) => model[hiddenBy] === HIDE };
  if (derived) {
    field.expressions = {
      [`model.${key}`]: ({ model }) => derived.compute(derived.from.map((source) => model[source])),
    };
  }
  return field;
}

export function startFormly(data: FormlyData, fieldModule: Type<unknown>, config: ConfigOption = {}) {
  const validationMessages = Object.entries(MESSAGES).map(([name, message]) => ({ name, message }));
  return startPage(
    FormlyPage,
    data,
    importProvidersFrom(FormlyModule.forRoot({ validationMessages, ...config }), fieldModule),
  );
}

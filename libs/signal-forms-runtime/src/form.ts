import { ChangeDetectionStrategy, Component, forwardRef, ViewEncapsulation } from '@angular/core';
import { createForm, type Values } from 'signal-forms-runtime/core';
import { SfErrors, SfFields, SfForm as LeanForm, ɵBodyOutlet } from 'signal-forms-runtime/lean';
import { LAZY_BRIDGES } from './lazy-bridges';

/**
 * Draws a form: one that it makes from `[config]`, or one from `createForm` as `[form]`. With content, it draws that in
 * place of the fields. It also works as a control of a Reactive form, through `formControlName` or `[formControl]`.
 */
@Component({
  selector: 'sf-form',
  exportAs: 'sfForm',
  imports: [ɵBodyOutlet, SfErrors, SfFields],
  templateUrl: '../lean/form/form.html',
  styleUrl: '../lean/form/form.css',
  providers: [LeanForm.ɵproviders, { provide: LeanForm, useExisting: forwardRef(() => SfForm) }],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfForm<V = Values, Output = V> extends LeanForm<V, Output> {
  protected override readonly ɵcreateForm = createForm;
  protected override readonly ɵreactiveForms = LAZY_BRIDGES.reactiveForms;
}

import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  createForm,
  provideSignalForms,
  SfForm,
  type FormConfig,
  type SignalFormsFeature,
} from 'signal-forms-runtime/lean';
import { injectPageData, startPage } from '../page-data';

@Component({
  selector: 'bench-page',
  imports: [SfForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<sf-form [form]="form" />`,
})
class LeanPage {
  protected readonly form = createForm(injectPageData<FormConfig>());
}

export const startLean = (config: FormConfig, ...features: SignalFormsFeature[]) =>
  startPage(LeanPage, config, provideSignalForms(...features));

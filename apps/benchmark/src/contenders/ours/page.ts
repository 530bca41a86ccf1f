import { ChangeDetectionStrategy, Component } from '@angular/core';
import { createForm, provideSignalForms, SfForm, type FormConfig, type SignalFormsFeature } from 'signal-forms-runtime';
import { injectPageData, startPage } from '../../page-data';

export interface OurData {
  readonly config: FormConfig;
  readonly value?: Record<string, unknown>;
}

@Component({
  selector: 'bench-page',
  imports: [SfForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<sf-form [form]="form" />`,
})
class OurPage {
  private readonly data = injectPageData<OurData>();
  protected readonly form = createForm(this.data.config, { value: this.data.value });
}

/** A page that draws a form with a UI kit. */
export const pageOf = <Data>(form: (data: Data) => OurData, kit: () => SignalFormsFeature) => ({
  start: (data: Data) => startPage(OurPage, form(data), provideSignalForms(kit())),
});

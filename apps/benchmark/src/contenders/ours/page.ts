import { ChangeDetectionStrategy, Component } from '@angular/core';
import { withMaterial } from 'signal-forms-material';
import { createForm, provideSignalForms, SfForm, type FormConfig } from 'signal-forms-runtime';
import { injectPageData, startPage } from '../../page-data';

interface OurData {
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

export const startOurs = (data: OurData) => startPage(OurPage, data, provideSignalForms(withMaterial()));

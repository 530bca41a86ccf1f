import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';
import { REGISTRY } from '../providers/registry';

/** Stands in for a field whose component could not be fetched. It is not lazy, as it is needed when nothing loads. */
@Component({
  selector: 'sf-not-loaded',
  template: `
    <div class="sf-error" role="alert">{{ field().form.translate('ui.notLoaded') }}</div>
    <button type="button" (click)="registry.retry()">{{ field().form.translate('ui.retry') }}</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfNotLoaded {
  readonly field = input.required<Field>();
  protected readonly registry = inject(REGISTRY);
}

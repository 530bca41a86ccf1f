import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { containerView, errorSummaryState } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { Icon } from '../parts/icon';

/** The errors that a refused submit or Next found, each a link to its field. */
@Component({
  selector: 'sfm-error-summary',
  imports: [Icon],
  templateUrl: './error-summary-field.html',
  styleUrl: './error-summary-field.css',
  host: { '[hidden]': '!state.links().length' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ErrorSummaryField {
  readonly field = input.required<Field>();
  protected readonly container = containerView(this.field);
  protected readonly state = errorSummaryState(this.field);
}

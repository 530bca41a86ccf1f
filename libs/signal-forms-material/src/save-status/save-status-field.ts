import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { saveStatusState } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { Icon } from '../parts/icon';

/** Says whether the user's work is saved. Only a failure is announced. */
@Component({
  selector: 'sfm-save-status',
  imports: [Icon],
  template: `
    @let state = status.state();
    <div class="sfm-save-status" tabindex="-1" [id]="field().id" [attr.data-state]="state">
      <sfm-icon [name]="icons[state]" />
      <span class="sfm-save-state">{{ status.text() }}</span>
      @if (status.offer(); as offer) {
        <button type="button" class="sfm-link" (click)="status.press($event)">{{ offer }}</button>
      }
      <div class="sfm-error" role="alert">{{ status.problem() }}</div>
    </div>
  `,
  styleUrls: ['../parts/messages.css', './save-status-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class SaveStatusField {
  readonly field = input.required<Field>();
  protected readonly status = saveStatusState(this.field);
  protected readonly icons = { saved: 'check', unsaved: 'clock', saving: 'upload', failed: 'error' } as const;
}

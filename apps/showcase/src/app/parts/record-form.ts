import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { LoadStatus } from './load-status';
import type { StoredRecord } from './stored-record';

/** Goes around a form. It shows the form once its record is open, and confirms each save. */
@Component({
  selector: 'app-record-form',
  imports: [LoadStatus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-load-status [of]="record().opened" [name]="noun() + ' ' + record().id()" />
    <div [hidden]="!record().ready()"><ng-content /></div>
    <div role="status">
      @if (record().saved(); as saved) {
        <p class="notice">Saved as {{ noun() }} {{ saved.id }}. <a [href]="address()">Open it again</a></p>
      }
    </div>
  `,
  styles: `
    .notice {
      margin-block: 16px 0;
    }
  `,
})
export class RecordForm {
  readonly record = input.required<StoredRecord<object>>();
  readonly noun = input.required<string>();

  /** A plain link, since the point is to load the page anew. */
  protected address(): string {
    return `${location.pathname}?id=${this.record().saved()?.id}`;
  }
}

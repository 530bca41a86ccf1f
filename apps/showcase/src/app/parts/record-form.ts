import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  input,
  viewChild,
  type ElementRef,
} from '@angular/core';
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
      @if (record().confirmed(); as saved) {
        <p #notice class="notice">Saved as {{ noun() }} {{ saved.id }}. <a [href]="address()">Open it again</a></p>
      }
    </div>
  `,
  styles: `
    :host {
      display: block;
    }
    /* Enter saves from any field, however far that is from the form's end. */
    [role='status'] {
      position: sticky;
      bottom: 12px;
      z-index: 2;
    }
    .notice {
      margin-block: 16px 0;
      box-shadow: var(--mat-sys-level2);
    }
  `,
})
export class RecordForm {
  readonly record = input.required<StoredRecord<object>>();
  readonly noun = input.required<string>();

  private readonly notice = viewChild<ElementRef<HTMLElement>>('notice');

  constructor() {
    // At the window's edge, the notice must not lie over the control that has the focus.
    afterRenderEffect(() => {
      const notice = this.notice()?.nativeElement.getBoundingClientRect();
      const focused =
        notice && document.activeElement?.closest('input, button, select, [role]')?.getBoundingClientRect();
      if (focused && focused.bottom > notice.top && focused.top < notice.bottom)
        scrollBy(0, focused.bottom - notice.top + 12);
    });
  }

  /** A plain link, since the point is to load the page anew. */
  protected address(): string {
    return `${location.pathname}?id=${this.record().saved()?.id}`;
  }
}

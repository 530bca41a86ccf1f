import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatProgressBar } from '@angular/material/progress-bar';
import type { HttpResourceRef } from '@angular/common/http';

/** Shows that something is on its way from the server, or that it failed. */
@Component({
  selector: 'app-load-status',
  imports: [MatButton, MatProgressBar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (of().isLoading()) {
      <mat-progress-bar mode="indeterminate" [attr.aria-label]="'Loading ' + name()" />
    } @else if (of().error()) {
      <p class="notice problem" role="alert">
        {{ of().statusCode() === 404 ? 'The server does not have' : 'The server did not send' }} {{ name() }}.
        <button matButton type="button" (click)="of().reload()">Try again</button>
      </p>
    }
  `,
})
export class LoadStatus {
  readonly of = input.required<Pick<HttpResourceRef<unknown>, 'isLoading' | 'error' | 'statusCode' | 'reload'>>();
  readonly name = input.required<string>();
}

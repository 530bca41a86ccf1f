import { httpResource, type HttpErrorResponse } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { SubmitResult } from 'signal-forms-runtime';
import { JsonView } from '../parts/json-view';
import { PlaygroundState } from './playground-state';

/** What `validateData` on the server says to the form's active value, asked again on every change. */
@Component({
  selector: 'app-server-verdict',
  imports: [JsonView, MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (verdict.hasValue()) {
      <p class="remark">The server {{ verdict.value().ok ? 'accepts' : 'refuses' }} this value.</p>
      <app-json-view label="The server's verdict" [value]="verdict.value()" />
    } @else if (verdict.error()) {
      <p class="remark">
        No verdict. {{ reason() }} <button matButton type="button" (click)="verdict.reload()">Try again</button>
      </p>
    } @else {
      <p class="remark">Asking the server…</p>
    }
  `,
})
export class ServerVerdict {
  private readonly state = inject(PlaygroundState);

  protected readonly verdict = httpResource<SubmitResult>(() => {
    const { form, config, ngForge } = this.state;
    const body = { config: config(), value: form()?.activeValue(), preset: ngForge() ? 'ng-forge' : undefined };
    return form() && { url: '/api/verdict', method: 'POST', body };
  });
  protected readonly reason = computed(
    () => (this.verdict.error() as HttpErrorResponse | undefined)?.error?.error ?? 'The server does not answer.',
  );
}

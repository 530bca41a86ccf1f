import { httpResource, type HttpErrorResponse } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { JsonView } from '../parts/json-view';
import { describeFiles } from './file-records';
import { unpublished } from './http-replies';
import { PlaygroundState } from './playground-state';
import { differences, type Verdict } from './verdict-differences';

/** The server takes 5 MB for the whole question. */
const IMAGE_BYTES = 4 * 1024 * 1024;

/** What `validateData` on the server says to the form's active value, asked again on every change. */
@Component({
  selector: 'app-server-verdict',
  imports: [JsonView, MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (verdict.hasValue()) {
      <p class="remark">The server {{ verdict.value().ok ? 'accepts' : 'refuses' }} this value.</p>
      @if (differences().length) {
        <ul class="notice" aria-label="Why it differs from the form">
          @for (sentence of differences().slice(0, 20); track $index) {
            <li>{{ sentence }}</li>
          }
        </ul>
      }
      <app-json-view label="The server's verdict" [value]="verdict.value()" />
    } @else if (verdict.error()) {
      <p class="remark">
        No verdict. {{ reason() }} <button matButton type="button" (click)="verdict.reload()">Try again</button>
      </p>
    } @else {
      <p class="remark">Asking the server…</p>
    }
  `,
  styles: 'ul { margin-inline: 16px; padding-inline-start: 32px }',
})
export class ServerVerdict {
  private readonly state = inject(PlaygroundState);

  protected readonly verdict = httpResource<Verdict>(() => {
    const { form, config, ngForge, sample } = this.state;
    const preset = ngForge() ? 'ng-forge' : undefined;
    const question = { config: config(), value: form()?.activeValue(), base: sample(), preset };
    return form() && { url: '/api/verdict', method: 'POST', body: withFiles(question), context: unpublished() };
  });
  protected readonly differences = computed(() => {
    const form = this.state.form();
    return form && this.verdict.hasValue() ? differences(form, this.verdict.value(), this.state.diagnostics()) : [];
  });
  protected readonly reason = computed(
    () => (this.verdict.error() as HttpErrorResponse | undefined)?.error?.error ?? 'The server does not answer.',
  );
}

/** Only the rules for images read a file's content, so any other file goes as its description. */
function withFiles(question: object): FormData | string {
  const parts = new FormData();
  let room = IMAGE_BYTES;
  let count = 0;
  const text = JSON.stringify(question, (key, item: unknown) => {
    if (!(item instanceof File) || !item.type.startsWith('image/') || item.size > room) return describeFiles(key, item);
    room -= item.size;
    parts.append(`file${++count}`, item);
    return { $file: `file${count}` };
  });
  parts.append('question', text);
  return count ? parts : text;
}

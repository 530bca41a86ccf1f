import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DOCUMENT,
  inject,
  input,
  SecurityContext,
  ViewEncapsulation,
} from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import type { Field, Text } from 'signal-forms-runtime/lean';
import { withoutForeignResources } from './foreign-resources';

const ACTION_LINK = 'action:';

/** Sanitized HTML from a config. A link to `action:name` runs that action. */
@Component({
  // The first is the element that it gets as a label.
  selector: 'span[sfmRichText], [sfmRichText]',
  template: '',
  styles: `
    .sfm-rich a {
      color: var(--mat-sys-primary);
      pointer-events: auto;
    }
    .sfm-rich img {
      max-width: 100%;
    }
  `,
  host: { class: 'sfm-rich', '[innerHTML]': 'markup()', '(click)': 'follow($event)' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RichText {
  readonly html = input.required<Text | undefined>({ alias: 'sfmRichText' });
  readonly field = input.required<Field>();
  private readonly sanitizer = inject(DomSanitizer);
  private readonly document = inject(DOCUMENT);

  protected readonly markup = computed(() => {
    const field = this.field();
    const sanitized = this.sanitizer.sanitize(SecurityContext.HTML, field.resolveText(this.html(), { html: true }));
    return withoutForeignResources(sanitized ?? '', this.document.URL, field.form.options().allowedOrigins ?? []);
  });

  protected follow(event: Event): void {
    const address = (event.target as Element).closest('a')?.getAttribute('href');
    if (!address?.startsWith(ACTION_LINK)) return;
    event.preventDefault();
    event.stopPropagation();
    void this.field().run(address.slice(ACTION_LINK.length), event);
  }
}

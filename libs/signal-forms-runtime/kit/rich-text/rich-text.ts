import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DOCUMENT,
  inject,
  input,
  SecurityContext,
  type Type,
} from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import { withProviders, type Field, type SignalFormsFeature, type Text } from 'signal-forms-runtime/lean';
import { RICH_TEXT } from '../field/rich-text-token';
import { withoutForeignResources } from './foreign-resources';

const ACTION_LINK = 'action:';

/** HTML from a config, sanitized and kept to the form's allowed origins. A link to `action:name` runs that action. */
@Component({
  // The first is the element that it gets as a label.
  selector: 'span[sfRichText], [sfRichText]',
  template: '',
  host: { '[innerHTML]': 'markup()', '(click)': 'follow($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfRichText {
  readonly html = input.required<Text | undefined>({ alias: 'sfRichText' });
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

/** The markup of a field of the type `html`, for `sfRichText`. Reactive. */
export function htmlOf(field: Field): Text | undefined {
  const { labelHtml, label } = field.config();
  return (field.props()['html'] as Text | undefined) ?? labelHtml ?? label;
}

/** Lets `sfLabel` draw `labelHtml`, with `SfRichText` or a kit's subclass of it. That brings Angular's sanitizer. */
export function withRichText(component: Type<SfRichText> = SfRichText): SignalFormsFeature {
  return withProviders({ provide: RICH_TEXT, useValue: { component } });
}

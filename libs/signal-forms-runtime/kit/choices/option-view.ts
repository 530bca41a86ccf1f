import { computed, DOCUMENT, inject } from '@angular/core';
import type { Field, Option } from 'signal-forms-runtime/lean';
import { isAllowedAddress } from '../field/allowed-address';

/** What a template asks about an option besides its texts. Without the option's field, it has neither. */
export class OptionView {
  private readonly document = inject(DOCUMENT);

  /** For `[sfRichLabel]`. A function is final text, in which no `{{ hole }}` is filled again. */
  readonly html = computed(() => {
    const { labelHtml } = this.option();
    return labelHtml ? () => labelHtml : undefined;
  });

  constructor(
    private readonly option: () => Option,
    private readonly field: () => Field | undefined,
  ) {}

  /** The address of its picture, unless the form may not fetch from there. */
  image(): string | undefined {
    const { image } = this.option();
    const origins = this.field()?.form.options().allowedOrigins;
    return typeof image === 'string' && isAllowedAddress(image, this.document.URL, origins) ? image : undefined;
  }
}

/** Call it in an injection context. */
export const optionView = (option: () => Option, field: () => Field | undefined): OptionView =>
  new OptionView(option, field);

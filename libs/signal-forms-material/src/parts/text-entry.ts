import { Directive, ElementRef, inject, Input } from '@angular/core';
import { type Field, listenOnHost } from 'signal-forms-runtime/lean';
import { caretAfterFormatting } from './caret';

/** Keeps a native text box and its field in step. */
@Directive({ selector: 'input[sfmEntry], textarea[sfmEntry]' })
export class TextEntry {
  /** Nothing follows it, so it need not be a signal. */
  @Input({ required: true }) sfmEntry!: Field;
  private readonly box = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  private composing = false;

  /** The field's text. A setter writes it before Material looks whether the box is empty, and on a server too. */
  @Input({ required: true })
  set sfmText(text: string) {
    const { box } = this;
    if (this.composing || box.value === text) return;
    const { value: typed, selectionStart, selectionEnd } = box;
    box.value = text;
    if (typeof selectionStart !== 'number' || !box.matches(':focus')) return;
    // Tab selects all, and a derived value may arrive just after that. The next key must still replace it.
    const wasAllSelected = !!typed && selectionStart === 0 && selectionEnd === typed.length;
    const caret = wasAllSelected ? text.length : caretAfterFormatting(typed, selectionStart, text);
    box.setSelectionRange(wasAllSelected ? 0 : caret, caret);
  }

  constructor() {
    const read = (event: Event) => this.read(event);
    listenOnHost({ input: read, compositionend: read, blur: () => this.sfmEntry.blur() });
  }

  private read(event: Event): void {
    this.composing = !!(event as InputEvent).isComposing;
    if (this.composing) return;
    const field = this.sfmEntry;
    // Some browsers end a composition with both events.
    if (this.box.value !== field.text()) field.editText(this.box.value);
    // A formatter may give back the text that the field had, and then no binding fires.
    this.sfmText = field.text();
  }
}

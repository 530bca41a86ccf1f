import type { Field } from 'signal-forms-runtime/core';
import { caretAfterFormatting } from './caret';

/** Keeps a native text box and its field in step, without disturbing the caret or a composition. */
export class TextBinding {
  private composing = false;

  constructor(private readonly box: HTMLInputElement) {}

  show(text: string): void {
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

  /** Takes an `input` or a `compositionend`. */
  read(event: Event, field: Field): void {
    this.composing = !!(event as InputEvent).isComposing;
    if (this.composing) return;
    // Some browsers end a composition with both events.
    if (this.box.value !== field.text()) field.editText(this.box.value);
    // A formatter may give back the text that the field had, and then no binding fires.
    this.show(field.text());
  }
}

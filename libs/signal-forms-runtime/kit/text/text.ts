import { Directive, ElementRef, inject, Input } from '@angular/core';
import { listenOnHost, SfNative, ɵTextBinding } from 'signal-forms-runtime/lean';

/** Shows a field's text in a box, and reports edits and leaving: `<input [sfNative]="f" [sfText]="f.text()">`. */
@Directive({ selector: 'input[sfText], textarea[sfText]' })
export class SfText {
  private readonly binding = new ɵTextBinding(inject(ElementRef).nativeElement);

  /** A setter writes the text before a design system looks whether the box is empty, and on a server too. */
  @Input({ required: true })
  set sfText(text: string) {
    this.binding.show(text);
  }

  constructor() {
    const native = inject(SfNative, { self: true });
    const read = (event: Event) => this.binding.read(event, native.sfNative);
    listenOnHost({ input: read, compositionend: read, blur: () => native.sfNative.blur() });
  }
}

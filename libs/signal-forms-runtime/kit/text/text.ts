import { Directive, ElementRef, inject, Input, type OnInit } from '@angular/core';
import { listenOnHost, SfNative, ɵTextBinding } from 'signal-forms-runtime/lean';

/** Shows a field's text in a box, and reports edits and leaving: `<input [sfNative]="f" [sfText]="f.text()">`. */
@Directive({ selector: 'input[sfText], textarea[sfText]' })
export class SfText implements OnInit {
  private readonly box = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  private readonly native = inject(SfNative, { self: true });
  private readonly binding = new ɵTextBinding(this.box);

  /** A setter writes the text before a design system looks whether the box is empty, and on a server too. */
  @Input({ required: true })
  set sfText(text: string) {
    this.binding.show(text);
  }

  constructor() {
    const { native } = this;
    const read = (event: Event) => this.binding.read(event, native.sfNative);
    listenOnHost({ input: read, compositionend: read, blur: () => native.sfNative.blur() });
  }

  ngOnInit(): void {
    const { box, native } = this;
    // What `type=email` would have done.
    if (native.sfNative.props()['type'] === 'email') {
      for (const name of ['autocapitalize', 'autocorrect']) box.setAttribute(name, 'off');
      box.setAttribute('spellcheck', 'false');
    }
    if (native.sfNative.type !== 'number') return;
    // A browser joins pasted lines with a space, which would make one number of 100 and 200.
    box.onpaste = (event) => {
      const text = event.clipboardData?.getData('text').trim();
      if (!text?.includes('\n')) return;
      event.preventDefault();
      box.setRangeText(text.replace(/\r?\n/g, '\t'));
      this.binding.read(event, native.sfNative);
    };
  }
}

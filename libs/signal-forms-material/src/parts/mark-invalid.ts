import { Directive, effect, ElementRef, inject, input } from '@angular/core';

/** Sets `aria-invalid` on the native control inside a checkbox or a toggle, for which Material has no input. */
@Directive({ selector: '[sfmMarkInvalid]' })
export class MarkInvalid {
  readonly invalid = input.required<boolean>({ alias: 'sfmMarkInvalid' });

  constructor() {
    const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
    effect(() => {
      const invalid = `${this.invalid()}`;
      host.querySelector('input, button')?.setAttribute('aria-invalid', invalid);
    });
  }
}

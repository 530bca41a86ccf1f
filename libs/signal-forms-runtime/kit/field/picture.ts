import { Directive, ElementRef, inject, Input } from '@angular/core';

/**
 * Gives an image an address that the kit has checked. A binding to `src` in a lazy chunk would put Angular's sanitizer
 * of URLs into the first bundle.
 */
@Directive({ selector: 'img[sfPicture]' })
export class SfPicture {
  private readonly image = inject<ElementRef<Element>>(ElementRef).nativeElement;

  @Input({ required: true }) set sfPicture(address: string) {
    this.image.setAttribute('src', address);
  }
}

import { Directive, ElementRef, inject, Input } from '@angular/core';

/** Sets a property that a server's DOM lacks, where a binding to it would be reported. */
@Directive({ selector: 'input[sfhIndeterminate]' })
export class Indeterminate {
  private readonly box = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;

  @Input({ required: true })
  set sfhIndeterminate(indeterminate: boolean) {
    this.box.indeterminate = indeterminate;
  }
}

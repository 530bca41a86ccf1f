import { type AfterViewChecked, Directive, ElementRef, inject, Input } from '@angular/core';
import { MatFormFieldControl } from '@angular/material/form-field';
import type { MatInput } from '@angular/material/input';

/** Tells a Material control that it is invalid, which it would otherwise learn from an Angular form control. */
@Directive({ selector: '[sfmInvalid]' })
export class ErrorState implements AfterViewChecked {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** A select and a chip grid have these two members as an input has them. */
  private readonly control: Pick<MatInput, 'errorState' | 'stateChanges'> = inject(MatFormFieldControl, {
    self: true,
  }) as MatInput;

  @Input({ required: true })
  set sfmInvalid(invalid: boolean) {
    if (invalid === this.control.errorState) return;
    this.control.errorState = invalid;
    this.control.stateChanges.next();
    this.element.setAttribute('aria-invalid', `${invalid}`);
  }

  ngAfterViewChecked(): void {
    // Material drops the attribute from an empty required input, even while its error is on show.
    if (this.control.errorState && !this.element.hasAttribute('aria-invalid')) {
      this.element.setAttribute('aria-invalid', 'true');
    }
  }
}

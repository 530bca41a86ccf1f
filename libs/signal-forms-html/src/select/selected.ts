import { Directive, ElementRef, inject, Input } from '@angular/core';

/** Selects an option. A server's DOM has only the attribute, and a browser heeds only the property once the user has picked. */
@Directive({ selector: 'option[sfhSelected]' })
export class Selected {
  private readonly option = inject<ElementRef<HTMLOptionElement>>(ElementRef).nativeElement;

  @Input({ required: true })
  set sfhSelected(selected: boolean) {
    this.option.defaultSelected = this.option.selected = selected;
  }
}

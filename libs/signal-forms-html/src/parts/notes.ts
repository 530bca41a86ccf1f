import { Directive, inject } from '@angular/core';
import { injectClasses } from '../classes/provider';
import { Messages } from './messages';

/** Makes the element of `sfhMessages` the live region that describes the field's control. */
@Directive({
  selector: '[sfhNotes]',
  host: { 'aria-live': 'polite', '[id]': 'field().id + "-notes"', '[class]': 'c("notes")' },
})
export class Notes {
  protected readonly field = inject(Messages, { self: true }).field;
  protected readonly c = injectClasses();
}

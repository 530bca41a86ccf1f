import { Directive, input } from '@angular/core';
import type { ListState } from 'signal-forms-runtime/kit';

/** The button beside a combobox that opens its list. It is for the pointer alone: the box has keys for that. */
@Directive({
  selector: 'button[sfhOpens]',
  host: {
    type: 'button',
    tabindex: '-1',
    'aria-hidden': 'true',
    '(mousedown)': '$event.preventDefault()',
    '(click)': 'box().focus(); list().toggle()',
  },
})
export class ListOpener {
  readonly list = input.required<ListState>({ alias: 'sfhOpens' });
  readonly box = input.required<HTMLElement>();
}

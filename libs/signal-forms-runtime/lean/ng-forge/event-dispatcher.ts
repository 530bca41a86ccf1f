import { Injectable } from '@angular/core';
import type { Form } from 'signal-forms-runtime/core';

/**
 * ng-forge's way to drive a form from outside. Put it in the `providers` of a component, and it reaches each
 * `<sf-form>` inside that component.
 */
@Injectable()
export class EventDispatcher {
  readonly ɵforms = new Set<Form>();

  /** Carries out one of the built-in events. Any event also comes out of `(events)`, with the type `dispatch`. */
  dispatch(event: object): void {
    for (const form of this.ɵforms) form.root.emit('dispatch', event);
  }
}

import {
  afterNextRender,
  computed,
  Directive,
  effect,
  ElementRef,
  ErrorHandler,
  inject,
  Injector,
  input,
  signal,
} from '@angular/core';
import { ɵmaskerOf } from 'signal-forms-runtime/core';
import type { Field } from 'signal-forms-runtime/lean';
import { ui } from '../field/props';

/** Edits a text box inside the field's mask, while it has one. Maskito loads with the first. */
@Directive({ selector: 'input[sfMask]', exportAs: 'sfMask' })
export class SfMask {
  readonly field = input.required<Field>({ alias: 'sfMask' });

  /** The text that was left when the mask dropped some of a paste. */
  private readonly cutTo = signal<string | undefined>(undefined);
  /** The warning about that, until the text changes, or `''`. */
  readonly notice = computed(() =>
    this.cutTo() !== undefined && this.cutTo() === this.field().text() ? ui(this.field(), 'pasteMismatch') : '',
  );

  constructor() {
    const box = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
    const errorHandler = inject(ErrorHandler);
    const injector = inject(Injector);
    const follow = (onCleanup: (cleanup: () => void) => void) => {
      const pattern = this.field().mask();
      if (!pattern) return;
      const masking = new AbortController();
      onCleanup(() => masking.abort());
      // Until Maskito is here, the field itself masks what is typed.
      import('./masking').then(
        ({ mask }) =>
          mask(
            box,
            (text) => ɵmaskerOf(this.field())(pattern, text),
            (misfit) => this.cutTo.set(misfit ? this.field().text() : undefined),
            masking.signal,
          ),
        (error) => errorHandler.handleError(error),
      );
    };
    // Not on a server. A render effect would do too, but Angular visits each of those after every change.
    afterNextRender(() => effect(follow, { injector }));
  }
}

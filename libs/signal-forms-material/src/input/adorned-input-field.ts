import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  ErrorHandler,
  inject,
  signal,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { MatInput } from '@angular/material/input';
import { Addons } from '../addons/addons';
import { AdornedView } from '../addons/adorned-view';
import { BOX_PARTS } from '../parts/box-parts';
import { TextEntry } from '../parts/text-entry';
import { stepped } from './stepped';

/** A text or a number with addons, a mask, a counter, a step or a label in HTML. */
@Component({
  selector: 'sfm-input[adorned]',
  imports: [BOX_PARTS, MatInput, Addons, TextEntry],
  templateUrl: './adorned-input-field.html',
  styleUrl: '../parts/box.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AdornedInputField extends AdornedView {
  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  private readonly errorHandler = inject(ErrorHandler);

  /** The text that was left when the mask dropped some of a paste. That is said until the text changes. */
  private readonly cutTo = signal<string | undefined>(undefined);
  protected readonly notice = computed(() => (this.cutTo() === this.field().text() ? this.ui('pasteMismatch') : ''));

  constructor() {
    super();
    afterRenderEffect((onCleanup) => {
      const pattern = this.field().mask();
      if (!pattern) return;
      const box = this.box().nativeElement;
      const masking = new AbortController();
      onCleanup(() => masking.abort());
      // Until Maskito is here, the field itself masks what is typed.
      import('./masking').then(
        ({ mask }) =>
          mask(box, pattern, (misfit) => this.cutTo.set(misfit ? this.field().text() : undefined), masking.signal),
        (error) => this.errorHandler.handleError(error),
      );
    });
  }

  protected override inputMode(): string | null {
    return super.inputMode() ?? (/^[^Aa*]+$/.test(this.field().mask()) ? 'numeric' : null);
  }

  protected step(event: Event, direction: 1 | -1): void {
    const field = this.field();
    const step = this.number('step');
    if (field.type !== 'number' || !step) return;
    event.preventDefault();
    const value = field.shownValue();
    // Text that is no number is left for the user to mend.
    if (typeof value === 'number' || !field.text()) {
      field.edit(stepped(Number(value), step * direction, field.limit('min'), field.limit('max')));
    }
  }
}

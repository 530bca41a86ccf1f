import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  ViewEncapsulation,
} from '@angular/core';
import { type ArrayField as ArrayState, SfEach, SfNative } from 'signal-forms-runtime/lean';
import { ContainerView } from '../parts/container-view';
import { Label } from '../parts/label';
import { Messages } from '../parts/messages';
import { ArrayLayout } from './array-layout';
import { ArrayRow } from './array-row';

/** A list of rows, as cards or as a table. */
@Component({
  selector: 'sfm-array',
  imports: [SfEach, SfNative, ArrayRow, Label, Messages],
  templateUrl: './array-field.html',
  styleUrls: ['../parts/notes.css', '../parts/structure.css', './array-field.css'],
  providers: [ArrayLayout],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArrayField extends ContainerView {
  protected readonly layout = inject(ArrayLayout);

  constructor() {
    super();
    this.layout.array = this.field;
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const wantsTable = computed(() => this.field().config().layout === 'table');
    afterRenderEffect((onCleanup) => {
      if (!wantsTable() || typeof ResizeObserver === 'undefined') return;
      // An array in a closed section has no width, which says nothing of the one that it will have.
      const observer = new ResizeObserver(
        ([{ contentRect }]) => contentRect.width && this.layout.width.set(contentRect.width),
      );
      observer.observe(host);
      onCleanup(() => observer.disconnect());
    });
  }

  /** An array that is itself a row has no place beside it for the runtime's add button. */
  protected addsItself(): boolean {
    const field = this.field();
    const { template, addButton } = field.config();
    return field.parent?.role === 'array' && !!template && addButton !== false && this.layout.editable();
  }

  protected add(): void {
    const array = this.field() as ArrayState;
    array.add();
    array.rows().at(-1)?.focus();
  }
}

import { ChangeDetectionStrategy, Component, computed, ElementRef, inject, ViewEncapsulation } from '@angular/core';
import { type ArrayField, SfFields, SfNative, SfOutlet } from 'signal-forms-runtime/lean';
import { ContainerView } from '../parts/container-view';
import { Icon } from '../parts/icon';
import { Messages } from '../parts/messages';
import { rowIndex, rowName } from '../parts/place';
import { ArrayLayout, cellsOf, isRowRemover } from './array-layout';
import { dragRow } from './row-drag';

/** A row of an array, with the buttons that move, duplicate and remove it. */
@Component({
  selector: 'sfm-array-row',
  imports: [SfFields, SfNative, SfOutlet, Icon, Messages],
  templateUrl: './array-row.html',
  host: {
    '[attr.role]': 'layout.table() ? "rowgroup" : "group"',
    '[attr.aria-label]': 'name()',

    '[class.sfm-card]': '!lone() && !layout.table()',
    '[class.sfm-lone]': 'lone()',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArrayRow extends ContainerView {
  protected readonly layout = inject(ArrayLayout);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  /** Whether the row is a single field. */
  protected readonly lone = computed(() => this.field().type !== 'container');
  protected readonly index = computed(() => rowIndex(this.field()));
  protected readonly last = computed(() => this.index() === this.array().rows().length - 1);
  protected readonly name = computed(() => rowName(this.field(), this.index()));
  protected readonly remover = computed(() => this.field().children().find(isRowRemover));
  /** The children of a row that is itself an array are its rows, so the runtime gives it no remove button. */
  protected readonly removesItself = computed(() => {
    const { template, removeButton } = this.array().config();
    return this.field().role === 'array' && !!template && removeButton !== false;
  });
  protected readonly content = computed(() =>
    this.field()
      .children()
      .filter((field) => field !== this.remover()),
  );

  /** The row's field for each column, and the rest of its fields, which go on a line below. */
  protected readonly cells = computed(() => {
    const fields = cellsOf(this.field());
    const inColumns = this.layout.columns().map(({ key }) => fields.find((field) => field.key === key));
    return { inColumns, below: fields.filter((field) => !inColumns.includes(field) && !field.hidden()) };
  });

  protected array(): ArrayField {
    return this.layout.array() as ArrayField;
  }

  protected duplicate(): void {
    const index = this.index();
    this.array().duplicate(index);
    this.array().rows()[index + 1]?.focus();
  }

  protected remove(): void {
    const [array, index] = [this.array(), this.index()];
    // A second click may come before the row has left the page.
    if (array.rows()[index] !== this.field()) return;
    array.remove(index);
    (array.rows()[index] ?? array.rows().at(-1) ?? array).focus();
  }

  protected move(to: number): void {
    if (to >= 0 && to < this.array().rows().length && to !== this.index()) this.array().move(this.index(), to);
  }

  /** The arrow keys move the row from either of its two buttons. */
  protected moveByKey(event: KeyboardEvent): void {
    const targets: Partial<Record<string, number>> = {
      ArrowUp: this.index() - 1,
      ArrowDown: this.index() + 1,
      Home: 0,
      End: this.array().rows().length - 1,
    };
    const to = targets[event.key];
    if (to === undefined) return;
    event.preventDefault();
    this.move(to);
  }

  protected drag(event: PointerEvent): void {
    if (event.button || this.array().disabled()) return;
    dragRow(event, this.host, (places) => this.move(this.index() + places));
  }
}

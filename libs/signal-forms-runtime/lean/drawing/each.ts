import {
  Directive,
  effect,
  inject,
  Injector,
  input,
  signal,
  TemplateRef,
  untracked,
  ViewContainerRef,
  type EmbeddedViewRef,
  type OnDestroy,
  type WritableSignal,
} from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';
import { DrawQueue, type Drawable } from './draw-queue';
import { keepFocus } from './keep-focus';

/** What the template of `*sfEach` is given. */
export interface EachContext {
  readonly $implicit: Field;
  readonly index: number;
}

interface Item {
  readonly index: WritableSignal<number>;
  readonly turn: Drawable;
  due: boolean;
  view?: EmbeddedViewRef<EachContext>;
}

/**
 * Repeats a template for each row, as `@for` does, but draws a long list in slices and keeps the focus when a row moves:
 * `<tr *sfEach="rows(); let row; let index = index">`.
 */
@Directive({ selector: '[sfEach]' })
export class SfEach implements OnDestroy {
  readonly sfEach = input.required<readonly Field[]>();
  private readonly container = inject(ViewContainerRef);
  private readonly template = inject<TemplateRef<EachContext>>(TemplateRef);
  private readonly queue = inject(DrawQueue);
  private readonly injector = inject(Injector);
  private readonly items = new Map<Field, Item>();
  private readonly releases = signal(0);

  static ngTemplateContextGuard(_: SfEach, context: unknown): context is EachContext {
    return !!context;
  }

  constructor() {
    effect(() => {
      const rows = this.sfEach();
      this.releases();
      untracked(() => this.draw(rows));
    });
  }

  ngOnDestroy(): void {
    this.keep([]);
  }

  private draw(rows: readonly Field[]): void {
    this.keep(rows);
    let ahead = 0;
    let position = 0;
    rows.forEach((row, index) => {
      let item = this.items.get(row);
      if (!item) {
        this.items.set(row, (item = this.newItem(row)));
        item.due = this.queue.admit(item.turn, ahead);
        ahead += item.turn.fields().length;
      }
      item.index.set(index);
      if (!item.due) return;
      if (!item.view) {
        item.view = this.container.createEmbeddedView(this.template, contextOf(row, item.index), position);
      } else if (this.container.get(position) !== item.view) {
        keepFocus(this.injector);
        this.container.move(item.view, position);
      }
      position++;
    });
  }

  private newItem(row: Field): Item {
    const release = () => {
      item.due = true;
      this.releases.update((count) => count + 1);
    };
    const item: Item = { index: signal(0), due: false, turn: { fields: () => [row, ...row.children()], release } };
    return item;
  }

  private keep(rows: readonly Field[]): void {
    const kept = new Set(rows);
    for (const [row, { view, due, turn }] of this.items) {
      if (kept.has(row)) continue;
      if (!due) this.queue.forget(turn);
      view?.destroy();
      this.items.delete(row);
    }
  }
}

function contextOf(row: Field, index: () => number): EachContext {
  return {
    $implicit: row,
    get index() {
      return index();
    },
  };
}

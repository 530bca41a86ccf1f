import {
  DestroyRef,
  effect,
  ErrorHandler,
  inject,
  InjectionToken,
  Injector,
  PendingTasks,
  signal,
  untracked,
  type ViewContainerRef,
} from '@angular/core';
import { ɵisBuiltInType, type Field, type WrapperConfig } from 'signal-forms-runtime/core';
import { missing } from '../providers/missing';
import { REGISTRY } from '../providers/registry';
import { defaultType } from './default-types';
import { DrawQueue, type Drawable } from './draw-queue';
import { DrawnField } from './drawn-field';
import { configClasses, stateClasses } from './host-classes';
import { keepFocus } from './keep-focus';
import { drawnAs, layersOf, wrappersOf, type Layer } from './recipe';
import { markOf, SERVED, servedInto } from './served';

/** Whether a field has a place of its own in the application's template, and so is left out here. Reactive. */
export const PLACED = /* @__PURE__ */ new InjectionToken<(field: Field) => boolean>('PLACED');

interface Item {
  readonly field: Field;
  readonly wrappers: readonly WrapperConfig[];
  /** `undefined` while one of them is loading. */
  readonly layers: Layer[] | undefined;
}

/** Keeps a component for each shown field of one list. The list may be spread over several containers. */
export class Painter {
  private readonly injector = inject(Injector);
  private readonly registry = inject(REGISTRY);
  private readonly queue = inject(DrawQueue);
  private readonly placed = inject(PLACED, { optional: true });
  /** The types of the list's first part have loaded. */
  private readonly begun = signal(false);
  /** `null` for a field that cannot be drawn, once that is reported. */
  private readonly drawn = new Map<Field, DrawnField | null>();

  constructor() {
    inject(DestroyRef).onDestroy(() => this.keep([]));
  }

  /**
   * Draws fields into a container, and follows their state with one effect in the view of `injector`. With `onWait`,
   * they wait their turn if much else is being drawn. A later part of the list has `behind`, which says if it always does.
   */
  paint(
    fields: () => readonly Field[],
    container: () => ViewContainerRef,
    injector: Injector,
    onWait?: () => void,
    behind?: () => boolean,
  ): void {
    const waiting = signal(false);
    let released = false;
    const release = () => {
      released = true;
      waiting.set(false);
    };
    const drawable: Drawable = { fields, release };
    injector.get(DestroyRef).onDestroy(() => untracked(waiting) && this.queue.forget(drawable));
    effect(
      () => {
        if (waiting()) return;
        const wait = (ahead?: number) => {
          if (!onWait || released || container().length || untracked(() => this.queue.admit(drawable, ahead)))
            return false;
          waiting.set(true);
          // Read again, or the effect would count its own write as a change.
          waiting();
          onWait();
          return true;
        };
        if (behind?.() && (!this.begun() || wait(Infinity))) return;
        const items = fields().map((field) => {
          const wrappers = wrappersOf(field, this.registry);
          return { field, wrappers, layers: layersOf(field, wrappers, this.registry) };
        });
        const loaded = items.every(({ layers }) => layers);
        if (loaded && !behind) this.begun.set(true);
        const served = container().length ? [] : servedInto(container());
        // The top of a form can be used while the rest loads. Any other part appears as a whole.
        const isTop = !behind && !served.length && !items[0]?.field.parent?.parent;
        if (!(container().length || isTop || (loaded && this.begun())) || wait()) return;
        released = false;
        if (served.length) untracked(() => this.showServed(items, served, container()));
        this.draw(items, container());
      },
      { injector },
    );
  }

  /** Destroys the components of all other fields. */
  keep(fields: readonly Field[]): void {
    const kept = new Set(fields);
    for (const field of this.drawn.keys()) if (!kept.has(field)) this.erase(field);
  }

  /** Takes out, unharmed, the views from an index on: they are moving to another container. */
  vacate(container: ViewContainerRef, from: number): void {
    while (container.length > from) {
      keepFocus(this.injector);
      container.detach();
    }
  }

  /** Angular hands out the server's elements in order, so the fields that it drew come first, even one that is hidden by now. */
  private showServed(items: readonly Item[], served: readonly string[], container: ViewContainerRef): void {
    items.forEach(({ field, layers }, at) => {
      if (served.includes(markOf(field, at))) this.show(field, layers, container, container.length);
    });
  }

  /** Reactive. */
  private draw(items: readonly Item[], container: ViewContainerRef): void {
    let index = 0;
    // Fields appear in order, so that none jumps.
    let held = false;
    items.forEach(({ field, wrappers, layers }, at) => {
      const shown = !field.hidden() && field.type !== 'hidden' && !this.placed?.(field);
      const drawn = untracked(() =>
        shown ? this.show(field, held ? undefined : layers, container, index) : this.erase(field),
      );
      if (!drawn) {
        held ||= shown && !layers;
        return;
      }
      index++;
      drawn.style(configClasses(field, wrappers) + stateClasses(field), field.config().col);
      if (!this.queue.slices) drawn.host.setAttribute(SERVED, markOf(field, at));
    });
    untracked(() => this.vacate(container, index));
  }

  private show(field: Field, layers: Layer[] | undefined, container: ViewContainerRef, index: number) {
    let drawn = this.drawn.get(field);
    if (drawn && layers && !drawn.adopt(layers)) {
      if (drawn.host.contains(drawn.host.ownerDocument.activeElement)) field.focus();
      drawn = this.erase(field);
    }
    if (drawn) {
      if (container.get(index) !== drawn.ref.hostView) {
        keepFocus(this.injector);
        container.insert(drawn.ref.hostView, index);
      }
    } else if (layers?.length) {
      this.queue.spend();
      this.drawn.set(field, (drawn = new DrawnField(container, index, field, layers, this.injector)));
    } else if (layers && drawn !== null) {
      this.drawn.set(field, null);
      const type = drawnAs(field, this.registry);
      if (!this.registry.types.has(type) && !defaultType(type)) this.reportMissing(field, type);
    }
    return drawn;
  }

  private erase(field: Field): undefined {
    this.drawn.get(field)?.destroy();
    this.drawn.delete(field);
  }

  private reportMissing(field: Field, type: string): void {
    const [handler, path] = [this.injector.get(ErrorHandler), field.path()];
    // The wording is long, and only a mistake needs it.
    this.injector.get(PendingTasks).run(async () => {
      const { adviceFor } = await import('./missing-type');
      handler.handleError(missing(path, adviceFor(type, ɵisBuiltInType(field.type, true), !this.registry.types.size)));
    });
  }
}

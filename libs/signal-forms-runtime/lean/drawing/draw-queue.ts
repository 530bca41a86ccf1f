import { ApplicationRef, DOCUMENT, inject, Injectable, PendingTasks, PLATFORM_ID, type OnDestroy } from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';

/** How many fields one turn of the event loop draws: all of an ordinary form, and else what takes about a frame. */
const FIRST_SCREEN = 64;
/** A list with more fields than this cannot be drawn in one go anyway, so its first block is shown as soon as it can be. */
export const LONG_LIST = 2 * FIRST_SCREEN;
const SLICE = 24;
const FRAME_WAIT_MS = 100;

/** A run of fields that is drawn in one go. */
export interface Drawable {
  fields(): readonly Field[];
  /** Lets it be drawn in the next change detection. */
  release(): void;
}

/** Shares out drawing over turns of the event loop, so that a large form shows its first screen at once and stays responsive. */
@Injectable({ providedIn: 'root' })
export class DrawQueue implements OnDestroy {
  private readonly app = inject(ApplicationRef);
  private readonly tasks = inject(PendingTasks);
  private readonly window = inject(PLATFORM_ID) === 'server' ? null : inject(DOCUMENT).defaultView;
  /** In page order. */
  private waiting: Drawable[] = [];
  /** Where the next one joins: what a slice uncovers comes before the rest. */
  private cursor = 0;
  private spent = 0;
  private urgent = new WeakSet<Field>();
  private stop?: () => void;

  /** On a server, all is drawn at once. */
  get slices(): boolean {
    return !!this.window;
  }

  get idle(): boolean {
    return !this.waiting.length;
  }

  /** Whether the fields may be drawn now. If not, they are released later. `ahead` counts fields that will come first. */
  admit(drawable: Drawable, ahead = 0): boolean {
    if (!this.window || this.spent + ahead < FIRST_SCREEN || this.isUrgent(drawable)) return true;
    this.waiting.splice(this.cursor++, 0, drawable);
    this.stop ??= this.start(this.window);
    return false;
  }

  /** Counts a drawn field against this turn. */
  spend(): void {
    if (!this.spent++) queueMicrotask(() => (this.spent = 0));
  }

  /** Draws a field and the containers around it ahead of their turn. */
  hurry(field: Field | undefined): void {
    for (this.urgent = new WeakSet(); field; field = field.parent) this.urgent.add(field);
    this.release((drawable) => this.isUrgent(drawable));
  }

  forget(drawable: Drawable): void {
    const index = this.waiting.indexOf(drawable);
    if (index >= 0) this.waiting.splice(index, 1);
    if (!this.waiting.length) this.ngOnDestroy();
  }

  ngOnDestroy(): void {
    this.stop?.();
    this.stop = undefined;
  }

  private isUrgent(drawable: Drawable): boolean {
    return drawable.fields().some((field) => this.urgent.has(field));
  }

  private release(chosen: (drawable: Drawable) => boolean): void {
    this.waiting = this.waiting.filter((drawable) => !chosen(drawable) || drawable.release());
    this.cursor = 0;
    if (!this.waiting.length) this.ngOnDestroy();
  }

  private start(window: Window): () => void {
    const done = this.tasks.add();
    const slice = () => {
      timer = setTimeout(slice);
      let taken = 0;
      this.release((drawable) => {
        const fits = taken < SLICE;
        if (fits) taken += drawable.fields().length;
        return fits;
      });
      this.app.tick();
    };
    const drawAll = () => {
      while (this.waiting.length) {
        this.release(() => true);
        this.app.tick();
      }
    };
    // The first screen is painted before the rest is begun. A page in the background gets no frame, hence the timer.
    let timer = setTimeout(slice, FRAME_WAIT_MS);
    const frame = window.requestAnimationFrame?.(() => {
      clearTimeout(timer);
      timer = setTimeout(slice);
    });
    window.addEventListener('beforeprint', drawAll);
    return () => {
      clearTimeout(timer);
      window.cancelAnimationFrame?.(frame);
      window.removeEventListener('beforeprint', drawAll);
      done();
    };
  }
}

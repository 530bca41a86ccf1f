import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  Injector,
  input,
  signal,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import type { ComboboxState } from './combobox-state';

/**
 * Stands right after the text box of a combobox, which cannot wrap. A choice's label that is too long for the box is
 * drawn here in its place, until the user searches again. The kit lays it over the box, whose width is `--sf-box-width`.
 */
@Component({
  selector: 'sf-whole-label',
  template: '{{ width() ? label() : "" }}',
  styles: `
    sf-whole-label {
      display: block;
      flex: none;
      box-sizing: border-box;
      width: var(--sf-box-width);
      overflow-wrap: anywhere;
      pointer-events: none;
      /* It keeps its room, so that nothing moves when the list opens. */
      visibility: hidden;
    }
    sf-whole-label[hidden] {
      display: none;
    }
    sf-whole-label.sf-covers {
      visibility: inherit;
    }
    input:has(+ .sf-covers),
    input:has(+ .sf-covers)::selection {
      color: transparent !important;
    }
    input:has(+ .sf-covers)::selection {
      background: none;
    }
    @media (forced-colors: active) {
      sf-whole-label {
        background: Canvas content-box;
      }
    }
  `,
  host: {
    'aria-hidden': 'true',
    '[hidden]': '!width()',
    '[class.sf-covers]': 'width() && resting()',
    '[style.--sf-box-width.px]': 'width()',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfWholeLabel {
  readonly state = input.required<ComboboxState>();
  readonly box = input.required<HTMLInputElement>();
  protected readonly label = computed(() => this.state().choice.chosen().at(0)?.label ?? '');
  protected readonly resting = computed(() => !this.state().list.open() && this.state().text() === this.label());
  /** The box's width while the label does not fit in it, and else 0. */
  protected readonly width = signal(0);

  constructor() {
    const injector = inject(Injector);
    effect((onCleanup) => {
      if (!this.label()) return this.width.set(0);
      if (!this.resting() || typeof ResizeObserver === 'undefined') return;
      const box = this.box();
      const measure = () => this.width.set(box.scrollWidth > box.clientWidth ? box.offsetWidth : 0);
      const observer = new ResizeObserver(measure);
      const drawn = untracked(() => afterNextRender(() => observer.observe(box), { injector }));
      onCleanup(() => (drawn.destroy(), observer.disconnect()));
    });
  }
}

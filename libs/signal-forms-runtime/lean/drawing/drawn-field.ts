import {
  InjectionToken,
  Injector,
  signal,
  type ComponentRef,
  type Signal,
  type ViewContainerRef,
  type WritableSignal,
} from '@angular/core';
import type { Col, Field } from 'signal-forms-runtime/core';
import { followInputs, setInputs } from './component-inputs';
import { replayEarlyInput } from './early-input';
import { setHost } from './field-hosts';
import { swapClasses } from './host-classes';
import type { Layer } from './recipe';
import { takeOver } from './served';

/** What a wrapper holds: the field, and the layers inside the wrapper. */
export const WRAPPED = /* @__PURE__ */ new InjectionToken<{ field: Field; layers: Signal<readonly Layer[]> }>(
  'WRAPPED',
);

/** Creates the outermost of a field's layers. A wrapper's `sfWrapped` goes on with the next. */
export function createLayer(
  container: ViewContainerRef,
  field: Field,
  layers: () => readonly Layer[],
  injector: Injector,
  index?: number,
): ComponentRef<unknown> {
  const [{ component, inputs }, inner] = layers();
  const ref = container.createComponent(component, {
    index,
    injector: inner
      ? Injector.create({
          parent: injector,
          providers: [{ provide: WRAPPED, useValue: { field, layers: () => layers().slice(1) } }],
        })
      : injector,
  });
  if (inputs) followInputs(ref, () => ({ ...layers()[0].inputs, field }));
  else setInputs(ref, { field });
  return ref;
}

/** A field's outermost component, whose host is the grid's item. */
export class DrawnField {
  readonly ref: ComponentRef<unknown>;
  readonly host: HTMLElement;
  private readonly live?: WritableSignal<readonly Layer[]>;
  private readonly release: () => void;
  private classes = '';
  private col?: Col;

  constructor(
    container: ViewContainerRef,
    index: number,
    field: Field,
    private layers: readonly Layer[],
    injector: Injector,
  ) {
    if (layers[0].inputs) this.live = signal(layers);
    this.ref = createLayer(container, field, this.live ?? (() => layers), injector, index);
    this.host = this.ref.location.nativeElement;
    this.release = setHost(field, this.host);
    if (takeOver(this.host, field) && field.role === 'value') replayEarlyInput(this.host, injector);
  }

  /** Takes new inputs, unless the layers are other components than those drawn. */
  adopt(layers: readonly Layer[]): boolean {
    if (layers.length !== this.layers.length || layers.some((layer, i) => !sameShape(layer, this.layers[i])))
      return false;
    if (layers.some(({ inputs }, i) => inputs !== this.layers[i].inputs)) this.live?.set((this.layers = layers));
    return true;
  }

  style(classes: string, col: Col | undefined): void {
    if (classes !== this.classes) swapClasses(this.host, this.classes, (this.classes = classes));
    if (col && col !== this.col) {
      const spans = typeof col === 'number' ? { sm: col } : col;
      let span = 12;
      for (const size of ['xs', 'sm', 'md', 'lg', 'xl'] as const) {
        this.host.style.setProperty(`--sf-${size}`, `${(span = spans[size] ?? span)}`);
      }
    }
    this.col = col;
  }

  destroy(): void {
    this.release();
    this.ref.destroy();
  }
}

function sameShape(a: Layer, b: Layer): boolean {
  return (
    a.component === b.component &&
    (a.inputs === b.inputs ||
      (a.inputs?.['control'] === b.inputs?.['control'] &&
        `${Object.keys(a.inputs ?? {})}` === `${Object.keys(b.inputs ?? {})}`))
  );
}

import {
  ChangeDetectorRef,
  inject,
  reflectComponentType,
  SimpleChange,
  type EmbeddedViewRef,
  type OnChanges,
  type OutputRef,
  type SimpleChanges,
  type Type,
} from '@angular/core';
import { writeInput } from '../drawing/component-inputs';

/** The component on a directive's own element. Inputs and outputs go by the names that a template would use. */
export interface HostComponent {
  readonly instance: object;
  hasInput(name: string): boolean;
  /** An input's present value, if it has one. */
  input(name: string): unknown;
  output(name: string): OutputRef<unknown> | undefined;
  /** Sets those that it declares. */
  setInputs(values: Readonly<Record<string, unknown>>): void;
  /** Calls its `ngOnChanges` with what has been set since the last time. */
  tellChanges(): void;
}

/**
 * Angular lets no directive but those of its own forms set the inputs of the component beside it, so this writes to the
 * input's signal.
 */
export function injectHostComponent(element: Element): () => HostComponent | undefined {
  // On a component's element, this is that component's view.
  const view = inject(ChangeDetectorRef);
  let host: HostComponent | undefined;
  return () => {
    const instance = (view as EmbeddedViewRef<Record<string, unknown>>).context;
    const mirror = instance && reflectComponentType(instance.constructor as Type<unknown>);
    if (host || !mirror || !element.matches(mirror.selector)) return host;
    const inputs = new Map(mirror.inputs.map((input) => [input.templateName, input]));
    const given = new Map<string, unknown>();
    const told = new Map<string, unknown>();
    return (host = {
      instance,
      hasInput: (name) => inputs.has(name),
      input(name) {
        const input = inputs.get(name);
        try {
          return input && (input.isSignal ? (instance[input.propName] as () => unknown)() : instance[input.propName]);
        } catch {
          // It is required, and not set yet.
          return undefined;
        }
      },
      output(name) {
        const output = mirror.outputs.find(({ templateName }) => templateName === name);
        return output && (instance[output.propName] as OutputRef<unknown>);
      },
      setInputs(values) {
        for (const [name, value] of Object.entries(values)) {
          const input = inputs.get(name);
          // A limit that the field lacks leaves the control its own.
          if (!input || (value === undefined && !given.has(input.propName))) continue;
          const { propName, isSignal, transform } = input;
          // A control changes its model by itself.
          const isSame =
            given.has(propName) && Object.is(given.get(propName), value) && !/^(value|checked)$/.test(name);
          given.set(propName, value);
          if (isSignal) writeInput(instance[propName], value);
          else if (!isSame) {
            instance[propName] = transform ? transform(value) : value;
            view.markForCheck();
          }
        }
      },
      tellChanges() {
        const changes: SimpleChanges = {};
        for (const [name, value] of given) {
          if (told.has(name) && Object.is(told.get(name), value)) continue;
          changes[name] = new SimpleChange(told.get(name), value, !told.has(name));
          told.set(name, value);
        }
        if (Object.keys(changes).length) (instance as Partial<OnChanges>).ngOnChanges?.(changes);
      },
    });
  };
}

import { ChangeDetectorRef, inject, reflectComponentType, type EmbeddedViewRef, type Type } from '@angular/core';
import { writeInput } from '../drawing/component-inputs';

/** The component on a directive's own element. */
export interface HostComponent {
  readonly instance: Record<string, unknown>;
  /** The member behind an input, if it has that input. */
  member(input: string): unknown;
  /** Does nothing if it has no such input. */
  setInput(input: string, value: unknown): void;
}

/**
 * Angular lets no directive but its own `[formField]` set the inputs of the component beside it, so this writes to the
 * input's signal. `ngOnChanges` does not hear of it.
 */
export function injectHostComponent(element: Element): () => HostComponent | undefined {
  // On a component's element, this is that component's view.
  const view = inject(ChangeDetectorRef);
  return () => {
    const instance = (view as EmbeddedViewRef<Record<string, unknown>>).context;
    const mirror = instance && reflectComponentType(instance.constructor as Type<unknown>);
    if (!mirror || !element.matches(mirror.selector)) return undefined;
    const inputs = new Map(mirror.inputs.map((input) => [input.templateName, input]));
    return {
      instance,
      member: (name) => inputs.has(name) && instance[inputs.get(name)?.propName ?? name],
      setInput(name, value) {
        const input = inputs.get(name);
        if (!input) return;
        if (input.isSignal) writeInput(instance[input.propName], value);
        else {
          instance[input.propName] = input.transform ? input.transform(value) : value;
          view.markForCheck();
        }
      },
    };
  };
}

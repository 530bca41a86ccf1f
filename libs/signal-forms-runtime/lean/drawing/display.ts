import {
  computed,
  Directive,
  effect,
  inject,
  input,
  reflectComponentType,
  untracked,
  ViewContainerRef,
  type Type,
} from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';
import type { ComponentLoader } from '../providers/features';
import { REGISTRY } from '../providers/registry';
import { setInputs } from './component-inputs';

/** Draws the `display` of a field's type, if it has one: `<ng-container #display="sfDisplay" [sfDisplay]="field" />`. */
@Directive({ selector: '[sfDisplay]', exportAs: 'sfDisplay' })
export class SfDisplay {
  readonly sfDisplay = input.required<Field | undefined>();
  private readonly registry = inject(REGISTRY);

  /** `undefined` while it loads, and `null` if there is none to be had. */
  readonly component = computed(() => {
    const display = this.registry.types.get(this.sfDisplay()?.type ?? '')?.display;
    if (!display) return null;
    return reflectComponentType(display as Type<unknown>)
      ? (display as Type<unknown>)
      : this.registry.component({ loadComponent: display as ComponentLoader });
  });

  constructor() {
    const container = inject(ViewContainerRef);
    effect(() => {
      const [component, field] = [this.component(), this.sfDisplay()];
      untracked(() => {
        container.clear();
        if (component) setInputs(container.createComponent(component), { field });
      });
    });
  }
}

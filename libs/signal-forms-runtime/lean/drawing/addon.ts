import {
  computed,
  Directive,
  effect,
  inject,
  input,
  reflectComponentType,
  TemplateRef,
  untracked,
  ViewContainerRef,
  type Type,
} from '@angular/core';
import type { AddonConfig, Field } from 'signal-forms-runtime/core';
import { FORM_HOST } from './form-host';
import type { ComponentLoader } from '../providers/features';
import { REGISTRY } from '../providers/registry';
import { followInputs } from './component-inputs';

/**
 * Draws an addon that is not the UI kit's own: one of `withAddons`, a `component`, or a `template`.
 * `<ng-container [sfAddon]="addon" [field]="field()" />`
 */
@Directive({ selector: '[sfAddon]' })
export class SfAddon {
  readonly sfAddon = input.required<AddonConfig>();
  readonly field = input.required<Field>();
  private readonly registry = inject(REGISTRY);
  private readonly host = inject(FORM_HOST, { optional: true });

  private readonly content = computed(() => {
    const { type, component, templateKey } = this.sfAddon();
    const registered = this.registry.addons.get(type);
    if (registered) return this.registry.component(registered);
    if (type === 'template') return this.host?.templates().get(templateKey as string);
    if (type !== 'component' || typeof component !== 'function') return undefined;
    // The component itself, or as in ng-forge its loader.
    return reflectComponentType(component as Type<unknown>)
      ? (component as Type<unknown>)
      : this.registry.component({ loadComponent: component as ComponentLoader });
  });

  constructor() {
    const container = inject(ViewContainerRef);
    const inputs = () => ({
      ...this.sfAddon(),
      ...(this.sfAddon()['inputs'] as object),
      addon: this.sfAddon(),
      field: this.field(),
    });
    effect(() => {
      const content = this.content();
      const field = this.field();
      untracked(() => {
        container.clear();
        if (content instanceof TemplateRef) container.createEmbeddedView(content, { $implicit: field });
        else if (content) followInputs(container.createComponent(content), inputs);
      });
    });
  }
}

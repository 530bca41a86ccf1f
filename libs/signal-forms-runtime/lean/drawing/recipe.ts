import type { Type } from '@angular/core';
import { ɵisBuiltInType, type Field, type WrapperConfig } from 'signal-forms-runtime/core';
import { isOwn, type Registry } from '../providers/registry';
import { hasInput } from './component-inputs';
import { defaultType, FIELD_ERRORS_WRAPPER } from './default-types';
import { SfNotLoaded } from './not-loaded';

/** One component of those that draw a field. */
export interface Layer {
  readonly component: Type<unknown>;
  /** It gets those that it declares. */
  readonly inputs?: Readonly<Record<string, unknown>>;
}

/** A field's wrappers, outermost first: those registered for its type, the config's defaults, and its own. */
export function wrappersOf(field: Field, registry: Registry): readonly WrapperConfig[] {
  const { wrappers, skipAutoWrappers, skipDefaultWrappers } = field.config();
  if (wrappers === null || !field.parent) return [];
  const all: WrapperConfig[] = [];
  if (!skipAutoWrappers) {
    for (const { name, types } of registry.wrappers.values()) {
      if (types?.includes(field.type) && !wrappers?.some(({ type }) => type === name)) all.push({ type: name });
    }
  }
  // The container of an array's row, or of a variant's case, is no entry of the config.
  const isImplied = field.type === 'container' && (field.parent.role === 'array' || field.parent.type === 'variant');
  if (!skipDefaultWrappers && !isImplied) {
    all.push(...(field.form.config().defaultWrappers ?? []));
  }
  return all.concat(wrappers ?? []);
}

/** The name of the type that draws a field. Three stand for no type of a config, and the form's root for its pages. Reactive. */
export function drawnAs(field: Field, registry: Registry): string {
  if (!field.parent) return 'wizard';
  if (field.form.options().mode !== 'display')
    return field.config().other && ɵisBuiltInType(field.type) ? 'other-choice' : field.type;
  return field.role === 'value' && registry.types.get(field.type)?.display ? 'display-frame' : field.type;
}

/**
 * The components that draw a field, outermost first. Reactive: `undefined` while one is loading, and empty if the field's
 * type has none.
 */
export function layersOf(field: Field, wrappers: readonly WrapperConfig[], registry: Registry): Layer[] | undefined {
  const name = drawnAs(field, registry);
  const type = registry.types.get(name) ?? defaultType(name);
  if (!type) return [];
  const variant = type.variant?.(field);
  const control = registry.component(variant ? { loadComponent: variant } : type);
  const layers: { component: Type<unknown> | null | undefined; inputs?: Layer['inputs'] }[] = [];
  for (const inputs of wrappers) {
    // The built-in types show their errors anyway.
    const showErrors = inputs.type === 'field-errors' && field.role === 'value' && isOwn(type);
    const wrapper = registry.wrappers.get(inputs.type) ?? (showErrors && FIELD_ERRORS_WRAPPER);
    const component = wrapper ? registry.component(wrapper) : null;
    if (component !== null) layers.push({ component, inputs });
  }
  const last =
    control && field.role === 'value' && !hasInput(control, 'field')
      ? { component: registry.component(registry.foreignControl), inputs: { control } }
      : { component: control };
  if (last.component === null) return [{ component: SfNotLoaded }];
  // It is kept for each field, and `push` would leave room for sixteen more.
  const all = layers.concat(last);
  return all.every((layer): layer is Layer => !!layer.component) ? all : undefined;
}

import type { Type } from '@angular/core';
import type { Catalogue, CustomFnConfig, Field, FieldKinds, FormOptions } from 'signal-forms-runtime/core';

/** Loads a component when a form first needs it. */
export type ComponentLoader = () => PromiseLike<Type<unknown> | { readonly default: Type<unknown> }>;

/** A component, or its loader. */
export type ComponentSource = { readonly component: Type<unknown> } | { readonly loadComponent: ComponentLoader };

/**
 * Says what draws a field type. The component has `field = input.required<Field>()`, or else it is a
 * `FormValueControl`, a `FormCheckboxControl` or a `ControlValueAccessor`.
 */
export type FieldType = ComponentSource & {
  readonly name: string;
  /** What its value is. A built-in type has its kind already; any other takes any value unless this says otherwise. */
  readonly kind?: FieldKinds[string];
  /** Picks another component for some fields. It is reactive, and must give the same function for the same component. */
  readonly variant?: (field: Field) => ComponentLoader | undefined;
};

/**
 * A component that `wrappers` may name. It puts `<ng-container sfWrapped />` where the field goes, and gets those of
 * `field` and the config's keys that it declares as inputs.
 */
export type WrapperType = ComponentSource & {
  readonly name: string;
  /** The field types that it wraps without being asked to. */
  readonly types?: readonly string[];
};

/** A component that `addons` may name. It gets those of `field`, `addon` and the addon's keys that it declares as inputs. */
export type AddonType = ComponentSource & { readonly name: string };

export interface Setup {
  readonly types?: readonly FieldType[];
  readonly wrappers?: readonly WrapperType[];
  readonly addons?: readonly AddonType[];
  readonly functions?: CustomFnConfig;
  readonly messages?: readonly Catalogue[];
  readonly defaults?: FormOptions;
}

/** Something to give to `provideSignalForms`. Of two that set the same name, the later wins. */
export interface SignalFormsFeature {
  readonly ɵsetups: readonly Setup[];
}

/** Registers field types, or replaces those of the same name. */
export function withFieldTypes(...types: FieldType[]): SignalFormsFeature {
  return { ɵsetups: [{ types }] };
}

/** Registers components that go around fields. */
export function withWrappers(...wrappers: WrapperType[]): SignalFormsFeature {
  return { ɵsetups: [{ wrappers }] };
}

/** Registers components that go inside inputs, before or after the text. */
export function withAddons(...addons: AddonType[]): SignalFormsFeature {
  return { ɵsetups: [{ addons }] };
}

/** Registers functions that every config may name. */
export function withFunctions(functions: CustomFnConfig): SignalFormsFeature {
  return { ɵsetups: [{ functions }] };
}

/** Adds message catalogues: languages, or the application's own wording. */
export function withMessages(...messages: Catalogue[]): SignalFormsFeature {
  return { ɵsetups: [{ messages }] };
}

/** Sets the options of every form. A config's own options win. */
export function withDefaults(defaults: FormOptions): SignalFormsFeature {
  return { ɵsetups: [{ defaults }] };
}

/** Makes one feature of several, which is how a UI kit offers its own `with…()` function. */
export function combineFeatures(...features: SignalFormsFeature[]): SignalFormsFeature {
  return { ɵsetups: features.flatMap((feature) => feature.ɵsetups) };
}

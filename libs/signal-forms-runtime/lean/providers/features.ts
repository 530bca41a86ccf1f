import type { Injector, Provider, Signal, Type } from '@angular/core';
import type {
  Catalogue,
  CustomFnConfig,
  Field,
  FieldKinds,
  Form,
  FormOptions,
  SignalFormsFeature,
  ɵFormEnvironment,
} from 'signal-forms-runtime/core';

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
  /**
   * What its value is, or that it holds fields as a `container`, a `group` or an `array` does. A built-in type has its kind
   * already; any other takes any value unless this says otherwise. `tabs`, `tab`, `datetime`, `matrix`, `rating`, `ranking`,
   * `signature` and `save-status` are built in only with their own name as their kind, and a type of the application's wins over them.
   */
  readonly kind?: FieldKinds[string];
  /** Draws its answer in a review and in a form that is only read. It has the input `field`, and no label. */
  readonly display?: Type<unknown> | ComponentLoader;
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

/** How values pass between `<sf-form>` and a control, so that neither takes its own echo for a change. */
export interface Exchange {
  receive(value: unknown): void;
  send(value: unknown): void;
}

/** What drawing needs of Angular's Reactive Forms. */
export interface ReactiveFormsBridge {
  /** Draws a registered component that knows Angular's forms and not ours. */
  readonly foreignControl: Type<unknown>;
  /** Keeps the control that `<sf-form>` is bound to in step with its form. */
  connectControl(form: Signal<Form>, injector: Injector, exchange: Exchange): void;
  /** Gives a form's errors to the `ngModel` or `[formField]` on its element. */
  lendErrors(form: Signal<Form>, injector: Injector): void;
}

export interface Setup {
  readonly providers?: readonly Provider[];
  /** Runs in an injection context. */
  readonly transport?: () => ɵFormEnvironment['transport'];
  readonly signalForms?: ɵFormEnvironment['bridge'];
  readonly reactiveForms?: () => Promise<ReactiveFormsBridge>;
  readonly types?: readonly FieldType[];
  readonly wrappers?: readonly WrapperType[];
  readonly addons?: readonly AddonType[];
  readonly functions?: CustomFnConfig;
  readonly messages?: readonly Catalogue[];
  readonly defaults?: FormOptions;
}

export const featureOf = (setup: Setup): SignalFormsFeature => ({ ɵsetups: [setup] });

/** Registers field types, or replaces those of the same name. */
export function withFieldTypes(...types: FieldType[]): SignalFormsFeature {
  return featureOf({ types });
}

/** Registers components that go around fields. */
export function withWrappers(...wrappers: WrapperType[]): SignalFormsFeature {
  return featureOf({ wrappers });
}

/** Registers components that go inside inputs, before or after the text. */
export function withAddons(...addons: AddonType[]): SignalFormsFeature {
  return featureOf({ addons });
}

/** Registers functions that every config may name. */
export function withFunctions(functions: CustomFnConfig): SignalFormsFeature {
  return featureOf({ functions });
}

/** Adds message catalogues: languages, or the application's own wording. */
export function withMessages(...messages: Catalogue[]): SignalFormsFeature {
  return featureOf({ messages });
}

/** Sets the options of every form. A config's own options win. */
export function withDefaults(defaults: FormOptions): SignalFormsFeature {
  return featureOf({ defaults });
}

/** Adds Angular providers, with which a UI kit's components can be given its settings and optional parts. */
export function withProviders(...providers: Provider[]): SignalFormsFeature {
  return featureOf({ providers });
}

/** Makes one feature of several, which is how a UI kit offers its own `with…()` function. */
export function combineFeatures(...features: SignalFormsFeature[]): SignalFormsFeature {
  return { ɵsetups: features.flatMap((feature) => feature.ɵsetups) };
}

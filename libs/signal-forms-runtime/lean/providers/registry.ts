import {
  ErrorHandler,
  inject,
  InjectionToken,
  PendingTasks,
  signal,
  untracked,
  type Type,
  type WritableSignal,
} from '@angular/core';
import { ɵisBuiltInType } from 'signal-forms-runtime/core';
import type { AddonType, ComponentLoader, ComponentSource, FieldType, Setup, WrapperType } from './features';
import { needsReactiveForms } from './missing';

/** Whether a type is the application's, and not a way to draw a built-in one. */
export const isOwn = ({ name, kind }: FieldType): boolean => kind !== name && !ɵisBuiltInType(name);

/** The components that draw a form, by name. */
export class Registry {
  readonly types: Map<string, FieldType>;
  readonly wrappers: Map<string, WrapperType>;
  readonly addons: Map<string, AddonType>;
  readonly reactiveForms: Setup['reactiveForms'];
  /** Draws a registered component that knows Angular's forms and not ours. */
  readonly foreignControl: ComponentSource = {
    loadComponent: async () => {
      if (!this.reactiveForms) throw needsReactiveForms('a field type with no "field" input');
      return (await this.reactiveForms()).foreignControl;
    },
  };
  private readonly loads: Map<ComponentLoader, WritableSignal<Type<unknown> | null | undefined>>;
  private readonly tasks = inject(PendingTasks);
  private readonly errorHandler = inject(ErrorHandler);

  constructor(parent?: Registry | null, setups: readonly Setup[] = []) {
    this.types = new Map(parent?.types);
    for (const type of setups.flatMap((setup) => setup.types ?? [])) {
      const known = this.types.get(type.name);
      if (!known || isOwn(type) || !isOwn(known)) this.types.set(type.name, type);
    }
    this.wrappers = byName(
      parent?.wrappers,
      setups.flatMap((setup) => setup.wrappers ?? []),
    );
    this.addons = byName(
      parent?.addons,
      setups.flatMap((setup) => setup.addons ?? []),
    );
    this.reactiveForms = setups.findLast((setup) => setup.reactiveForms)?.reactiveForms ?? parent?.reactiveForms;
    this.loads = parent?.loads ?? new Map();
  }

  /** Reactive: `undefined` while the component loads, and `null` if that failed. */
  component(source: ComponentSource): Type<unknown> | null | undefined {
    if ('component' in source) return source.component;
    const loader = source.loadComponent;
    let loaded = this.loads.get(loader);
    if (!loaded) {
      this.loads.set(loader, (loaded = signal(undefined)));
      untracked(() => this.load(loader));
    }
    return loaded();
  }

  get loading(): boolean {
    return [...this.loads.values()].some((loaded) => loaded() === undefined);
  }

  /** Tries again what did not load, as after a lost connection. */
  retry(): void {
    for (const [loader, loaded] of this.loads) if (loaded() === null) this.load(loader);
  }

  private load(loader: ComponentLoader): void {
    const done = this.tasks.add();
    void (async () => loader())()
      .then((result) => ('default' in result ? result.default : result))
      .catch((error) => (this.errorHandler.handleError(error), null))
      .then((component) => this.loads.get(loader)?.set(component))
      .finally(done);
  }
}

function byName<T extends { readonly name: string }>(inherited: Map<string, T> | undefined, own: readonly T[]) {
  return new Map([...(inherited ?? []), ...own.map((entry) => [entry.name, entry] as const)]);
}

export const REGISTRY = /* @__PURE__ */ new InjectionToken<Registry>('REGISTRY', { factory: () => new Registry() });

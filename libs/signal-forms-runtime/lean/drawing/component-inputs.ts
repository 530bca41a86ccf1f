import { effect, reflectComponentType, untracked, type ComponentRef, type Type } from '@angular/core';

const names = /* @__PURE__ */ new WeakMap<Type<unknown>, readonly string[]>();

/** The inputs that a component declares, as a template names them. */
export function inputNames(component: Type<unknown>): readonly string[] {
  let known = names.get(component);
  if (!known) {
    names.set(component, (known = reflectComponentType(component)?.inputs.map((input) => input.templateName) ?? []));
  }
  return known;
}

type Inputs = Readonly<Record<string, unknown>>;

/** Sets those of the values that a component declares as inputs. */
export function setInputs(ref: ComponentRef<unknown>, values: Inputs): void {
  for (const name of inputNames(ref.componentType)) if (Object.hasOwn(values, name)) ref.setInput(name, values[name]);
}

/** The same now and after each change. `inputBinding` would add Angular's code for `[formField]` to every application. */
export function followInputs(ref: ComponentRef<unknown>, values: () => Inputs): void {
  setInputs(ref, untracked(values));
  const follow = () => {
    const now = values();
    untracked(() => setInputs(ref, now));
  };
  untracked(() => effect(follow, { injector: ref.injector }));
}

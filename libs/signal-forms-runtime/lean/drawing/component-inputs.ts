import { inputBinding, reflectComponentType, type Binding, type Type } from '@angular/core';

const names = /* @__PURE__ */ new WeakMap<Type<unknown>, readonly string[]>();

/** The inputs that a component declares, as a template names them. */
export function inputNames(component: Type<unknown>): readonly string[] {
  let known = names.get(component);
  if (!known) {
    names.set(component, (known = reflectComponentType(component)?.inputs.map((input) => input.templateName) ?? []));
  }
  return known;
}

/** Binds those of the values that the component declares as inputs. `values` is reactive, but its keys count only now. */
export function bindInputs(component: Type<unknown>, values: () => Readonly<Record<string, unknown>>): Binding[] {
  const first = values();
  return inputNames(component)
    .filter((name) => Object.hasOwn(first, name))
    .map((name) => inputBinding(name, () => values()[name]));
}

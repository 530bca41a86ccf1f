import {
  effect,
  reflectComponentType,
  untracked,
  type ComponentMirror,
  type ComponentRef,
  type Type,
} from '@angular/core';
import { SIGNAL } from '@angular/core/primitives/signals';

type Declared = ComponentMirror<unknown>['inputs'];
type Inputs = Readonly<Record<string, unknown>>;

interface InputNode {
  transformFn?(value: unknown): unknown;
  applyValueToInputSignal(node: InputNode, value: unknown): void;
}

const declared = /* @__PURE__ */ new WeakMap<Type<unknown>, Declared>();

function inputsOf(component: Type<unknown>): Declared {
  if (!declared.has(component)) declared.set(component, reflectComponentType(component)?.inputs ?? []);
  return declared.get(component) as Declared;
}

/** Whether a component declares an input, by the name that a template would use. */
export const hasInput = (component: Type<unknown>, name: string): boolean =>
  inputsOf(component).some(({ templateName }) => templateName === name);

/** Writes to the signal of an `input()`. Only the views that read it are refreshed, and `ngOnChanges` does not hear of it. */
export function writeInput(input: unknown, value: unknown): void {
  const node = (input as { [SIGNAL]: InputNode })[SIGNAL];
  node.applyValueToInputSignal(node, node.transformFn ? node.transformFn(value) : value);
}

/**
 * Sets those of the values that a component declares as inputs. `setInput` has Angular refresh every view around the
 * component, and `inputBinding` would add its code for `[formField]` to every application.
 */
export function setInputs(ref: ComponentRef<unknown>, values: Inputs): void {
  const instance = ref.instance as Inputs;
  for (const { templateName, propName, isSignal } of inputsOf(ref.componentType)) {
    if (!Object.hasOwn(values, templateName)) continue;
    if (isSignal && !instance['ngOnChanges']) writeInput(instance[propName], values[templateName]);
    else ref.setInput(templateName, values[templateName]);
  }
}

/** The same now and after each change. */
export function followInputs(ref: ComponentRef<unknown>, values: () => Inputs): void {
  const follow = () => {
    const now = values();
    untracked(() => setInputs(ref, now));
  };
  untracked(() => (follow(), effect(follow, { injector: ref.injector })));
}

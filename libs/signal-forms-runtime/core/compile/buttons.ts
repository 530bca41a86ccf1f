import type { RowConfig } from '../config/field-config';
import { splitPath } from '../data/values';
import type { Compilation } from './compilation';
import { nearest, pathOfPlan } from './names';
import type { ButtonVerb, FieldPlan } from './plan';

const ARRAY_BUTTON = /^(add|prepend|insert|remove|pop|shift)(?:-array-item|ArrayItem)$/;

export const BUTTON_TYPES = ['submit', 'next', 'previous', 'button', 'addArrayItem', 'removeArrayItem'];

export function buttonVerb(type: unknown): ButtonVerb | undefined {
  if (type === 'submit' || type === 'next' || type === 'previous') return type;
  if (type === 'button') return 'custom';
  return typeof type === 'string' ? (ARRAY_BUTTON.exec(type)?.[1] as ButtonVerb | undefined) : undefined;
}

export function isArrayVerb(verb: ButtonVerb): boolean {
  return !['submit', 'next', 'previous', 'custom'].includes(verb);
}

/** Finds an array button's array, and adds the button's template to it. */
export function linkButton(
  compilation: Compilation,
  plan: FieldPlan,
  compileRow: (compilation: Compilation, array: FieldPlan, row: RowConfig, place: string) => number | undefined,
): void {
  const { button, config, place } = plan;
  if (!button || !isArrayVerb(button.verb)) return;
  const key = config.arrayKey ?? config.props?.['arrayKey'];
  let array: FieldPlan | undefined;
  if (typeof key === 'string') {
    button.array = splitPath(key);
    // Cases of a variant may share the key, so the field beside the button comes first.
    const pick = (twins: readonly FieldPlan[] = []): FieldPlan | undefined =>
      twins.find((twin) => twin.parent === plan.parent) ?? twins[0];
    array = button.array.reduce((group, name) => pick(group?.members?.get(name)), nearest(plan.scope, button.array[0]));
    if (!array?.array) {
      // The key is bare even when the array stands in a group and the button does not.
      array = compilation.fields.find((field) => field.array && field.key === key && !pathOfPlan(field).includes('*'));
      if (array) button.array = ['rootFormValue', ...splitPath(pathOfPlan(array))];
    }
  } else {
    let row: FieldPlan | undefined = plan;
    while (row && !row.isRow) row = row.parent;
    array = row?.parent;
  }
  if (!array?.array) {
    const arrays = (): string[] => compilation.fields.filter((field) => field.array).map((field) => field.key);
    const message =
      typeof key === 'string'
        ? `no array "${key}".${compilation.suggest(key, arrays)}`
        : 'outside an array, this button needs an arrayKey.';
    return compilation.report('unknown-path', `${place}.arrayKey`, message);
  }
  if (!config.template) return;
  button.template = compileRow(compilation, array, config.template, `${place}.template`);
  array.array.fresh ??= button.template;
}

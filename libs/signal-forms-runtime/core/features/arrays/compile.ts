import type { FieldConfig, RowConfig } from '../../config/field-config';
import { entryOf } from '../../data/entry-of';
import { isList, isRecord, joinPath, own, splitPath } from '../../data/values';
import { advice, wording } from '../../data/wording';
import { compileAddition } from '../../kernel/compile/additions';
import { at, nameOf, type Compilation, type CompileOptions } from '../../kernel/compile/compilation';
import { compileChildren, compileField, definitionOf, makePlan } from '../../kernel/compile/fields';
import type { FieldPlan, Plan } from '../../kernel/compile/plan';
import { suggest } from '../../kernel/compile/suggest';
import { nearest, pathOfPlan } from '../rules/names';
import type { RowButtonPlan } from './keys';

export function compileArray(compilation: Compilation, plan: FieldPlan): void {
  const { config, place } = plan;
  const starting = compilation.list(config.fields, `${place}.fields`);
  plan.array = { templates: [], starting: starting.length, fresh: undefined };
  plan.rowKey = config.rowKey;
  plan.asRecord = config.asRecord;
  const earlier = compilation.features.services.earlierLevel?.(compilation, plan);
  if (earlier) return void Object.assign(plan, { array: earlier.array, sharesRows: true });
  starting.forEach((row, index) => compileRow(compilation, plan, row, `${place}.fields[${index}]`));
  if (config.template) plan.array.fresh = compileRow(compilation, plan, config.template, `${place}.template`);
  if (!(config.asRecord && isRecord(config.value)))
    compilation.list(config.value as unknown[] | undefined, `${place}.value`);
  if (config.asRecord === undefined) return;
  for (const part of ['key', 'value']) {
    const name = own(config.asRecord, part) as string;
    const found =
      plan.array.templates.length > 0 && plan.array.templates.every((template) => template.members?.has(name));
    compilation.expect(found, `${place}.asRecord.${part}`, advice`the key of a field in the template`, name);
  }
}

/** Adds a template to an array, and gives its index. */
function compileRow(compilation: Compilation, array: FieldPlan, row: RowConfig, place: string): number | undefined {
  if (!compilation.expect(isList(row) || isRecord(row), place, advice`a field or a list of fields`, row))
    return undefined;
  const lone = isList(row) ? undefined : (row as FieldConfig);
  if (lone?.type === undefined && own(lone, 'use') && !compilation.use('expand', place)) return undefined;
  const { role } = definitionOf(compilation, nameOf(lone?.type));
  let plan: FieldPlan | undefined;
  if (lone && role !== 'layout' && role !== 'group') {
    plan = compileField(compilation, array, lone, place);
    if (
      plan &&
      !compilation.expect(
        plan.role === 'value' || plan.role === 'array',
        `${place}.type`,
        advice`a field with a value`,
        lone.type,
      )
    )
      return undefined;
  } else if (lone && role === 'group') {
    plan = compileField(compilation, array, lone, place);
  } else {
    plan = makePlan(compilation, array, { type: 'container' }, place, 'group');
    plan.implied = true;
    if (lone) plan.children = [compileField(compilation, plan, lone, place) as FieldPlan];
    else compileChildren(compilation, plan, row as readonly FieldConfig[], place);
  }
  if (!plan) return undefined;
  const { template, removeButton } = array.config;
  if (template && removeButton !== false) {
    const button = { type: 'remove-array-item', key: '__remove', ...removeButton };
    const compiled = impliedButton(compilation, plan, button, at(array.place, 'removeButton'));
    if (compiled) plan.children = [...plan.children, compiled];
  }
  return (array.array?.templates.push(plan) ?? 0) - 1;
}

/** Compiles a button that an array brings along. */
function impliedButton(
  compilation: Compilation,
  parent: FieldPlan,
  config: FieldConfig,
  place: string,
): FieldPlan | undefined {
  const plan = compileField(compilation, parent, config, place);
  if (plan) plan.implied = true;
  return plan;
}

export function compileAddButton(
  compilation: Compilation,
  { config, key, parent, place }: FieldPlan,
): FieldPlan | undefined {
  if (!config.template || config.addButton === false) return undefined;
  const button = { type: 'add-array-item', key: `${key}__add`, arrayKey: joinPath('', key), ...config.addButton };
  return impliedButton(compilation, parent as FieldPlan, button, `${place}.addButton`);
}

export function compileAddedTemplate(plan: Plan, host: CompileOptions, array: FieldPlan, row: RowConfig): FieldPlan {
  const templates: FieldPlan[] = [];
  const owner = { ...array, array: { templates, starting: 0, fresh: undefined } };
  compileAddition(plan, host, (compilation) => compileRow(compilation, owner, row, 'template'));
  return templates[0];
}

/** Finds an array button's array, and adds the button's template to it. */
export function linkButton(compilation: Compilation, plan: FieldPlan, button: RowButtonPlan): void {
  const { config, place } = plan;
  const key = config.arrayKey ?? config.props?.['arrayKey'];
  let array: FieldPlan | undefined;
  if (typeof key === 'string') {
    button.array = splitPath(key, compilation.fields);
    // Cases of a variant may share the key, so the field beside the button comes first.
    const pick = (twins: readonly FieldPlan[] = []): FieldPlan | undefined =>
      twins.find((twin) => twin.parent === plan.parent) ?? twins[0];
    array = button.array.reduce((group, name) => pick(group?.members?.get(name)), nearest(plan.scope, button.array[0]));
    if (!array?.array) {
      // The key is bare even when the array stands in a group and the button does not.
      array = compilation.fields.find((field) => field.array && field.key === key && !pathOfPlan(field).includes('*'));
      if (array) button.array = ['rootFormValue', ...splitPath(pathOfPlan(array), compilation.fields)];
    }
  } else {
    let row: FieldPlan | undefined = plan;
    while (row && !row.isRow) row = row.parent;
    array = row?.parent;
  }
  if (!array?.array) {
    const message =
      typeof key === 'string'
        ? wording`no array "${key}".${suggestArray(compilation, key)}`
        : wording`outside an array, this button needs an arrayKey.`;
    return compilation.report('unknown-path', `${place}.arrayKey`, message);
  }
  const { template } = config;
  if (!template) return;
  const known = (array.array.ofButtons ??= new Map());
  button.template = entryOf(known, place, () => compileRow(compilation, array, template, `${place}.template`));
  array.array.fresh ??= button.template;
}

const suggestArray = (compilation: Compilation, key: string): string =>
  suggest(compilation, key, () => compilation.fields.filter((field) => field.array).map((field) => field.key));

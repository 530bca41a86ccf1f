import type { FieldConfig, RowConfig } from '../config/field-config';
import { LIMITS, LimitError } from '../data/limits';
import { NONE, isList, isRecord, isUnsafeKey, own, splitPath } from '../data/values';
import { BUILT_IN_KINDS } from '../kinds/built-in-kinds';
import type { FieldKind } from '../kinds/field-kind';
import { toText } from '../expression/operators';
import { BUTTON_TYPES, buttonVerb, linkButton } from './buttons';
import { at, type Compilation } from './compilation';
import { compileFieldRules } from './field-rules';
import { nearest } from './names';
import type { FieldPlan, Settings } from './plan';
import { addPath, makeRule, siteOf } from './rules';

const LAYOUTS = ['row', 'container', 'page', 'section', 'variant'];
const DISPLAYS = ['text', 'html', 'spacer', 'review', 'error-summary'];
const SETTINGS = [
  'excludeValueIfHidden',
  'excludeValueIfDisabled',
  'excludeValueIfReadonly',
  'validateWhenHidden',
  'validateWhenDisabled',
  'transient',
  'updateOn',
  'showErrors',
  'errorDisplay',
] as const;

function settingsOf(outer: Settings, source: Partial<Settings>): Settings {
  let settings = outer;
  for (const key of SETTINGS) if (source[key] !== undefined) settings = { ...settings, [key]: source[key] };
  return settings;
}

export function makePlan(
  compilation: Compilation,
  parent: FieldPlan | undefined,
  config: FieldConfig,
  place: string,
  role: FieldPlan['role'],
  type = config.type,
): FieldPlan {
  let depth = 0;
  for (let above = parent?.parent; above; above = above.parent) if (!above.isRow && !above.otherCase) depth++;
  if (depth > LIMITS.nesting) throw new LimitError('levels of nesting', LIMITS.nesting);
  if (compilation.fields.length > LIMITS.fields) throw new LimitError('fields in a config', LIMITS.fields);
  const defaults = { excludeValueIfHidden: true } as Settings;
  const plan: FieldPlan = {
    index: compilation.fields.length,
    place,
    role,
    type,
    key: typeof config.key === 'string' ? config.key : '',
    config,
    parent,
    scope: parent?.role === 'group' ? parent : parent?.scope,
    isRow: parent?.role === 'array',
    settings: parent ? settingsOf(parent.settings, config) : settingsOf(defaults, compilation.options),
    children: NONE,
    members: role === 'group' ? new Map() : undefined,
    initial: config.value ?? undefined,
    hidden: NONE,
    disabled: NONE,
    readonly: NONE,
    mayHide: false,
    keepsSome: false,
    validators: NONE,
    derivations: NONE,
    rank: 0,
  };
  compilation.fields.push(plan);
  return plan;
}

export function compileChildren(
  compilation: Compilation,
  parent: FieldPlan,
  fields: readonly RowConfig[] | undefined,
  place: string,
): void {
  const children: FieldPlan[] = [];
  compilation.each(fields as readonly FieldConfig[] | undefined, place, (config, fieldPlace) => {
    const plan = compileField(compilation, parent, config, fieldPlace);
    if (!plan) return;
    children.push(plan);
    if (plan.array && config.template && config.addButton !== false) {
      const button = { type: 'add-array-item', key: `${plan.key}__add`, arrayKey: plan.key, ...config.addButton };
      children.push(compileField(compilation, parent, button, `${fieldPlace}.addButton`) as FieldPlan);
    }
  });
  parent.children = children;
}

/** A type's kind, `null` for a type with no value, and `undefined` for an unknown type. */
function kindOf(compilation: Compilation, type: string, config: FieldConfig): FieldKind | null | undefined {
  let kind = own(compilation.host.fieldKinds, type);
  if (kind === undefined) kind = DISPLAYS.includes(type) ? null : type;
  if (typeof kind === 'string') kind = own(BUILT_IN_KINDS, kind);
  return typeof kind === 'function' ? kind(config, compilation.options) : kind;
}

function compileField(
  compilation: Compilation,
  parent: FieldPlan,
  given: FieldConfig,
  place: string,
): FieldPlan | undefined {
  const { defaultProps } = compilation.config;
  const props = compilation.record(given.props, `${place}.props`);
  const config =
    defaultProps || (given.props !== undefined && props !== given.props)
      ? { ...given, props: { ...defaultProps, ...props } }
      : given;
  const type = config.type === 'input' && config.props?.['type'] === 'number' ? 'number' : config.type;
  const verb = buttonVerb(type);
  let plan: FieldPlan;

  if (verb) {
    plan = makePlan(compilation, parent, config, place, 'button', verb === 'submit' ? verb : 'button');
    plan.button = { verb, array: NONE, template: undefined };
    compilation.later.push(() => linkButton(compilation, plan, compileRow));
  } else if (type === 'group' || type === 'array' || LAYOUTS.includes(type)) {
    plan = makePlan(compilation, parent, config, place, type === 'group' || type === 'array' ? type : 'layout');
    if (type === 'page' && parent.parent) compilation.report('shape', place, 'a page belongs at the top of the form.');
    if (plan.role !== 'layout') claimKey(compilation, plan);
    if (type === 'array') compileArray(compilation, plan);
    else if (type === 'variant') compileCases(compilation, plan);
    else compileChildren(compilation, plan, config.fields, `${place}.fields`);
  } else {
    if (typeof type !== 'string') return reportType(compilation, type, place);
    const made = compilation.attempt('shape', place, () => ({ kind: kindOf(compilation, type, config) }));
    if (!made) return undefined;
    const { kind } = made;
    if (kind === undefined) return reportType(compilation, type, place);
    plan = makePlan(compilation, parent, config, place, kind ? 'value' : 'display', type);
    if (kind) {
      plan.kind = config.nullable ? Object.create(kind, { empty: { value: null } }) : kind;
      claimKey(compilation, plan);
    }
  }
  compilation.attempt('shape', place, () => compileFieldRules(compilation, plan));
  return plan;
}

function reportType(compilation: Compilation, type: unknown, place: string): undefined {
  const known = (): string[] => [
    ...['group', 'array', ...LAYOUTS, ...DISPLAYS, ...BUTTON_TYPES],
    ...Object.keys({ ...BUILT_IN_KINDS, ...compilation.host.fieldKinds }),
  ];
  const message =
    typeof type === 'string' ? `no field type "${type}".${compilation.suggest(type, known)}` : 'a field needs a type.';
  compilation.report('unknown-type', `${place}.type`, message);
  return undefined;
}

function claimKey(compilation: Compilation, plan: FieldPlan): void {
  const { key, scope } = plan;
  const place = `${plan.place}.key`;
  if (plan.isRow || !scope?.members || !compilation.expect(key !== '', place, 'a key', plan.config.key)) return;
  if (key.includes('.'))
    compilation.report('shape', place, `the key "${key}" has a dot. Put the field in a group instead.`);
  if (isUnsafeKey(key)) return compilation.report('shape', place, `"${key}" cannot be a key.`);
  const twins = scope.members.get(key);
  const clash = twins?.find((twin) => !inOtherCases(twin, plan));
  if (clash) compilation.report('duplicate-key', place, `the key "${key}" is already taken by ${clash.place}.`);
  else if (twins) twins.push(plan);
  else scope.members.set(key, [plan]);
}

/** Whether two fields stand in different cases of one variant, so that only one is ever active. */
function inOtherCases(a: FieldPlan, b: FieldPlan): boolean {
  for (let left = a.parent; left; left = left.parent) {
    if (!left.otherCase) continue;
    for (let right = b.parent; right; right = right.parent)
      if (right !== left && right.parent === left.parent) return true;
  }
  return false;
}

function compileCases(compilation: Compilation, variant: FieldPlan): void {
  const { config, place } = variant;
  if (
    !compilation.expect(typeof config.by === 'string' && config.by !== '', `${place}.by`, "a field's path", config.by)
  )
    return;
  const path = splitPath(config.by as string);
  variant.children = Object.entries(compilation.record(config.cases ?? (null as never), `${place}.cases`)).map(
    ([name, fields]) => {
      const casePlace = `${place}.cases.${name}`;
      const plan = makePlan(compilation, variant, { type: 'container' }, casePlace, 'layout');
      plan.otherCase = makeRule(compilation, siteOf(plan), `${place}.by`, (rule) => {
        addPath(compilation, rule, path, rule.place);
        return { op: 'compare', path, operator: 'notEquals', value: name, test: (value) => toText(value) !== name };
      });
      plan.hidden = [plan.otherCase];
      compileChildren(compilation, plan, fields, casePlace);
      return plan;
    },
  );
  compilation.last.push(() => {
    const selectors = nearest(variant.scope, path[0])?.members?.get(path[0]) ?? NONE;
    for (let above = selectors[0]; above; above = above.parent as FieldPlan) {
      if (above === variant)
        compilation.report('ring', `${place}.by`, `"${config.by}" picks the case, so it must stand outside the cases.`);
    }
  });
}

function compileArray(compilation: Compilation, plan: FieldPlan): void {
  const { config, place } = plan;
  const starting = compilation.list(config.fields, `${place}.fields`);
  plan.array = { templates: [], starting: starting.length, fresh: undefined };
  starting.forEach((row, index) => compileRow(compilation, plan, row, `${place}.fields[${index}]`));
  if (config.template) plan.array.fresh = compileRow(compilation, plan, config.template, `${place}.template`);
  if (!(config.asRecord && isRecord(config.value)))
    compilation.list(config.value as unknown[] | undefined, `${place}.value`);
  if (config.asRecord === undefined) return;
  for (const part of ['key', 'value']) {
    const name = own(config.asRecord, part) as string;
    const found =
      plan.array.templates.length > 0 && plan.array.templates.every((template) => template.members?.has(name));
    compilation.expect(found, `${place}.asRecord.${part}`, 'the key of a field in the template', name);
  }
}

/** Adds a template to an array, and gives its index. */
export function compileRow(
  compilation: Compilation,
  array: FieldPlan,
  row: RowConfig,
  place: string,
): number | undefined {
  if (!compilation.expect(isList(row) || isRecord(row), place, 'a field or a list of fields', row)) return undefined;
  const lone = isList(row) ? undefined : (row as FieldConfig);
  let plan: FieldPlan | undefined;
  if (lone && !LAYOUTS.includes(lone.type) && lone.type !== 'group') {
    plan = compileField(compilation, array, lone, place);
    if (
      plan &&
      !compilation.expect(
        plan.role === 'value' || plan.role === 'array',
        `${place}.type`,
        'a field with a value',
        lone.type,
      )
    )
      return undefined;
  } else if (lone?.type === 'group') {
    plan = compileField(compilation, array, lone, place);
  } else {
    plan = makePlan(compilation, array, { type: 'container' }, place, 'group');
    if (lone) plan.children = [compileField(compilation, plan, lone, place) as FieldPlan];
    else compileChildren(compilation, plan, row as readonly FieldConfig[], place);
  }
  if (!plan) return undefined;
  const { template, removeButton } = array.config;
  if (template && removeButton !== false) {
    const button = { type: 'remove-array-item', key: '__remove', ...removeButton };
    plan.children = [
      ...plan.children,
      compileField(compilation, plan, button, at(array.place, 'removeButton')) as FieldPlan,
    ];
  }
  return (array.array?.templates.push(plan) ?? 0) - 1;
}

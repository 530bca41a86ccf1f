import type { FieldConfig, LiveConfig, RowConfig } from '../../config/field-config';
import type { FieldKind } from '../../config/field-kind';
import { LIMITS, LimitError, nestedTooDeep } from '../../data/limits';
import { isUnsafeKey, NONE, own, REST } from '../../data/values';
import { wording } from '../../data/wording';
import type { Compilation } from './compilation';
import type { TypeDefinition } from './compile-feature';
import { compileFieldRules } from './field-rules';
import type { FieldPlan, Settings, Traits } from './plan';
import { suggest, typeNames } from './suggest';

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

const NO_TRAITS: Traits = {};

export function makePlan(
  compilation: Compilation,
  parent: FieldPlan | undefined,
  config: FieldConfig,
  place: string,
  role: FieldPlan['role'],
  type = config.type,
): FieldPlan {
  let depth = 0;
  for (let above = parent?.parent; above; above = above.parent) if (!above.isRow && !above.implied) depth++;
  if (depth > LIMITS.nesting) throw nestedTooDeep();
  if (compilation.fields.length > LIMITS.fields) throw new LimitError('fields in a config', LIMITS.fields);
  const defaults = { excludeValueIfHidden: true } as Settings;
  const plan: FieldPlan = {
    index: compilation.fields.length,
    place,
    role,
    type,
    key: typeof config.key === 'string' ? config.key : '',
    config: config as LiveConfig,
    parent,
    scope: parent?.role === 'group' ? parent : parent?.scope,
    isRow: parent?.role === 'array',
    settings: parent ? settingsOf(parent.settings, config) : settingsOf(defaults, compilation.options),
    children: NONE,
    members: role === 'group' ? new Map() : undefined,
    kind: undefined,
    initial: config.value ?? undefined,
    hidden: NONE,
    disabled: NONE,
    readonly: NONE,
    mayHide: false,
    keepsSome: false,
    validators: NONE,
    derivedBy: NONE,
    rank: 0,
    hasWork: false,
    traits: NO_TRAITS,
    messages: config.validationMessages,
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
  compilation.each(
    fields as readonly FieldConfig[] | undefined,
    compilation.places.get(fields) ?? place,
    (config, fieldPlace) => {
      const plan = compileField(compilation, parent, config, fieldPlace);
      if (!plan) return;
      children.push(plan);
      const follower = definitionOf(compilation, config.type).follower?.(compilation, plan);
      if (follower) children.push(follower);
    },
  );
  parent.children = children;
}

/** What a type is: a built-in one, the one that the application says it is like, or else a plain value. */
export function definitionOf({ features, host }: Compilation, type: string): TypeDefinition {
  const builtIn = own(features.types, type);
  const kind = own(host.fieldKinds, type);
  if (kind === undefined || (builtIn && !builtIn.yields)) return builtIn ?? {};
  const borrowed = typeof kind === 'string' && own(features.types, kind);
  return borrowed && (borrowed.yields || /^(container|group|array)$/.test(kind)) ? borrowed : {};
}

/** A type's kind, `null` for a type with no value, and `undefined` once it has said why there is none. */
function kindOf(
  compilation: Compilation,
  type: string,
  config: FieldConfig,
  place: string,
): FieldKind | null | undefined {
  let kind = own(compilation.host.fieldKinds, type);
  if (kind === undefined) kind = definitionOf(compilation, type).role === 'display' ? null : type;
  if (typeof kind === 'string') {
    if (compilation.lacks('types', kind, `${place}.type`, `the field type "${type}"`)) return undefined;
    kind = own(compilation.features.types, kind)?.kind;
  } else if (kind) {
    if (typeof kind === 'function') kind = kind(config, compilation.options);
    if (kind) compilation.lacks('kinds', kind.name, `${place}.type`, `the field type "${type}"`);
  }
  if (typeof kind === 'function') kind = kind(config, compilation.options);
  return kind === undefined ? reportType(compilation, type, place) : kind;
}

export function compileField(
  compilation: Compilation,
  parent: FieldPlan,
  given: FieldConfig,
  place: string,
): FieldPlan | undefined {
  const { defaultProps } = compilation.config;
  given = compilation.features.services.expand?.(compilation, given, place) ?? given;
  const props = compilation.record(given.props, `${place}.props`);
  const config =
    defaultProps || (given.props !== undefined && props !== given.props)
      ? { ...given, props: { ...defaultProps, ...props } }
      : given;
  const type = config.type === 'input' && config.props?.['type'] === 'number' ? 'number' : config.type;
  if (typeof type !== 'string') return reportType(compilation, type, place);
  const { role = 'value', drawnAs = type, compile: compileOwn } = definitionOf(compilation, type);
  let plan: FieldPlan;
  if (role === 'value' || role === 'display') {
    const kind = compilation.attempt('shape', place, () => kindOf(compilation, type, config, place));
    if (kind === undefined) return undefined;
    plan = makePlan(compilation, parent, config, place, kind ? 'value' : 'display', type);
    if (kind) plan.kind = config.nullable ? Object.create(kind, { empty: { value: null } }) : kind;
    if (kind?.name === 'boolean') [plan.editEvent, plan.answer] = ['toggle', 'tick'];
    if (config.fields && own(compilation.host.fieldKinds, type) !== undefined)
      compilation.report(
        'ignored',
        `${place}.fields`,
        wording`these are not part of the form. Give "${type}" the kind container, group or array.`,
        true,
      );
  } else plan = makePlan(compilation, parent, config, place, role, drawnAs);
  if (holdsValue(plan)) claimKey(compilation, plan);
  if (role !== 'value' && own(config, 'use')) compilation.use('expand', `${place}.use`);
  if (compileOwn) compileOwn(compilation, plan);
  else if (role === 'group' || role === 'layout') compileChildren(compilation, plan, config.fields, `${place}.fields`);
  compilation.attempt('shape', place, () => compileFieldRules(compilation, plan));
  return plan;
}

export const holdsValue = ({ role }: { readonly role: string }): boolean =>
  role === 'value' || role === 'group' || role === 'array';

function reportType(compilation: Compilation, type: unknown, place: string): undefined {
  const message =
    typeof type === 'string'
      ? wording`no field type "${type}".${suggest(compilation, type, () => typeNames(compilation))}`
      : wording`a field needs a type.`;
  compilation.report('unknown-type', `${place}.type`, message);
  return undefined;
}

function claimKey(compilation: Compilation, plan: FieldPlan): void {
  const { key, scope } = plan;
  const place = `${plan.place}.key`;
  if (plan.isRow || !scope?.members || !compilation.expect(key !== '', place, 'a key', plan.config.key)) return;

  if (isUnsafeKey(key) || (key === REST) === !own(plan.config, 'rest'))
    return compilation.report('shape', place, wording`"${key}" cannot be a key.`);
  const twins = scope.members.get(key);
  const clash = twins?.find((twin) => !compilation.features.services.mayShareKey?.(twin, plan));
  if (clash) compilation.report('duplicate-key', place, wording`the key "${key}" is already taken by ${clash.place}.`);
  else if (twins) twins.push(plan);
  else scope.members.set(key, [plan]);
}

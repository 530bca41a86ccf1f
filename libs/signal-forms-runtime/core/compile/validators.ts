import type { Condition, Schemas, Validator, ValidatorObject, Validators } from '../config/rules';
import { NONE, isList, isRecord, own, splitPath, toList } from '../data/values';
import { asStandardSchema } from '../schema/standard-schema';
import { BUILT_IN_RULES } from '../validators/built-in-rules';
import type { Compilation } from './compilation';
import { conditionRule } from './conditions';
import { TREE_RULES, type Check, type FieldPlan, type Rule, type ValidatorPlan } from './plan';
import { addDependsOn, addPath, emptyRule, expressionRule, expressionRules, siteOf } from './rules';
import { DEFAULT_TIMING, compileSource, responseSite, timingOf } from './sources';

/** What a list of validators takes from where it stands. */
export interface ValidatorSite {
  readonly owner: FieldPlan;
  /** It is `asyncValidators`, so a bare function is an `AsyncValidatorFn`. */
  readonly async?: boolean;
  readonly when?: readonly Rule[];
  readonly each?: boolean;
}

const isTreeRule = (name: string): name is (typeof TREE_RULES)[number] =>
  (TREE_RULES as readonly string[]).includes(name);

/** Compiles a list or a map of validators. */
export function compileValidators(
  compilation: Compilation,
  site: ValidatorSite,
  validators: Validators | undefined,
  place: string,
): ValidatorPlan[] {
  if (isRecord(validators)) {
    return Object.entries(validators).flatMap(([type, value]) =>
      value === false && !own(BUILT_IN_RULES, type)?.argument
        ? NONE
        : compileValidator(compilation, site, [type, value], `${place}.${type}`),
    );
  }
  return compilation
    .list(validators as readonly Validator[] | undefined, place)
    .flatMap((validator, index) => compileValidator(compilation, site, validator, `${place}[${index}]`));
}

/** Compiles a key such as `minLength: 3`. A large config is mostly these, so a built-in rule takes a short way. */
export function compileShorthand(
  compilation: Compilation,
  site: ValidatorSite,
  name: string,
  value: unknown,
  place: string,
): readonly ValidatorPlan[] {
  const definition = own(BUILT_IN_RULES, name);
  const overridden =
    compilation.has('validatorFactories', name) ||
    compilation.has('validators', name) ||
    compilation.has('asyncValidators', name);
  if (!definition || overridden || site.owner.array)
    return compileValidator(compilation, site, value === undefined ? name : [name, value], place);
  const argument = prepareArgument(compilation, name, definition.argument, value, place);
  return [
    plainValidator(
      site,
      name,
      { type: 'builtIn', definition, argument },
      place,
      value === undefined ? name : undefined,
    ),
  ];
}

/** Compiles one validator in any notation. A mistake gives an empty list. */
export function compileValidator(
  compilation: Compilation,
  site: ValidatorSite,
  original: Validator,
  place: string,
): readonly ValidatorPlan[] {
  const schema = asStandardSchema(original);
  if (schema) return [plainValidator(site, 'schema', { type: 'schema', schema }, place, original)];
  if (typeof original === 'function') {
    // Angular's `Validators.required` earns the asterisk by its name.
    const name = original.name === 'required' || original.name === 'requiredTrue' ? original.name : 'custom';
    const plan = plainValidator(site, name, { type: 'control', fn: { inline: original } }, place, original);
    return [
      site.async || original.constructor.name === 'AsyncFunction'
        ? { ...plan, timing: timingOf(compilation, {}, place, site.owner.config.debounceMs) }
        : plan,
    ];
  }
  const [type, ...args] = isList(original) ? original : [original];
  const config = (isRecord(original) ? original : { type, value: args.length > 1 ? args : args[0] }) as ValidatorObject;
  if (!compilation.expect(typeof config.type === 'string', place, "a rule's name", config.type)) return NONE;
  return toList(fromObject(compilation, site, config, place, original, isList(original) ? args : undefined));
}

export function plainValidator(
  site: ValidatorSite,
  name: string,
  check: Check,
  place: string,
  original?: unknown,
): ValidatorPlan {
  return {
    name,
    kind: undefined,
    rule: emptyRule(siteOf(site.owner, { inside: true }), place),
    check,
    when: site.when ?? NONE,
    message: undefined,
    severity: 'error',
    errorParams: undefined,
    timing: undefined,
    each: !!site.each,
    original,
  };
}

function fromObject(
  compilation: Compilation,
  site: ValidatorSite,
  config: ValidatorObject,
  place: string,
  original: unknown,
  args: readonly unknown[] | undefined,
): ValidatorPlan | undefined {
  const { owner } = site;
  const { type: name, expression, responseMapping: mapping, fn, functionName } = config;
  const ruleSite = siteOf(owner, { inside: true });
  const params = config.params ?? (isRecord(config.value) ? config.value : {});
  const limit = (): Rule | undefined =>
    expression === undefined ? undefined : expressionRule(compilation, ruleSite, expression, `${place}.expression`);
  const named = (table: 'validators' | 'asyncValidators' | 'httpValidators', key = functionName): Check => ({
    type: table === 'httpValidators' ? 'httpNamed' : 'named',
    fn: compilation.functionRef(table, fn, key, `${place}.functionName`),
    params,
  });

  let rule = emptyRule(ruleSite, place);
  let check: Check | undefined;
  let debounceMs: number | undefined;
  const usualDebounce = owner.config.debounceMs ?? DEFAULT_TIMING.debounceMs;
  const definition = own(BUILT_IN_RULES, owner.array ? name.replace(/^(min|max)Length$/, '$1Items') : name);

  if (compilation.has('validatorFactories', name)) {
    const given = args ?? (config.value === undefined ? NONE : [config.value]);
    check = { type: 'control', fn: { table: 'validatorFactories', name }, args: given, limit: limit() };
    if (site.async) debounceMs = usualDebounce;
  } else if (name === 'custom') {
    if (fn || functionName !== undefined) check = named('validators');
    else
      [check, rule] = [
        { type: 'expression' },
        expressionRule(compilation, ruleSite, expression, `${place}.expression`),
      ];
  } else if (name === 'async' || (name === 'http' && !config.http)) {
    [check, debounceMs] = [named(name === 'async' ? 'asyncValidators' : 'httpValidators'), usualDebounce];
  } else if (name === 'http') {
    if (!compilation.expect(isRecord(mapping), `${place}.responseMapping`, '{ validWhen, errorKind }', mapping))
      return undefined;
    const response = expressionRule(
      compilation,
      responseSite(ruleSite),
      mapping?.validWhen,
      `${place}.responseMapping.validWhen`,
    );
    check = { type: 'http', source: { ...compileSource(compilation, ruleSite, config, place), response } };
    debounceMs = usualDebounce;
  } else if (compilation.has('asyncValidators', name)) {
    [check, debounceMs] = [named('asyncValidators', name), usualDebounce];
  } else if (compilation.has('validators', name)) {
    check = named('validators', name);
  } else if (isTreeRule(name)) {
    check = { type: 'tree', name, argument: config.value, limit: name === 'filledCount' ? limit() : undefined };
    rule = treeRule(compilation, rule, name, config.value ?? expression, isRecord(original) ? `${place}.value` : place);
  } else if (definition) {
    const dynamic = limit();
    const argument = dynamic ? undefined : prepareArgument(compilation, name, definition.argument, config.value, place);
    check = { type: 'builtIn', definition, argument, limit: dynamic };
    if (definition.async) debounceMs = 0;
  } else {
    const advice = compilation.suggest(name, () => [
      ...[...Object.keys(BUILT_IN_RULES), ...TREE_RULES, 'custom', 'async', 'http'],
      ...(['validatorFactories', 'validators', 'asyncValidators'] as const).flatMap((table) =>
        compilation.names(table),
      ),
    ]);
    compilation.report('unknown-rule', isRecord(original) ? `${place}.type` : place, `no rule "${name}".${advice}`);
    return undefined;
  }

  if (check.type !== 'http') addDependsOn(compilation, rule, config.dependsOn, `${place}.dependsOn`);
  const kind = config.kind ?? mapping?.errorKind;
  compilation.expect(kind === undefined || typeof kind === 'string', `${place}.kind`, 'text', kind);
  const errorParams = mapping?.errorParams ?? config.errorParams;
  const when = config.when === undefined ? NONE : [conditionRule(compilation, ruleSite, config.when, `${place}.when`)];
  return {
    name,
    kind,
    rule,
    check,
    when: site.when ? [...site.when, ...when] : when,
    message: config.message,
    severity: config.severity === 'warning' ? 'warning' : 'error',
    errorParams:
      errorParams &&
      expressionRules(
        compilation,
        mapping ? responseSite(ruleSite) : ruleSite,
        errorParams,
        `${place}${mapping ? '.responseMapping' : ''}.errorParams`,
      ),
    timing: debounceMs === undefined ? undefined : timingOf(compilation, config, place, debounceMs),
    each: !!site.each,
    original,
  };
}

function prepareArgument(
  compilation: Compilation,
  name: string,
  prepare: ((raw: unknown) => unknown) | undefined,
  raw: unknown,
  place: string,
): unknown {
  try {
    if (prepare) return prepare(raw);
    if (raw !== undefined && raw !== null && raw !== true) throw new Error('takes no argument');
  } catch (error) {
    compilation.report('argument', place, `"${name}" ${(error as Error).message.replace(/\.?$/, '.')}`);
  }
  return undefined;
}

/** Checks the argument of a rule that looks at other fields, and makes the rule that reads them. */
function treeRule(compilation: Compilation, rule: Rule, name: string, argument: unknown, place: string): Rule {
  const { owner } = rule;
  const refuse = (message: string): Rule => {
    compilation.report('argument', place, `"${name}" ${message}.`);
    return rule;
  };
  if (name.endsWith('Field')) {
    if (typeof argument !== 'string' || !argument) return refuse("needs another field's path");
    compilation.rules.push(rule);
    addPath(compilation, rule, splitPath(argument), place);
  } else if (name === 'filledCount') {
    if (owner.role === 'value' || owner.array) return refuse('belongs on a group, a page or the form');
    if (typeof argument === 'string') return rule;
    const { min = 0, max = Infinity, fields, ...rest } = (isRecord(argument) ? argument : {}) as Record<string, never>;
    const given = own(argument, 'min') ?? own(argument, 'max');
    if (typeof min !== 'number' || typeof max !== 'number' || given === undefined || Object.keys(rest).length)
      return refuse('needs { min, max, fields }, with a number for min or max');
    if (min > max) return refuse('needs a min that is not above its max');
    addDependsOn(compilation, rule, fields, `${place}.fields`);
  } else {
    const [template] = owner.array?.templates ?? NONE;
    if (!owner.array) return name === 'unique' && owner.role === 'value' ? rule : refuse('belongs on an array');
    if (!template || (name === 'unique' && (argument ?? true) === true)) return rule;
    const rowSite = siteOf(template, { inside: true });
    if (name !== 'unique') return conditionRule(compilation, rowSite, argument as Condition, place);
    if (isRecord(argument)) return expressionRule(compilation, rowSite, argument['by'], `${place}.by`);
    if (typeof argument !== 'string') return refuse("needs a row's key, or { by: expression }");
    addPath(compilation, rule, ['fieldValue', '*', ...splitPath(argument)], place);
  }
  return rule;
}

/** Compiles `schema` or `rowSchema`. Angular's schema callbacks go to the owner, for the bridge to run. */
export function compileSchemas(
  compilation: Compilation,
  owner: FieldPlan,
  schemas: Schemas | undefined,
  place: string,
): ValidatorPlan[] {
  return toList<unknown>(schemas).flatMap((entry, index): readonly ValidatorPlan[] => {
    const entryPlace = isList(schemas) ? `${place}[${index}]` : place;
    const schema = asStandardSchema(entry);
    if (schema) return [plainValidator({ owner }, 'schema', { type: 'schema', schema }, entryPlace)];
    if (!compilation.expect(typeof entry === 'function', entryPlace, 'a Standard Schema', entry)) return NONE;
    if (!compilation.host.bridge) {
      const message =
        "a schema callback of Angular's Signal Forms needs provideSignalForms(), and cannot run on a server.";
      compilation.report('no-bridge', entryPlace, message);
    }
    owner.angularSchemas = [...(owner.angularSchemas ?? NONE), entry as (path: never) => void];
    return NONE;
  });
}

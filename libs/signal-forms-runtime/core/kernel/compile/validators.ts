import type { Validator, ValidatorObject, Validators } from '../../config/rules';
import { asStandardSchema } from '../../data/standard-schema';
import { NONE, isList, isRecord, own, toList } from '../../data/values';
import { wording } from '../../data/wording';
import type { Compilation } from './compilation';
import type { CompiledCheck, ValidatorEntry, ValidatorSite } from './compile-feature';
import type { Check, FieldPlan, Rule, ValidatorPlan } from './plan';
import { conditionRule, emptyRule, expressionRule, expressionRules, siteOf } from './rules';
import { ruleNames, suggest } from './suggest';

/** Compiles a list or a map of validators, or one function or schema in their place. */
export function compileValidators(
  compilation: Compilation,
  site: ValidatorSite,
  validators: Validators | undefined,
  place: string,
): ValidatorPlan[] {
  if (typeof validators === 'function' || asStandardSchema(validators))
    return [...compileValidator(compilation, site, validators as Validator, place)];
  if (isRecord(validators)) {
    return Object.entries(validators).flatMap(([type, value]) =>
      value === false &&
      !own(compilation.features.rules, type)?.argument &&
      !takesFalse(compilation, type, `${place}.${type}`)
        ? NONE
        : compileValidator(compilation, site, [type, value], `${place}.${type}`),
    );
  }
  return compilation
    .list(validators as readonly Validator[] | undefined, place)
    .flatMap((validator, index) => compileValidator(compilation, site, validator, `${place}[${index}]`));
}

/** `false` turns a rule off unless it takes an argument, and only its feature knows whether it does. */
const takesFalse = (compilation: Compilation, name: string, place: string): boolean =>
  compilation.lacks('rules', name, place, `the rule "${name}"`);

/** Compiles a key such as `minLength: 3`. A large config is mostly these, so a built-in rule takes a short way. */
export function compileShorthand(
  compilation: Compilation,
  site: ValidatorSite,
  name: string,
  value: unknown,
  place: string,
): readonly ValidatorPlan[] {
  const definition = own(compilation.features.rules, name);
  const known = definition && !site.owner.array && (compilation.checks[name] ??= new Map());
  let check = known && known.get(value);
  if (!check) {
    if (!known || namesFunction(compilation, name))
      return compileValidator(compilation, site, value === undefined ? name : [name, value], place);
    const argument = prepareArgument(compilation, name, definition.argument, value, place);
    check = { type: 'builtIn', definition, argument };
    // A mistake is reported in each place.
    if (argument !== undefined || (value === undefined && !definition.argument)) known.set(value, check);
  }
  return [plainValidator(site, name, check, place, value === undefined ? name : undefined)];
}

/** Compiles one validator in any notation. A mistake gives an empty list. */
export function compileValidator(
  compilation: Compilation,
  site: ValidatorSite,
  original: Validator,
  place: string,
): readonly ValidatorPlan[] {
  const schema = asStandardSchema(original);
  if (schema) return toList(compilation.use('schemaValidator', place)?.(site, schema, place, original));
  if (typeof original === 'function')
    return toList(compilation.use('functionValidator', place)?.(compilation, site, original, place));
  const [type, ...args] = isList(original) ? original : [original];
  const config = (isRecord(original) ? original : { type, value: args.length > 1 ? args : args[0] }) as ValidatorObject;
  if (!compilation.expect(typeof config.type === 'string', place, "a rule's name", config.type)) return NONE;
  const rule = emptyRule(siteOf(site.owner, { inside: true }), place);
  return toList(
    fromObject(compilation, { site, config, place, original, args: isList(original) ? args : undefined, rule }),
  );
}

/** A large config has thousands of plain validators. Their rules have no formula, and inherit all but their place. */
const PLAIN_RULE = /* @__PURE__ */ emptyRule(/* @__PURE__ */ siteOf({} as FieldPlan, { inside: true }), '');

export function plainValidator(
  site: ValidatorSite,
  name: string,
  check: Check,
  place: string,
  original?: unknown,
): ValidatorPlan {
  const rule: { -readonly [Key in keyof Rule]: Rule[Key] } = Object.create(PLAIN_RULE);
  rule.owner = site.owner;
  rule.place = place;
  return { name, rule, check, when: site.when ?? NONE, severity: 'error', each: !!site.each, original };
}

/** Whether the host has a function of this name for a validator, which then wins over a built-in rule. */
const namesFunction = (compilation: Compilation, name: string): boolean =>
  compilation.has('validatorFactories', name) ||
  (!/^(custom|async|http)$/.test(name) &&
    (compilation.has('asyncValidators', name) || compilation.has('validators', name)));

/** The rule that gives a validator's limit, if it has an `expression`. */
export function limitRule(compilation: Compilation, { config, rule, place }: ValidatorEntry): Rule | undefined {
  return config.expression === undefined
    ? undefined
    : expressionRule(compilation, rule, config.expression, `${place}.expression`);
}

function compileCheck(compilation: Compilation, entry: ValidatorEntry): CompiledCheck | undefined {
  const { site, config, place, original } = entry;
  const { type: name } = config;
  const { rules, validators } = compilation.features;
  if (namesFunction(compilation, name) || (name === 'custom' && (config.fn || config.functionName !== undefined)))
    return compilation.use('hostValidator', place)?.(compilation, entry);
  if (name === 'custom') return compilation.use('expressionValidator', place)?.(compilation, entry);
  const step = own(validators, name);
  if (step) return step(compilation, entry);
  const definition = own(rules, site.owner.array ? name.replace(/^(min|max)Length$/, '$1Items') : name);
  if (definition) {
    const limit = limitRule(compilation, entry);
    const argument = limit ? undefined : prepareArgument(compilation, name, definition.argument, config.value, place);
    return {
      check: { type: 'builtIn', definition, argument, limit },
      waits: definition.async ? { debounceMs: 0 } : undefined,
    };
  }
  if (compilation.lacks('rules', name, place, `the rule "${name}"`)) return undefined;
  compilation.report(
    'unknown-rule',
    isRecord(original) ? `${place}.type` : place,
    wording`no rule "${name}".${suggest(compilation, name, () => ruleNames(compilation))}`,
  );
  return undefined;
}

function fromObject(compilation: Compilation, entry: ValidatorEntry): ValidatorPlan | undefined {
  const compiled = compileCheck(compilation, entry);
  if (!compiled) return undefined;
  const { site, config, place, original } = entry;
  const { check, rule = entry.rule, waits } = compiled;
  if (config.dependsOn != null)
    compilation.use('dependsOn', `${place}.dependsOn`)?.(compilation, rule, config.dependsOn, `${place}.dependsOn`);
  const kind = config.kind ?? compiled.kind;
  compilation.expect(kind === undefined || typeof kind === 'string', `${place}.kind`, 'text', kind);
  const when =
    config.when === undefined ? NONE : [conditionRule(compilation, entry.rule, config.when, `${place}.when`)];
  return {
    name: config.type,
    kind,
    rule,
    check,
    when: site.when ? [...site.when, ...when] : when,
    message: config.message,
    severity: config.severity === 'warning' ? 'warning' : 'error',
    errorParams:
      compiled.errorParams ??
      (config.errorParams && expressionRules(compilation, entry.rule, config.errorParams, `${place}.errorParams`)),
    timing:
      waits &&
      compilation.use('timing', place)?.(
        compilation,
        config,
        place,
        waits.debounceMs ?? site.owner.config.debounceMs ?? undefined,
      ),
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

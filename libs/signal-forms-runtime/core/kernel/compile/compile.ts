import type { Diagnostic } from '../../config/diagnostic';
import type { FormConfig, FormOptions } from '../../config/form-config';
import type { LimitError } from '../../data/limits';
import { NONE, isList, isRecord, sameItems } from '../../data/values';
import { wording } from '../../data/wording';
import { Compilation, nameOf, type CompileOptions, type HostOptions } from './compilation';
import { checkWrappers, compileFieldRules, inheritStates, inheritValidators } from './field-rules';
import { compileChildren, makePlan } from './fields';
import type { Plan } from './plan';

export interface Compiled {
  /** Missing when there is an error among the diagnostics that left no structure to look at. */
  readonly plan: Plan | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** A form's options from all three layers. Origins are the host's to grant: a config may come from a stranger. */
export function mergeOptions(config: FormConfig, { defaults, options }: HostOptions): FormOptions {
  const merged: Record<string, unknown> = {};
  for (const layer of [defaults, config.options, options]) {
    for (const [key, value] of Object.entries(isRecord(layer) ? layer : {})) {
      if (value === undefined || key === '__proto__' || (key === 'allowedOrigins' && layer === config.options))
        continue;
      merged[key] = key.endsWith('Button') ? { ...(merged[key] as object), ...value } : value;
    }
  }
  return merged;
}

const cache = /* @__PURE__ */ new WeakMap<object, { key: readonly unknown[]; compiled: Compiled }[]>();

/** All that a plan depends on besides its config. Of functions that is only their names: each form binds its own. */
function cacheKey(host: CompileOptions, options: FormOptions): unknown[] {
  const key: unknown[] = [host.features, host.bridge, host.wrappers?.join()];
  for (const functions of host.functions ?? NONE)
    for (const [table, entries] of Object.entries(functions ?? NONE))
      key.push(table, Object.keys(entries ?? NONE).join());
  for (const [name, value] of Object.entries(options))
    key.push(name, typeof value !== 'object' || name === 'updateOn' ? value : !!value);
  return key.concat(...Object.entries(host.fieldKinds ?? NONE));
}

/** Turns a config into a plan, and finds every mistake that can be known without values. It never throws. */
export function compile(config: FormConfig, host: CompileOptions): Compiled {
  if (!isRecord(config) || !isList(config.fields)) {
    const message = wording`a config is an object with a list of "fields".`;
    return {
      plan: undefined,
      diagnostics: [{ code: 'shape', path: isRecord(config) ? 'fields' : '', message, severity: 'error' }],
    };
  }
  const options = mergeOptions(config, host);
  const key = cacheKey(host, options);
  const entries = cache.get(config) ?? NONE;
  const hit = entries.find((entry) => sameItems(entry.key, key));
  if (hit) return hit.compiled;

  const compilation = new Compilation(config, options, host);
  const compiled = {
    plan: withinLimits(compilation, () => compileConfig(compilation)),
    diagnostics: compilation.result(),
  };
  cache.set(config, [{ key, compiled }, ...entries.slice(0, 3)]);
  return compiled;
}

export function withinLimits<T>(compilation: Compilation, work: () => T): T | undefined {
  try {
    return compilation.attempt('shape', '', work);
  } catch (error) {
    compilation.report('limit', compilation.fields.at(-1)?.place ?? '', (error as LimitError).message);
    return undefined;
  }
}

function compileConfig(compilation: Compilation): Plan {
  const { config, options, features, fields, rules } = compilation;
  const { validators, asyncValidators } = config;
  const root = makePlan(compilation, undefined, { type: 'container', validators, asyncValidators }, '', 'group');
  compileChildren(compilation, root, config.fields, 'fields');
  compileFieldRules(compilation, root);
  for (const [key, value] of Object.entries(config)) if (value !== undefined) compilation.lacks('formKeys', key, key);
  for (const [key, step] of Object.entries(features.formKeys)) {
    const value = config[key as keyof FormConfig];
    if (value !== undefined) step(compilation, root, value as never, key);
  }
  checkWrappers(compilation, config.defaultWrappers, 'defaultWrappers');
  checkOptions(compilation);
  finishFields(compilation);
  for (const feature of features.provided) feature.link?.(compilation);
  const bridged = fields.some((field) => field.bridged);
  return { config, options, bridged, root, fields, rules, lastRank: compilation.lastRank };
}

/** The steps that have to wait until every field exists. */
export function finishFields(compilation: Compilation): void {
  for (const step of compilation.later) step();
  const finishers = compilation.features.provided.filter(({ finishField }) => finishField);
  for (const field of compilation.fields) {
    inheritStates(field);
    for (const feature of finishers) feature.finishField?.(compilation, field);
    inheritValidators(compilation, field);
  }
  for (const step of compilation.last) step();
}

function checkOptions(compilation: Compilation): void {
  const { config, host, options } = compilation;
  if (config.options?.allowedOrigins && !options.allowedOrigins && !host.options?.allowedOrigins) {
    const message = wording`a config cannot grant itself origins. Give allowedOrigins to withDefaults(), createForm() or validateData().`;
    compilation.report('ignored', 'options.allowedOrigins', message, true);
  }
  for (const [key, value] of Object.entries(options)) {
    // This one bears on nothing but the config's own action.
    if (!value || (key === 'submitArgument' && !config.submission)) continue;
    for (const name of [key, `${key}: ${nameOf(value)}`]) compilation.lacks('options', name, `options.${key}`);
  }
  const { timeZone } = options;
  if (timeZone !== undefined && compilation.expect(typeof timeZone === 'string', 'options.timeZone', 'text', timeZone))
    compilation.attempt('argument', 'options.timeZone', () => new Intl.DateTimeFormat('en', { timeZone }));
}

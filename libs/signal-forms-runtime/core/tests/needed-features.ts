import * as core from 'signal-forms-runtime/core';
import { expect } from 'vitest';

/** Each function that provides a feature of the engine, by name. */
export const providers: Record<string, () => core.SignalFormsFeature> = {
  ...(Object.fromEntries(Object.entries(core).filter(([name]) => /^with(?!AllFeatures)/.test(name))) as object),
  withSignalForms: core.ɵwithSchemaCallbacks,
  ngForge: core.ɵwithNgForge,
};

export const provide = (names: readonly string[]) => names.map((name) => providers[name]());

/** The functions that a text says to add. */
export const namedIn = (text: string) => [
  ...new Set([...text.matchAll(/needs (with\w+)\(\)/g)].map(([, name]) => name)),
];

/** Tries something with these features, and gives what it had to complain of. */
type Attempt = (features: core.SignalFormsFeature[]) => string | Promise<string>;

/**
 * Starts with no feature and adds what the complaints name, as a user would. Gives the fewest that will do, after
 * checking that the attempt does not get by without any one of them.
 */
export async function fewestFeatures(attempt: Attempt): Promise<string[]> {
  const missing = async (names: string[]) => namedIn(await attempt(provide(names)));
  let names: string[] = [];
  for (let more = await missing(names); more.length; more = await missing(names)) {
    expect(more.filter((name) => names.includes(name))).toEqual([]);
    names.push(...more);
  }
  for (const name of names) {
    const others = names.filter((other) => other !== name);
    if (others.some((other) => brings(other, name))) {
      names = others;
      continue;
    }
    // What is missed first may be something that the feature brings along.
    const named = await missing(others);
    expect(named, `without ${name}`).not.toEqual([]);
    expect(named.filter((one) => !brings(name, one))).toEqual([]);
  }
  return names;
}

/** A function's features, and those that they require. A built package has other names for the lists that hold them. */
function offered(name: string): Set<object> {
  const all = new Set<object>(providers[name]().ɵsetups);
  for (const each of all) for (const inner of Object.values(each).filter(Array.isArray).flat()) all.add(inner);
  return new Set([...all].slice(1));
}

export const brings = (name: string, other: string) => offered(other).isSubsetOf(offered(name));

/** An attempt to start a form. Any refusal has to be a `ConfigError` for missing features. */
export const starting =
  (config: core.FormConfig, options: core.CreateFormOptions = {}, environment: core.ɵFormEnvironment = {}): Attempt =>
  (features) => {
    try {
      core.ɵcreateForm(config, options, { ...environment, features }).destroy();
      return '';
    } catch (error) {
      if (!(error instanceof core.ConfigError)) throw error;
      const errors = error.diagnostics.filter(({ severity }) => severity === 'error');
      expect(errors.filter(({ code }) => code !== 'missing-feature')).toEqual([]);
      return error.message;
    }
  };

/** All that a user could see of a form. */
export function outwardState(form: core.Form): unknown {
  const stateOf = (field: core.Field): unknown => ({
    path: field.path(),
    label: field.label(),
    text: field.text(),
    is: [field.hidden(), field.disabled(), field.readonly(), field.required(), field.dirty(), field.pending()],
    errors: field.errors().map(({ kind, message }) => [kind, message]),
    children: field.children().map(stateOf),
  });
  return { value: form.value(), active: form.activeValue(), changes: form.changes(), root: stateOf(form.root) };
}

export async function expectSameWithFewestFeatures(
  config: core.FormConfig,
  options: core.CreateFormOptions = {},
  environment: core.ɵFormEnvironment = {},
): Promise<void> {
  const needed = await fewestFeatures(starting(config, options, environment));
  const [withAll, withFewest] = [undefined, provide(needed)].map((features) => {
    const reported: string[] = [];
    const form = core.ɵcreateForm(config, options, {
      ...environment,
      features,
      report: (error) => reported.push(String(error)),
    });
    const states = [outwardState(form)];
    form.clear();
    states.push(outwardState(form));
    form.destroy();
    return { states, reported };
  });
  expect(withFewest, needed.join()).toEqual(withAll);
}

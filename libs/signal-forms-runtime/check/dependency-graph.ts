import { ɵpathOfPlan, ɵreadsOf } from 'signal-forms-runtime/core';
import { compileWith, type CheckOptions } from './check-options';
import type { FieldPlan, Rule } from './warnings/plan-types';

/** A rule of the field `to` reads the field `from`. Paths are dotted, with `*` for any row. */
export interface Dependency {
  readonly from: string;
  /** The form's own path is `''`. A layout, text or button with no key goes by its place in the config. */
  readonly to: string;
  /** What the rule decides. `setting` is a `targetProperty` or a mask, and `text` a `{{ expression }}`. */
  readonly kind:
    | 'value'
    | 'hidden'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'validation'
    | 'options'
    | 'setting'
    | 'action'
    | 'text';
}

type Reads = ReturnType<typeof ɵreadsOf>;

/** Which fields depend on which, as far as the config says: what a function reads counts only if it is in `dependsOn`. */
export function dependencyGraph(config: unknown, options: CheckOptions = {}): Dependency[] {
  const { plan } = compileWith(config, options);
  const edges = new Map<string, Dependency>();
  const link = (owner: FieldPlan, kind: Dependency['kind'], reads: Reads) => {
    const to = owner.key || owner.isRow ? ɵpathOfPlan(owner) : owner.place;
    for (const { field } of reads) {
      const edge = { from: ɵpathOfPlan(field), to, kind };
      if (field !== owner) edges.set(JSON.stringify(edge), edge);
    }
  };
  for (const field of plan?.fields ?? []) {
    for (const [kind, reads] of readsByKind(field)) link(field, kind, reads);
  }
  // A field's plan does not list the expressions in its texts.
  for (const { owner, place, reads } of plan?.rules ?? []) {
    if (/\.(?:label|labelHtml|rowLabel|placeholder|props\.\w+)$/.test(place)) link(owner, 'text', reads);
  }
  return [...edges.values()];
}

function* readsByKind(field: FieldPlan): Generator<[Dependency['kind'], Reads]> {
  const of = (rules: readonly (Rule | undefined)[]) => rules.flatMap((rule) => ɵreadsOf(rule));
  const ofDerivations = (derivations: FieldPlan['derivations'] = []) =>
    derivations.flatMap(({ rule, condition }) => of([rule, condition]));

  yield ['value', ofDerivations(field.derivations)];
  for (const state of ['hidden', 'disabled', 'readonly'] as const) yield [state, of(field[state])];
  for (const { name, rule, when, check } of field.validators) {
    const asked = check.type === 'http' ? ɵreadsOf(check.source.rule) : [];
    const limit = 'limit' in check ? check.limit : undefined;
    yield [name === 'required' ? 'required' : 'validation', [...of([rule, ...when, limit]), ...asked]];
  }
  for (const [target, derivations] of field.properties ?? []) {
    yield [target === 'options' ? target : 'setting', ofDerivations(derivations)];
  }
  if (field.options) {
    const { source, filter } = field.options;
    const { params = {}, query = {}, bodyRules = {} } = source.request ?? {};
    yield [
      'options',
      of([source.rule, filter, ...[source.params, params, query, bodyRules].flatMap((rules) => Object.values(rules))]),
    ];
  }
  yield ['setting', of([field.mask?.rule])];
  yield ['action', of(field.actions?.map(({ condition }) => condition) ?? [])];
}

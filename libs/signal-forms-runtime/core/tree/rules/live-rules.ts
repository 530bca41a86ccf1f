import type { SlowFormula, ValidatorPlan } from '../../compile/plan';
import type { ActionRef } from '../../config/rules';
import { NONE } from '../../data/values';
import { ChoiceKeeper } from '../choices/choice-keeper';
import { RemoteOptions } from '../choices/remote-options';
import type { BridgedSchema } from '../environment';
import type { FieldNode } from '../fields/field-node';
import { Uploads } from '../fields/uploads';
import type { ValueNode } from '../fields/value-node';
import { startAsyncCheck, type AsyncCheck } from '../validation/async-checks';
import { DerivedValue } from './derived-value';
import { deriveSettings, type DerivedSettings } from './derived-settings';
import { holds } from './evaluate';
import { startSlowFormula } from './slow-formulas';
import type { SlowResult, Work } from './work';

/** The running parts of a field. A field that has only plain rules has none. */
export interface LiveRules {
  readonly works: readonly Work[];
  readonly slow: ReadonlyMap<SlowFormula, SlowResult>;
  readonly checks: ReadonlyMap<ValidatorPlan, AsyncCheck>;
  readonly derived?: DerivedValue;
  readonly keeper?: ChoiceKeeper;
  readonly config?: DerivedSettings;
  readonly remote?: RemoteOptions;
  readonly uploads?: Uploads;
  readonly bridged?: readonly BridgedSchema[];
}

const NOTHING_KEPT: ReadonlyMap<never, never> = /* @__PURE__ */ new Map<never, never>();

const mayWait = ({ timing, check }: ValidatorPlan): boolean =>
  !!timing || check.type === 'schema' || check.type === 'jsonSchema';

export function startRules(field: FieldNode): LiveRules | undefined {
  const { plan, form } = field;
  const { derivations, properties, options, upload, actions, angularSchemas, slow } = plan;
  // A long chain of conditions is kept up to date in rank order, so that reading its end never has to walk all of it.
  const chained = plan.rank > 16 && plan.hidden.length > 0;
  if (!(
    chained ||
    derivations.length ||
    properties ||
    options ||
    upload ||
    actions ||
    angularSchemas ||
    slow ||
    field.validators().some(mayWait)
  )) {
    return undefined;
  }
  const works: Work[] = [];
  const keep = <T extends Work>(work: T): T => (works.push(work), work);
  const value = plan.role === 'value' ? (field as ValueNode) : undefined;
  const derived = value && derivations.length ? keep(new DerivedValue(value)) : undefined;
  if (derived) keep(derived.deriver);
  if (chained)
    keep(
      form.transactions.react(
        plan.rank,
        () => field.concealed(),
        () => undefined,
      ),
    );
  const keeper = value && (options || properties?.has('options')) ? keep(new ChoiceKeeper(value)) : undefined;

  for (const { condition, action } of (!form.environment.passive && actions) || NONE) {
    let was = true;
    let now = true;
    const fire = (): void => {
      // A load is not something that a person did, and an action that answered it could wipe the record.
      if (now && !was && form.transactions.stamp.cause !== 'load')
        form.transactions.after(() => void field.run(action as ActionRef));
      was = now;
    };
    keep(form.transactions.react(form.plan.lastRank, () => (now = holds(field, condition)), fire));
  }

  const bridged = angularSchemas?.flatMap((callback): readonly BridgedSchema[] => {
    const schema = form.environment.bridge?.schema(callback, field, form.resources.injector);
    if (!schema) return NONE;
    // The step does nothing: its transaction is what tells a waiting gate to look again.
    const reaction = form.transactions.react(form.plan.lastRank, schema.pending, () => undefined);
    keep({ pending: schema.pending, stop: () => (reaction.stop(), schema.destroy()) });
    return [schema];
  });
  const live = {
    derived,
    keeper,
    config: properties && deriveSettings(field, works),
    remote:
      value && options && (options.source.request || options.source.fn)
        ? keep(new RemoteOptions(value, options))
        : undefined,
    uploads: value && upload ? keep(new Uploads(value, upload)) : undefined,
    bridged,
  };
  return withValidators(field, { ...live, works, slow: NOTHING_KEPT, checks: NOTHING_KEPT }, slow);
}

/** Starts the async validators that the field has gained, and stops those that it has lost. */
export function withValidators(
  field: FieldNode,
  before: LiveRules | undefined,
  formulas: readonly SlowFormula[] = NONE,
): LiveRules {
  const live = before ?? { works: NONE, slow: NOTHING_KEPT, checks: NOTHING_KEPT };
  const wanted = field.validators().filter(mayWait);
  if (!wanted.length && !live.checks.size && !formulas.length) return live;
  const checks = new Map(
    wanted.map((validator) => [validator, live.checks.get(validator) ?? startAsyncCheck(field, validator)]),
  );
  const slow = new Map([
    ...live.slow,
    ...formulas.map((formula) => [formula, startSlowFormula(field, formula)] as const),
  ]);
  const works = new Set<Work>([...live.works, ...checks.values(), ...slow.values()]);
  for (const [validator, check] of live.checks) {
    if (checks.has(validator)) continue;
    check.stop();
    works.delete(check);
  }
  return { ...live, works: [...works], checks, slow };
}

import type { Params } from '../../config/context';
import { isPromise, isSubscribable } from '../../data/eventual';
import { plainCopy } from '../../data/plain-copy';
import { NONE, isEmpty } from '../../data/values';
import type { CheckStep, Services } from '../../kernel/compile/compile-feature';
import type { Check, FunctionRef, Rule } from '../../kernel/compile/plan';
import { limitRule, plainValidator } from '../../kernel/compile/validators';
import { evaluate } from '../../kernel/tree/evaluate';
import type { CheckRunner } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { rawErrorsFrom } from '../../kernel/tree/raw-error';
import { begin, orFail } from '../../kernel/tree/reading';
import { namedCheck } from '../async/validators';
import { Context } from '../rules/context';
import { readPaths } from '../rules/read-path';
import { valueToJudge } from '../tasks/async-checks';
import { Call, controlView } from './control-view';
import { isOff } from './enabled-value';
import { lastVerdict } from './last-value';

declare module '../../kernel/compile/plan' {
  interface Checks {
    named: { readonly fn: FunctionRef; readonly params: Params };
    /** A `ValidatorFn`, or with `args` its factory. */
    control: { readonly fn: FunctionRef; readonly args?: readonly unknown[]; readonly limit?: Rule };
  }
}

export const functionValidator: Services['functionValidator'] = (compilation, site, fn, place) => {
  // Angular's `Validators.required` earns the asterisk by its name.
  const name = fn.name === 'required' || fn.name === 'requiredTrue' ? fn.name : 'custom';
  const plan = plainValidator(site, name, { type: 'control', fn: { inline: fn }, marksInside: true }, place, fn);
  if (!site.async && fn.constructor.name !== 'AsyncFunction') return plan;
  return { ...plan, timing: compilation.use('timing', place)?.(compilation, {}, place, site.owner.config.debounceMs) };
};

export const hostValidator: CheckStep = (compilation, entry) => {
  const { site, config, args, place } = entry;
  const { type: name, value } = config;
  if (compilation.has('validatorFactories', name)) {
    const fn = { table: 'validatorFactories', name } as const;
    const given = args ?? (value === undefined ? NONE : [value]);
    return {
      check: { type: 'control', fn, args: given, limit: limitRule(compilation, entry), marksInside: true },
      waits: site.async ? {} : undefined,
    };
  }
  if (name !== 'custom' && compilation.has('asyncValidators', name))
    return compilation.use('asyncValidator', place)?.(compilation, entry, name);
  return {
    check: { type: 'named', ...namedCheck(compilation, entry, 'validators', name === 'custom' ? undefined : name) },
  };
};

/** The `ValidatorFn` of a check: given inline, or made by a factory from its arguments. */
export function controlValidator(field: FieldNode, check: Check<'control'>): (control: unknown) => unknown {
  const { functions } = field.tree;
  if (!check.args) return (control) => functions.call(check.fn, control);
  const args = check.limit ? [orFail(evaluate(field, check.limit))] : check.args;
  if (check.limit && isEmpty(args[0])) return () => null;
  // JSON has only a list to give several arguments in.
  const spread = args.length === 1 && (functions.lookUp(check.fn) as () => void).length > 1 ? args.flat() : args;
  return (control) => functions.call({ inline: functions.call(check.fn, ...spread) }, control);
}

function notAsync(result: unknown): unknown {
  if (isPromise(result) || isSubscribable(result))
    throw new Error('This validator is async, so it belongs in asyncValidators.');
  return result;
}

export const NAMED_CHECK: CheckRunner<'named'> = {
  find(field, { rule }, { fn, params }, _trace, item) {
    const context = new Context(field, rule);
    return rawErrorsFrom(
      notAsync(
        field.tree.functions.call(
          fn,
          (item ? (Object.create(context, { fieldValue: { value: item.value } }) as Context) : context).opened,
          params,
        ),
      ),
    );
  },
};

/** Reactive Forms does not judge a group whose controls are all disabled. */
const rests = (field: FieldNode): boolean => !field.plan.settings.validateWhenDisabled && isOff(field);

export const CONTROL_CHECK: CheckRunner<'control'> = {
  find(field, _validator, check, _trace, item) {
    if (rests(field)) return NONE;
    const call = new Call(field);
    const control = item ? controlView(field, call, item) : call.viewOf(field);
    return call.errorsWith(notAsync(controlValidator(field, check)(control)));
  },
  question: (field, { rule }) =>
    rests(field) ? undefined : { value: valueToJudge(field), inputs: readPaths(field, rule, rule.dependsOn) },
  asksWhenEmpty: true,
  async answer(asking, check) {
    const { field, validator, question, watch } = asking;
    const call = new Call(field, watch);
    // A field that is judged while it is hidden would read as empty.
    if (field.role === 'value') call.views.set(field, controlView(field, call, { value: plainCopy(question.value) }));
    return lastVerdict(
      asking,
      call,
      begin(field, validator.rule, () => controlValidator(field, check)(call.viewOf(field))),
    );
  },
};

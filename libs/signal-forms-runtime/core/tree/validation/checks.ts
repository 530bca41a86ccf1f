import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Check, ValidatorPlan } from '../../compile/plan';
import { NONE, isEmpty, isList, toList } from '../../data/values';
import { keysOfIssue } from '../../schema/standard-schema';
import { isPromise, isSubscribable } from '../../tasks/eventual';
import { isFilled } from '../../validators/required';
import type { FieldNode } from '../fields/field-node';
import { Context } from '../rules/context';
import { evaluate, holds, type Locals } from '../rules/evaluate';
import { FAILED, attempt, read, type Trace } from '../rules/reading';
import { RuleFailure, evaluateAll } from '../rules/requests';
import { ControlView } from './control-view';
import { engineFault, faultsFrom, type Fault } from './fault';
import { checkTreeRule, type Finding } from './tree-rules';

/** Whether a validator's `when` holds. */
export function applies(field: FieldNode, { when }: ValidatorPlan, trace?: Trace): boolean {
  return !when.length || when.every((condition) => holds(field, condition, trace));
}

/** Gives what a validator found the kind, the severity and the params that the config asks for. */
export function stamp(
  field: FieldNode,
  validator: ValidatorPlan,
  findings: readonly (Finding & Partial<Fault>)[],
  locals?: Locals,
): readonly Fault[] {
  if (!findings.length) return NONE;
  const extra = validator.errorParams && evaluateAll(field, validator.errorParams, undefined, locals);
  return findings.map((finding) => ({
    ...finding,
    kind: validator.kind ?? finding.kind ?? validator.name,
    severity: validator.severity === 'warning' ? 'warning' : (finding.severity ?? 'error'),
    params: extra && extra !== FAILED ? { ...finding.params, ...extra } : finding.params,
    validator,
  }));
}

export function findingsOf(failures: unknown): Finding[] {
  return toList<Fault['params']>(failures as never).map((params) => ({ params }));
}

/** A built-in rule's argument, or `null` when its expression gives no limit. */
export function argumentOf(
  field: FieldNode,
  check: Check & { type: 'builtIn' },
  trace?: Trace,
): { value: unknown } | null {
  if (!check.limit) return { value: check.argument };
  const limit = evaluate(field, check.limit, trace);
  if (limit === FAILED) throw new RuleFailure();
  return isEmpty(limit) ? null : { value: check.definition.argument?.(limit) };
}

/** The limit of the last rule of this name that applies and blocks. */
export function limitOf(field: FieldNode, name: string): unknown {
  const validator = field
    .validators()
    .findLast((entry) => entry.name === name && entry.severity === 'error' && applies(field, entry));
  const check = validator?.check;
  if (!validator || check?.type !== 'builtIn') return undefined;
  const argument = attempt(field, validator.rule, () => argumentOf(field, check));
  return argument === FAILED ? undefined : argument?.value;
}

export function issueFindings(issues: readonly StandardSchemaV1.Issue[] | undefined): (Finding & Partial<Fault>)[] {
  return Array.from(issues ?? NONE, (issue) => ({ params: {}, message: issue.message, target: keysOfIssue(issue) }));
}

/** The `ValidatorFn` of a check: given inline, or made by a factory from its arguments. */
export function controlValidator(
  field: FieldNode,
  check: Check & { type: 'control' },
): (control: ControlView) => unknown {
  const { functions } = field.form;
  if (!check.args) return (control) => functions.call(check.fn, control);
  const args = check.limit ? [evaluate(field, check.limit)] : check.args;
  if (args[0] === FAILED) throw new RuleFailure();
  if (check.limit && isEmpty(args[0])) return () => null;
  return (control) => functions.call({ inline: functions.call(check.fn, ...args) }, control);
}

function foreignFaults(result: unknown): readonly Fault[] {
  if (isPromise(result) || isSubscribable(result))
    throw new Error('This validator is async, so it belongs in asyncValidators.');
  return faultsFrom(result);
}

const MISSING = [{ params: {} }];

function checkValue(
  field: FieldNode,
  name: string,
  check: Check & { type: 'builtIn' },
  value: unknown,
  trace?: Trace,
): readonly Finding[] {
  if (name === 'required') return isFilled(value, field.plan.kind?.name ?? '') ? NONE : MISSING;
  if (!check.definition.runsOnEmpty && isEmpty(value)) return NONE;
  const argument = argumentOf(field, check, trace);
  const failures = argument && check.definition.check(value, argument.value);
  return failures ? findingsOf(failures) : NONE;
}

/** Runs a built-in rule that has no expression and no condition on a field's own value. It is most of what a form does. */
export function runPlainCheck(
  field: FieldNode,
  validator: ValidatorPlan,
  check: Check & { type: 'builtIn' },
): readonly Fault[] {
  try {
    return stamp(field, validator, checkValue(field, validator.name, check, field.draft()));
  } catch (error) {
    field.form.reportRule(validator.rule.place, error);
    return [engineFault('ruleFailed')];
  }
}

function find(
  field: FieldNode,
  validator: ValidatorPlan,
  trace: Trace | undefined,
  item?: { value: unknown },
): readonly (Finding & Partial<Fault>)[] {
  const { check, rule, name } = validator;
  const context = (): Context =>
    item ? Object.create(new Context(field, rule), { fieldValue: { value: item.value } }) : new Context(field, rule);

  switch (check.type) {
    case 'builtIn': {
      // The rules on an array only count, and must not come to depend on what is in its rows.
      const value = item
        ? item.value
        : field.role === 'array' && !/^(equalsTo|differentTo|oneOf)$/.test(name)
          ? field.children()
          : read(field);
      return checkValue(field, name, check, value, trace);
    }
    case 'tree':
      return checkTreeRule(field, validator, check);
    case 'expression': {
      const passes = evaluate(
        field,
        item ? { ...rule, locals: ['fieldValue'] } : rule,
        trace,
        item && { fieldValue: item.value },
      );
      if (passes === FAILED) throw new RuleFailure();
      return passes ? NONE : [{ params: {} }];
    }
    case 'named':
      return foreignFaults(field.form.functions.call(check.fn, context(), check.params));
    case 'control': {
      const call = { owner: field, faults: [] };
      return [...foreignFaults(controlValidator(field, check)(new ControlView(field, call, item))), ...call.faults];
    }
    default:
      return NONE;
  }
}

/** Runs a synchronous validator. */
export function runCheck(field: FieldNode, validator: ValidatorPlan, trace?: Trace): readonly Fault[] {
  if (!applies(field, validator, trace)) return NONE;
  const findings = attempt(
    field,
    validator.rule,
    () => {
      if (!validator.each) return find(field, validator, trace);
      const items = read(field);
      for (const value of isList(items) ? items : NONE) {
        const found = find(field, validator, trace, { value });
        if (found.length) return found;
      }
      return NONE;
    },
    trace,
  );
  return findings === FAILED ? [engineFault('ruleFailed')] : stamp(field, validator, findings);
}

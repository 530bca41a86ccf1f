import type { Explanation, Reason, StateExplanation } from '../../config/form';
import { NONE, toJson } from '../../data/values';
import type { Formula, Rule, State } from '../../kernel/compile/plan';
import { runCheck } from '../../kernel/tree/checks';
import { evaluate } from '../../kernel/tree/evaluate';
import type { FieldNode } from '../../kernel/tree/field-node';
import { FAILED, Trace } from '../../kernel/tree/reading';
import type { ValueNode } from '../../kernel/tree/value-node';
import type {} from '../async/feature';
import type {} from '../derived-containers/compile';
import type {} from '../derived-settings/feature';
import type {} from '../expressions/feature';
import { pathOfPlan } from '../rules/names';
import { readsIn } from '../rules/stand-in';

const show = (value: unknown): string => toJson(value) ?? 'empty';

function summary(formula: Formula): string {
  switch (formula.op) {
    case 'value':
      return show(formula.value);
    case 'expression':
      return formula.expression.source;
    case 'function':
      return 'name' in formula.fn ? `${formula.fn.name}()` : 'a function';
    case 'compare':
      return `${formula.path.filter((key, index) => index || key !== 'formValue').join('.')} ${formula.operator} ${show(formula.value)}`;
    case 'and':
    case 'or':
      return `(${formula.parts.map(summary).join(` ${formula.op} `)})`;
    case 'not':
      return `not ${summary(formula.part)}`;
    case 'rule':
      return summary(formula.rule.formula);
    case 'setting':
      return `the derived ${formula.target}`;
    case 'share':
      return formula.asks
        ? `whether "${pathOfPlan(formula.of)}" is derived`
        : `its part of the derived "${pathOfPlan(formula.of)}"`;
    case 'form':
      return formula.state;
    case 'debounced':
      return summary(formula.part);
    case 'async':
      return formula.source.request?.url ?? summary({ op: 'function', fn: formula.source.fn ?? { inline: null } });
  }
}

function reason(field: FieldNode, place: string, rule: string, result: unknown, trace: Trace): Reason {
  // A derived container around the field, and the place of its source, are inputs only in name.
  const reads = readsIn(trace)
    .filter(([source, value]) =>
      typeof source === 'string' ? value !== place : !field.plan.wholes?.includes(source.plan),
    )
    .map(([source, value]) => [
      typeof source === 'string' ? source : source.path() + (source.role === 'array' ? '.length' : ''),
      value,
    ]);
  return {
    place,
    path: field.path(),
    rule,
    result: result === FAILED ? 'failed' : result,
    reads: Object.fromEntries(reads),
  };
}

function ruleReason(field: FieldNode, rule: Rule, asCondition = true): Reason {
  const trace = new Trace();
  const result = evaluate(field, rule, trace);
  return reason(field, rule.place, summary(rule.formula), asCondition ? result !== FAILED && !!result : result, trace);
}

function stateReasons(field: FieldNode | undefined, state: State): Reason[] {
  return field
    ? [...field.plan[state].map((rule) => ruleReason(field, rule)), ...stateReasons(field.parent, state)]
    : [];
}

function valueReasons(field: FieldNode): Reason[] {
  const { winner } = field.live.get()?.derived?.deriver.outcome() ?? {};
  const conditions = (field.plan.derivations ?? NONE).flatMap(({ condition }) =>
    condition ? ruleReason(field, condition) : NONE,
  );
  if (!winner?.source) return winner ? [ruleReason(field, winner.rule, false), ...conditions] : conditions;
  const trace = new Trace();
  field.tree.use('asyncSource').params(field, winner.source, trace);
  const rule = summary({ op: 'async', source: winner.source, pendingValue: false, rule: winner.rule });
  return [reason(field, winner.rule.place, rule, field.draft(), trace), ...conditions];
}

function because(reasons: readonly Reason[]): string {
  const parts = reasons.map(({ place, rule, reads }) => {
    const read = Object.entries(reads).map(([path, value]) => `${path} is ${show(value)}`);
    const shown = read.length > 8 ? [...read.slice(0, 8), '…'] : read;
    return `${rule === 'true' ? 'it says so' : rule} at ${place}${read.length ? `, where ${shown.join(', ')}` : ''}`;
  });
  return parts.length ? `: ${parts.join('; ')}` : '';
}

const ORIGINS = {
  default: 'is its default',
  load: 'was loaded',
  edit: 'was entered by the user',
  patch: 'was set by the program',
  options: 'followed its options',
  derivation: 'is derived',
  override: 'stands in place of the derived one',
};

/** Runs a field's rules again, and notes what each reads. */
export function explain(field: FieldNode): Explanation {
  const state = (name: State): StateExplanation => ({ state: field[name](), reasons: stateReasons(field, name) });
  const required = field.validators().filter(({ name }) => name === 'required' || name === 'requiredTrue');
  const states = {
    hidden: state('hidden'),
    disabled: state('disabled'),
    readonly: state('readonly'),
    required: {
      state: field.required(),
      reasons: required.flatMap(({ when, rule }) =>
        when.length
          ? when.map((condition) => ruleReason(field, condition))
          : reason(field, rule.place, 'true', true, new Trace()),
      ),
    },
  };
  const failures = field.rawErrors().map(({ validator, kind, cause }, index) => {
    const trace = new Trace();
    if (validator && !validator.timing && validator.rule.owner.role === field.role) runCheck(field, validator, trace);
    const rule =
      validator?.check.type === 'expression'
        ? summary(validator.rule.formula)
        : cause instanceof Error
          ? `${kind} (${cause.message})`
          : kind;
    return {
      error: field.reports()[index],
      why: reason(field, validator?.rule.place ?? field.plan.place, rule, kind, trace),
    };
  });

  const derived = field.live.get()?.derived;
  const source = field.role === 'value' ? (field as ValueNode).origin() : field.dirty() ? 'edit' : 'load';
  const written = source === 'draft' || source === 'payload' ? 'patch' : source;
  const follows = derived && !derived.keepsWritten() && derived.deriver.result();
  const origin = follows ? 'derivation' : derived?.overridden() ? 'override' : written;
  const value = { current: field.draft(), origin, reasons: valueReasons(field) } as const;

  const sentences = Object.entries(states).flatMap(([name, { state: holds, reasons }]) => {
    const word = name === 'readonly' ? 'read-only' : name;
    const deciding = reasons.filter(({ result }) => result === holds);
    return holds || deciding.length ? `It is ${holds ? '' : 'not '}${word}${because(deciding)}.` : NONE;
  });
  if (field.role === 'value')
    sentences.push(`Its value ${show(value.current)} ${ORIGINS[origin]}${because(value.reasons.slice(0, 1))}.`);
  if (field.pending()) sentences.push('It waits for an answer.');
  for (const { error, why } of failures)
    sentences.push(`It has the ${error.severity} "${error.message}"${because([why])}.`);
  const invalid = {
    state: field.invalid(),
    reasons: failures.filter(({ error }) => error.severity === 'error').map(({ why }) => why),
  };
  return { path: field.path(), ...states, invalid, value, sentences };
}

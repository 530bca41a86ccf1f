import { firstValue, type Eventual } from '../../data/eventual';
import { NONE, deepEqual } from '../../data/values';
import { mayWait } from '../../kernel/compile/field-rules';
import type { Check, Checks, Timing, ValidatorPlan } from '../../kernel/compile/plan';
import { memo } from '../../kernel/signals/graph';
import { applies, argumentOf, findByRule, partialErrors, runnerOf, stamp } from '../../kernel/tree/checks';
import type { CheckRunner } from '../../kernel/tree/feature';
import { passesSyncRules } from '../../kernel/tree/field-errors';
import type { FieldNode } from '../../kernel/tree/field-node';
import { keep, type AsyncCheck, type Starting } from '../../kernel/tree/ports';
import { engineError, rawErrorsFrom, type RawError } from '../../kernel/tree/raw-error';
import { FAILED, attempt, begin } from '../../kernel/tree/reading';
import { valueNow } from '../../kernel/tree/tree';
import { PAUSED, Task, type Watch } from './task';
import { failureErrors, taskWork } from './task-work';

/** What an async validator is asked with. It is asked again when this changes. */
export interface Question {
  readonly value?: unknown;
  readonly inputs: readonly unknown[];
}

/** One request for a validator's verdict. */
export interface Asking<Asked extends Question = Question> {
  readonly field: FieldNode;
  readonly validator: ValidatorPlan;
  readonly question: Asked;
  readonly abortSignal: AbortSignal;
  readonly watch: Watch;
  /** Takes what ends the work that goes on after the answer. */
  readonly untilOutdated: (end: () => void) => void;
}

/** What a validator has found. As a function, it is reactive. */
type Verdict = readonly RawError[] | (() => readonly RawError[]);

declare module '../../kernel/tree/feature' {
  interface CheckRunner<Type extends keyof Checks> {
    /** For a check that `mayWait`, and so runs itself. */
    start?(field: FieldNode, validator: ValidatorPlan, check: Check<Type>): AsyncCheck;
    /** For a validator with a `timing`: what to ask, if anything. */
    question?(field: FieldNode, validator: ValidatorPlan, check: Check<Type>): Question | undefined | typeof FAILED;
    readonly asksWhenEmpty?: boolean;
    answer?(asking: Asking, check: Check<Type>): Promise<Verdict>;
  }
}

/** A field's value as an async validator is given it. */
export const valueToJudge = (field: FieldNode): unknown => (field.role === 'value' ? field.draft() : field.seen());

/** The result of the part of a validator that may answer later. */
export const resultOf = ({ field, validator, abortSignal }: Asking, start: () => unknown): Promise<unknown> =>
  firstValue(begin(field, validator.rule, start) as Eventual<unknown>, abortSignal);

/** The errors in what an application's validator has returned. */
export const verdictOf = ({ field, validator }: Asking, result: unknown): readonly RawError[] =>
  stamp(
    field,
    validator,
    begin(field, validator.rule, () => rawErrorsFrom(result)),
  );

/** Starts the async validators that a field has gained, and stops those that it has lost. */
export function startChecks(field: FieldNode, live: Starting): void {
  const before = live.checks;
  const wanted = field.validators().filter(mayWait);
  if (!wanted.length && !before?.size) return;
  const checks = new Map(
    wanted.map((validator) => [validator, before?.get(validator) ?? keep(live, startCheck(field, validator))]),
  );
  for (const [validator, check] of before ?? NONE) {
    if (checks.has(validator)) continue;
    check.stop();
    live.works = live.works.filter((work) => work !== check);
  }
  live.checks = checks;
}

function startCheck(field: FieldNode, validator: ValidatorPlan): AsyncCheck {
  const { check, timing } = validator;
  return runnerOf(field, check).start?.(field, validator, check) ?? taskCheck(field, validator, timing as Timing);
}

function taskCheck(field: FieldNode, validator: ValidatorPlan, timing: Timing): AsyncCheck {
  const { check } = validator;
  const runner = runnerOf(field, check) as Required<CheckRunner<keyof Checks>>;
  const question = memo(() => {
    if (field.tree.unfinished.get() || field.isHidden() || field.skipsValidation()) return PAUSED;
    if ((field.blank() && !runner.asksWhenEmpty) || !applies(field, validator) || !passesSyncRules(field))
      return undefined;
    return attempt(field, validator.rule, () => runner.question(field, validator, check));
  }, deepEqual);
  const task: Task<Question, Verdict> = new Task<Question, Verdict>(field.tree, {
    rank: field.tree.plan.lastRank,
    timeoutMs: timing.timeoutMs,
    params() {
      const asked = question();
      return asked === FAILED ? undefined : asked;
    },
    debounceMs: () => timing.debounceMs,
    run: (asked, abortSignal, watch) =>
      runner.answer(
        { field, validator, question: asked, abortSignal, watch, untilOutdated: (end) => (task.release = end) },
        check,
      ),
  });
  return {
    ...taskWork(task, () => failureErrors(task.failure(), timing)),
    found: () =>
      question() === FAILED
        ? [engineError('ruleFailed')]
        : (valueNow(task.current()?.value as readonly RawError[] | undefined) ?? NONE),
  };
}

/** A built-in rule that answers later, as one that loads a library does. */
export const SLOW_BUILT_IN_CHECK: CheckRunner<'builtIn'> = {
  find: findByRule,
  question(field, _validator, check) {
    const value = valueToJudge(field);
    const argument = argumentOf(field, check);
    return argument ? { value, inputs: [argument.value] } : undefined;
  },
  async answer(asking, { definition }) {
    const { field, validator, question } = asking;
    return stamp(
      field,
      validator,
      partialErrors(await resultOf(asking, () => definition.check(question.value, question.inputs[0]))),
    );
  },
};

import { signal } from '@angular/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { dayToDate, toDay } from '../../data/calendar-day';
import { isPromise } from '../../data/eventual';
import { plainCopy } from '../../data/plain-copy';
import { keysOfIssue } from '../../data/standard-schema';
import { NONE, mapLeaves } from '../../data/values';
import type { Timing, ValidatorPlan } from '../../kernel/compile/plan';
import { memo } from '../../kernel/signals/graph';
import { applies, stamp } from '../../kernel/tree/checks';
import { fieldInValue } from '../../kernel/tree/field-errors';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { AsyncCheck } from '../../kernel/tree/ports';
import { engineError, sameErrors, type PartialError } from '../../kernel/tree/raw-error';
import { FAILED, attempt } from '../../kernel/tree/reading';
import { submitted } from '../../kernel/tree/record';
import type {} from '../dates/keys';
import { Task } from '../tasks/task';
import { failureErrors, taskWork } from '../tasks/task-work';
import { detailsOf } from './issue-details';
import { judgeSpellings, type SchemaResult, type SchemaVerdict } from './schema-verdict';

const SCHEMA_TIMING: Timing = { debounceMs: 0, timeoutMs: 30_000, blocks: true };

function issueErrors(scope: FieldNode, issues: readonly StandardSchemaV1.Issue[] | undefined): PartialError[] {
  const { options, features } = scope.tree;
  return Array.from(issues ?? NONE, (issue) => {
    const target = keysOfIssue(issue);
    const field = fieldInValue(scope, target);
    const { params, key } = detailsOf(issue, field.draft(), field.role === 'value' && field.blank());
    // A message is first looked up as a key.
    const isWorded = key && options().schemaMessages === 'catalogue';
    return { params, message: isWorded ? (key in features.messages ? key : 'default') : issue.message, target };
  });
}

/** A schema may have made its own `Date` of a day. */
function asDay(leaf: unknown): unknown {
  const day = leaf instanceof Date && dayToDate(toDay(leaf) ?? '');
  return day && +day === +leaf ? day : leaf;
}

/** A schema answers at once or with a promise, and only running it tells which. */
export function schemaCheck(
  field: FieldNode,
  validator: ValidatorPlan,
  validate: (value: unknown) => SchemaResult | Promise<SchemaResult>,
): AsyncCheck {
  const attempts = signal(0);
  const input = memo(
    () =>
      field.tree.unfinished.get() || field.skipsValidation() || !applies(field, validator)
        ? undefined
        : { value: submitted(field, () => false) },
    (a, b) => a === b || (!!a && !!b && a.value === b.value),
  );
  const started = memo(() => {
    attempts();
    const given = input();
    const result = given && attempt(field, validator.rule, () => judgeSpellings(field, given.value, validate));
    // A promise that a later edit overtakes is never awaited, and must not count as unhandled.
    if (isPromise(result)) result.then(undefined, () => undefined);
    return result;
  });
  const task = new Task<PromiseLike<SchemaVerdict>, SchemaVerdict>(field.tree, {
    ...SCHEMA_TIMING,
    rank: field.tree.plan.lastRank,
    params: () => (isPromise(started()) ? (started() as PromiseLike<SchemaVerdict>) : undefined),
    debounceMs: () => 0,
    run: (promise) => promise,
  });
  const verdict = (): SchemaVerdict | undefined | typeof FAILED =>
    isPromise(started()) ? task.current()?.value : (started() as SchemaVerdict);
  const result = (): SchemaResult | undefined | typeof FAILED => {
    const current = verdict();
    return current === FAILED ? current : current?.result;
  };
  return {
    ...taskWork(task, () => failureErrors(task.failure(), SCHEMA_TIMING)),
    retry: () => task.failure() && attempts.update((count) => count + 1),
    found: memo(() => {
      const current = result();
      return current === FAILED
        ? [engineError('ruleFailed')]
        : stamp(field, validator, issueErrors(field, current?.issues));
    }, sameErrors),
    respells: (inner) => (verdict() as SchemaVerdict | undefined)?.respelled?.(inner) ?? false,
    output() {
      const current = result();
      if (!current || current === FAILED || current.issues) return undefined;
      return field.tree.options().dateValues === 'date'
        ? { value: mapLeaves(plainCopy(current.value), asDay) }
        : current;
    },
  };
}

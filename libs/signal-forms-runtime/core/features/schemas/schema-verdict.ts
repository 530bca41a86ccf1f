import { untracked } from '@angular/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isPromise } from '../../data/eventual';
import { plainCopy } from '../../data/plain-copy';
import { keysOfIssue } from '../../data/standard-schema';
import { deepEqual } from '../../data/values';
import { fieldInValue } from '../../kernel/tree/field-errors';
import type { FieldNode } from '../../kernel/tree/field-node';
import { keepsRecord, submitted } from '../../kernel/tree/record';
import { hasSpellings, type Respelled } from '../empty-values/spelling';

export type SchemaResult = StandardSchemaV1.Result<unknown>;

/** What a schema says, and which fields had to be spelled plainly for it to say that. */
export interface SchemaVerdict {
  readonly result: SchemaResult;
  readonly respelled?: Respelled;
}

/**
 * Runs a schema over a field's faithful spelling. Where it finds fault with that, it is asked again with the plain one:
 * an absent key that it requires gets its default, and a cleared key that it does not allow is left out.
 */
export function judgeSpellings(
  scope: FieldNode,
  first: unknown,
  validate: (value: unknown) => SchemaResult | PromiseLike<SchemaResult>,
): SchemaVerdict | PromiseLike<SchemaVerdict> {
  const refused = new Set<FieldNode>();
  // An issue with a container may be about any key in it. What the record has is not changed on such a suspicion.
  const isSuspect = (field: FieldNode | undefined): boolean =>
    !!field && (refused.has(field) || isSuspect(field.parent));
  const respelled: Respelled = (field) =>
    refused.has(field) || (isSuspect(field.parent) && (!keepsRecord(field) || field.changed()));

  const run = (value: unknown): SchemaVerdict | PromiseLike<SchemaVerdict> => {
    const decide = (result: SchemaResult): SchemaVerdict | PromiseLike<SchemaVerdict> => {
      if (!result.issues || !hasSpellings(scope) || !scope.alive) return { result, respelled };
      const next = untracked(() => {
        for (const issue of result.issues) refused.add(fieldInValue(scope, keysOfIssue(issue)));
        return submitted(scope, respelled);
      });
      return deepEqual(next, value) ? { result, respelled } : run(next);
    };
    // A schema may write to what it is given, as ArkType's morphs can.
    const result = validate(plainCopy(value));
    return isPromise(result) ? (result as PromiseLike<SchemaResult>).then(decide) : decide(result);
  };
  return run(first);
}

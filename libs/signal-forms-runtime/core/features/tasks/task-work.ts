import { NONE } from '../../data/values';
import type { Timing } from '../../kernel/compile/plan';
import type { Work } from '../../kernel/tree/ports';
import { engineError, type RawError } from '../../kernel/tree/raw-error';
import { RuleFailure } from '../../kernel/tree/reading';
import type { Task } from './task';

export function failureErrors(failure: { readonly error: unknown } | undefined, timing: Timing): readonly RawError[] {
  if (!failure) return NONE;
  if (failure.error instanceof RuleFailure) return [engineError('ruleFailed')];
  return timing.blocks ? [{ ...engineError('unavailable'), cause: failure.error }] : NONE;
}

/** A task as a field's work. */
export function taskWork<P, R>(task: Task<P, R>, rawErrors: () => readonly RawError[]): Work {
  return {
    stop: () => task.stop(),
    pending: () => task.pending(),
    retry: () => task.retry(),
    restart: () => task.restart(),
    rawErrors,
  };
}

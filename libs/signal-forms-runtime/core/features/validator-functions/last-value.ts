import { isSubscribable } from '../../data/eventual';
import { NONE } from '../../data/values';
import { Cell } from '../../kernel/signals/cell';
import { stamp } from '../../kernel/tree/checks';
import { engineError, type RawError } from '../../kernel/tree/raw-error';
import { FAILED, attempt } from '../../kernel/tree/reading';
import type { Asking } from '../tasks/async-checks';
import type { Call } from './control-view';

/** How long an Observable has to end after its first value, before it is taken for one that stays open. */
const OPEN_AFTER_MS = 500;

/**
 * The verdict of an `AsyncValidatorFn`, which is its last value. An Observable that stays open is not waited for, and each
 * later value replaces the verdict.
 */
export function lastVerdict(
  { field, validator, abortSignal, untilOutdated }: Asking,
  call: Call,
  result: unknown,
): Promise<() => readonly RawError[]> {
  const verdict = new Cell<readonly RawError[]>(NONE);
  const take = (value: unknown): void => {
    const found = attempt(field, validator.rule, () => stamp(field, validator, call.errorsWith(value)));
    verdict.set(found === FAILED ? [engineError('ruleFailed')] : found);
  };
  return new Promise((resolve, reject) => {
    const answer = (): void => resolve(() => verdict.get());
    if (!isSubscribable(result)) return void Promise.resolve(result).then(take).then(answer, reject);
    let cancel: (() => void) | undefined;
    const subscription = result.subscribe({
      next: (value) => (take(value), (cancel ??= field.tree.clock.after(OPEN_AFTER_MS, answer))),
      error: (error) => (cancel?.(), verdict.set([engineError('unavailable')]), reject(error)),
      complete: () => (cancel ? (cancel(), answer()) : reject(new Error('The Observable ended with no value.'))),
    });
    const end = (): void => (cancel?.(), subscription.unsubscribe());
    abortSignal.addEventListener('abort', end);
    untilOutdated(end);
    // Reactive Forms tells of the change once it has subscribed, and a validator that debounces waits for that.
    for (const [other, view] of call.views)
      if (other.contains(field) && view.valueChanges.observed) view.valueChanges.emit(view.value);
  });
}

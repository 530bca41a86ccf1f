import type { Timing } from '../../compile/plan';
import { NONE } from '../../data/values';
import type { Task } from '../../tasks/task';
import type { Stamp } from '../../tasks/transactions';
import type { FieldNode } from '../fields/field-node';
import { engineFault, type Fault } from '../validation/fault';
import { RuleFailure } from './requests';

/** A part of a field that has a life of its own: it reacts, waits or asks. */
export interface Work {
  stop(): void;
  /** Reactive. */
  pending?(): boolean;
  /** Reactive. The errors that it gives its field. */
  faults?(): readonly Fault[];
  retry?(): void;
  /** A load has made whatever it was doing pointless. */
  restart?(): void;
  /** The change that it has yet to follow up. Under a new config, its successor does. */
  unfinished?(): Stamp | undefined;
}

export function failureFaults(failure: { readonly error: unknown } | undefined, timing: Timing): readonly Fault[] {
  if (!failure) return NONE;
  if (failure.error instanceof RuleFailure) return [engineFault('ruleFailed')];
  return timing.blocks ? [{ ...engineFault('unavailable'), cause: failure.error }] : NONE;
}

/** A task as a field's work. */
export function taskWork<P, R>(task: Task<P, R>, faults: () => readonly Fault[]): Work {
  return {
    stop: () => task.stop(),
    pending: () => task.pending(),
    retry: () => task.retry(),
    restart: () => task.restart(),
    faults,
  };
}

/** The kept result of a formula that is behind its inputs. */
export interface SlowResult extends Work {
  value(): unknown;
  /** The fields that an async function has read without naming them. */
  readonly reads?: ReadonlySet<FieldNode>;
}

import type { Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { Starting } from '../../kernel/tree/ports';
import { SLOW_BUILT_IN_CHECK, startChecks } from './async-checks';
import { TASKS_OUTLINE } from './outline';
import { timingOf } from './timing';

/** Work that answers later. The features that have any require it. */
export const TASKS: Feature = {
  outline: TASKS_OUTLINE,
  services: { timing: timingOf, startChecks },
  checks: { builtIn: SLOW_BUILT_IN_CHECK },
  startField: startChecks,
};

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    startChecks(field: FieldNode, live: Starting): void;
  }
}

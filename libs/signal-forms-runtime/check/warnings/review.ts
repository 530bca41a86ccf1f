import type { FormOptions } from 'signal-forms-runtime/core';
import type { Plan } from './plan-types';
import type { Certainties } from './certainties';

/** What each search for warnings is given. */
export interface Review {
  readonly plan: Plan;
  readonly options: FormOptions;
  readonly certainties: Certainties;
  warn(code: string, path: string, message: string): void;
}

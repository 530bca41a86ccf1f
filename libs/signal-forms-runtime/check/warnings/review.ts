import type { FormOptions, ɵPlan } from 'signal-forms-runtime/core';
import type { Certainties } from './certainties';

/** What each search for warnings is given. */
export interface Review {
  readonly plan: ɵPlan;
  readonly options: FormOptions;
  readonly certainties: Certainties;
  warn(code: string, path: string, message: string): void;
}

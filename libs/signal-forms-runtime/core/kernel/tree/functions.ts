import { runInInjectionContext, type Injector } from '@angular/core';
import type { CustomFnConfig } from '../../config/context';
import { own } from '../../data/values';
import type { FunctionTable } from '../compile/compile-feature';
import type { FunctionRef } from '../compile/plan';

/** Binds the names in a plan to one form's functions, and runs them in its injection context. */
export class Functions {
  constructor(
    /** Nearest last. */
    private readonly layers: () => readonly (CustomFnConfig | undefined)[],
    private readonly injector: Injector | undefined,
    private readonly tableOf: FunctionTable | undefined,
  ) {}

  /** The function or object that a reference stands for. */
  lookUp(ref: FunctionRef): unknown {
    if ('inline' in ref) return ref.inline;
    let found: unknown;
    for (const layer of this.layers())
      found = own(this.tableOf?.(layer, ref.table) ?? layer?.[ref.table], ref.name) ?? found;
    return found;
  }

  find(ref: FunctionRef): ((...args: unknown[]) => unknown) | undefined {
    return this.lookUp(ref) ? (...args) => this.call(ref, ...args) : undefined;
  }

  call(ref: FunctionRef, ...args: unknown[]): unknown {
    const fn = this.lookUp(ref);
    if (typeof fn !== 'function') throw new Error(`${'name' in ref ? `"${ref.name}"` : 'This'} is not a function.`);
    return this.inContext(() => fn(...args) as unknown);
  }

  inContext<T>(work: () => T): T {
    return this.injector ? runInInjectionContext(this.injector, work) : work();
  }
}

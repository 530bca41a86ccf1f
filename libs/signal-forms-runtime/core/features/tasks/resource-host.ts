import {
  ApplicationRef,
  EnvironmentInjector,
  ErrorHandler,
  Injector,
  createEnvironmentInjector,
  provideZonelessChangeDetection,
  ɵINJECTOR_SCOPE,
} from '@angular/core';
import type { Tree } from '../../kernel/tree/tree';

/**
 * The injector that a form's resources live in: the application's, or with none a private one. That one is made when
 * the first request needs it and is never shared, so that one form's stalled timers cannot hold up another's.
 */
export class ResourceHost {
  private private: EnvironmentInjector | undefined;
  private tickPlanned = false;

  constructor(private readonly tree: Tree) {
    tree.cleanUps.push(() => this.destroy());
  }

  /** An environment injector, because under a component's a resource would wait for that component to be checked. */
  get injector(): Injector {
    return (
      this.tree.injector?.get(EnvironmentInjector, null) ??
      (this.private ??= createEnvironmentInjector(
        [
          // The only public way to a root injector loads Angular's compiler.
          { provide: ɵINJECTOR_SCOPE, useValue: 'root' },
          provideZonelessChangeDetection(),
          { provide: ErrorHandler, useValue: { handleError: this.tree.report } },
        ],
        Injector.NULL as EnvironmentInjector,
      ))
    );
  }

  /** Starts waiting loaders in a microtask. Left alone they start on a real timer, which virtual time cannot drive. */
  wake(): void {
    if (!this.private || this.tickPlanned) return;
    this.tickPlanned = true;
    queueMicrotask(() => {
      this.tickPlanned = false;
      this.private?.get(ApplicationRef).tick();
    });
  }

  private destroy(): void {
    this.private?.destroy();
    this.private = undefined;
  }
}

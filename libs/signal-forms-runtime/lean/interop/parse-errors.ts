import { runInInjectionContext, signal, untracked, type Injector, type ModelSignal, type Signal } from '@angular/core';
import { transformedValue } from '@angular/forms/signals';

/** What `transformedValue()` tells the directive on its control's element. */
export class ParseErrors {
  readonly source = signal<Signal<readonly object[]> | undefined>(undefined);
  /** Makes the control show its value again. */
  onReset?: () => void;

  setParseErrors(source: Signal<readonly object[]>): void {
    untracked(() => this.source.set(source));
  }
}

let token: unknown;

/** The token under which `transformedValue()` looks for that directive. It is not public, so this sees what it asks for. */
export function parseErrorsToken(): unknown {
  const listener = { get: (asked: unknown) => ((token ??= asked), null) } as Injector;
  if (!token)
    runInInjectionContext(listener, () =>
      transformedValue(signal('') as ModelSignal<string>, { parse: () => ({}), format: String }),
    );
  return token ?? ParseErrors;
}

import { ɵsetPatternGuard } from 'signal-forms-runtime/core';
import { worstCaseSteps } from './pattern-cost';

/** The part of `node:vm` that the guard uses. */
interface Vm {
  createContext(globals: object): object;
  Script: new (code: string) => { runInContext(context: object, options: { timeout: number }): unknown };
}

type Stoppable = <T>(run: () => T) => T;

/** How long one match may take. */
const TIME_LIMIT_MS = 250;
/** How far matching may get ahead of all other work, so that 50,000 slow rows cost no more than a few. */
const BURST_MS = 1000;
/** Up to this many steps a match takes a few milliseconds at most, and runs directly. */
const DIRECT_STEPS = 2_000_000;
/** Up to this many, it is not even timed. */
const TRIVIAL_STEPS = 5000;

/**
 * Keeps a config's patterns from stalling the process. A match that could be slow runs under a time limit, and past it
 * throws a `RangeError`. Where there is no `node:vm` to stop it, such a match runs unguarded, as in a browser.
 */
export function installPatternGuard(): void {
  ɵsetPatternGuard((guard ??= createGuard()));
}

let guard: ReturnType<typeof createGuard> | undefined;

function createGuard(): <T>(regex: RegExp, text: string, run: () => T) => T {
  let stoppable: Stoppable | undefined;
  let credit = BURST_MS;
  let lastEnd = performance.now();
  return (regex, text, run) => {
    const steps = worstCaseSteps(regex, text.length);
    if (steps <= TRIVIAL_STEPS) return run();

    credit = Math.min(BURST_MS, credit + Math.max(0, performance.now() - lastEnd));
    let start = (lastEnd = performance.now());
    // A match that is sure to be quick may overdraw, so that one slow config does not fail the next request's e-mail rule.
    if (credit <= (steps <= DIRECT_STEPS ? -BURST_MS : 0))
      throw tooSlow(regex, text, `${BURST_MS} ms for slow patterns in a row`);
    try {
      if (steps <= DIRECT_STEPS) return run();
      return (stoppable ??= createStoppable())(() => {
        // Starting the watchdog is not the pattern's time.
        start = performance.now();
        return run();
      });
    } catch (error) {
      if ((error as { code?: unknown } | null)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      throw tooSlow(regex, text, `${TIME_LIMIT_MS} ms`);
    } finally {
      lastEnd = performance.now();
      credit -= lastEnd - start;
    }
  };
}

function tooSlow(regex: RegExp, text: string, limit: string): RangeError {
  const shown = regex.source.length > 60 ? `${regex.source.slice(0, 60)}…` : regex.source;
  return new RangeError(
    `The pattern /${shown}/ passes the time limit of ${limit} on a text of ${text.length} characters`,
  );
}

function createStoppable(): Stoppable {
  // No import, so that bundlers for other runtimes have nothing to resolve.
  const { process } = globalThis as { process?: { getBuiltinModule?(id: string): unknown } };
  const globals: { run?: () => unknown } = {};
  try {
    const vm = process?.getBuiltinModule?.('node:vm') as Vm;
    const context = vm.createContext(globals);
    // The only code that is ever compiled here. The context is no sandbox, only the one way to interrupt a match.
    const script = new vm.Script('run()');
    return <T>(run: () => T) => {
      globals.run = run;
      try {
        return script.runInContext(context, { timeout: TIME_LIMIT_MS }) as T;
      } finally {
        globals.run = undefined;
      }
    };
  } catch {
    return (run) => run();
  }
}

import { ConfigError } from '../../config/diagnostic';
import { Compilation, type CompileOptions } from './compilation';
import { finishFields, mergeOptions, withinLimits } from './compile';
import type { Plan } from './plan';

/** Compiles something that a program adds to a running form. It works on a copy of the owner: the plan is shared. */
export function compileAddition<T>(plan: Plan, host: CompileOptions, work: (compilation: Compilation) => T): T {
  const compilation = new Compilation(plan.config, mergeOptions(plan.config, host), host);
  const result = withinLimits(compilation, () => {
    const made = work(compilation);
    finishFields(compilation);
    return made;
  });
  const diagnostics = compilation.result();
  if (diagnostics.some(({ severity }) => severity === 'error')) throw new ConfigError(diagnostics);
  return result as T;
}

import type { AsyncOptions } from '../../config/rules';
import type { Compilation } from '../../kernel/compile/compilation';
import type { Timing } from '../../kernel/compile/plan';

export const DEFAULT_TIMING: Timing = { debounceMs: 300, timeoutMs: 30_000, blocks: true };

export function timingOf(
  compilation: Compilation,
  config: AsyncOptions,
  place: string,
  debounceMs = DEFAULT_TIMING.debounceMs,
): Timing {
  return {
    debounceMs: compilation.duration(config.debounceMs, `${place}.debounceMs`, debounceMs),
    timeoutMs: compilation.duration(config.timeoutMs, `${place}.timeoutMs`, DEFAULT_TIMING.timeoutMs),
    blocks: config.onFailure !== 'pass',
  };
}

import * as fc from 'fast-check';
import { afterAll, beforeAll, it, vi } from 'vitest';
import { fetchStub } from './backend';
import { histories, play } from './play';

/** The laws' test. Two files run it with a seed each, so that a long run uses two cores. */
export function testLaws(seed) {
  beforeAll(() => {
    vi.useFakeTimers();
    vi.stubGlobal('fetch', fetchStub);
  });
  afterAll(() => void (vi.useRealTimers(), vi.unstubAllGlobals(), vi.unstubAllEnvs()));

  it('N1 to N4 hold after each step of any history', { timeout: 0 }, async () => {
    await fc.assert(fc.asyncProperty(histories, play), {
      seed: seed + 2 * Number(process.env['FUZZ_SEED'] ?? 0),
      numRuns: Number(process.env['FUZZ_RUNS'] ?? 200),
    });
  });
}

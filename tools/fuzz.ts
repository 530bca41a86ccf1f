// The long run of the specs that `npm test` runs briefly.
import { run } from './workspace.ts';

const FUZZ_RUNS = process.env['FUZZ_RUNS'] ?? '50000';
const filters = process.argv.length > 2 ? process.argv.slice(2) : ['.fuzz.spec.ts'];

run('vitest', ['run', '--testTimeout=0', '--maxWorkers=2', ...filters], { env: { FUZZ_RUNS } });

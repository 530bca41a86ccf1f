import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { delimiter, join } from 'node:path';

/** The checkout's folder. */
export const root = join(import.meta.dirname, '..');

/** The published packages, each after those that it depends on. */
export const packageNames = ['signal-forms-runtime', 'signal-forms-material', 'signal-forms-html'] as const;

const env = {
  ...process.env,
  PATH: [join(root, 'node_modules/.bin'), process.env['PATH']].join(delimiter),
  NG_CLI_ANALYTICS: 'false',
  NX_DAEMON: 'false',
};

/** Runs a program in the checkout, and ends this process if it fails: the program has already said why. */
export function run(program: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  const result = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options, env: { ...env, ...options.env } });
  if (result.status !== 0) {
    console.error(`Failed: ${[program, ...args].join(' ')}${result.error ? ` (${result.error.message})` : ''}`);
    process.exit(result.status ?? 1);
  }
  return String(result.stdout ?? '').trim();
}

/** Like `run`, but gives what the program printed. */
export function capture(program: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  return run(program, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
}

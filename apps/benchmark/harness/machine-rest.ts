import { cpus } from 'node:os';
import { setTimeout } from 'node:timers/promises';

const WINDOW_MS = 200;
const MAX_WINDOWS = 25;
const BUSY_CORES = 0.2;

const busyMs = () => cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0);

/**
 * Waits until the machine's cores are idle, for five seconds at most. Opening a page or a trace starts other processes
 * of Chromium, and on two cores they would double the time of whatever the page does first.
 */
export async function machineAtRest(): Promise<void> {
  for (let waited = 0; waited < MAX_WINDOWS; waited++) {
    const before = busyMs();
    await setTimeout(WINDOW_MS);
    if (busyMs() - before <= WINDOW_MS * BUSY_CORES) return;
  }
}

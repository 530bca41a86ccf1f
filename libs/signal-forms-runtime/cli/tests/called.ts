import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { afterAll, expect } from 'vitest';
import { runCommand } from '../run-command';

export const folder = mkdtempSync(join(tmpdir(), 'signal-forms-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes a file into a folder that ends with the tests. */
export function file(name: string, content: unknown): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    typeof content === 'string' || content instanceof Buffer ? content : JSON.stringify(content, null, 2),
  );
  return path;
}

/** Runs the command, and gives what it printed with that folder's name left out. */
export async function call(...args: string[]) {
  const printed = { out: '', err: '' };
  const into = (stream: 'out' | 'err') => (text: string) => (printed[stream] += text.replaceAll(folder + sep, ''));
  const code = await runCommand(args, { out: into('out'), err: into('err') });
  expect(printed.out + printed.err).not.toMatch(/\n\s+at /);
  return { code, ...printed };
}

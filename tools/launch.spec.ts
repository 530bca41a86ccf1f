import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';

let checkout: string;

function write(path: string, text: string): void {
  mkdirSync(dirname(join(checkout, path)), { recursive: true });
  writeFileSync(join(checkout, path), text, { mode: 0o755 });
}
const script = (path: string, body: string) => write(path, `#!/bin/sh\n${body}\n`);
const lockfile = (version: string) => JSON.stringify({ packages: { '': {}, 'node_modules/a': { version } } });

/** Runs the launcher as if on this version of Node, with nothing on PATH but the checkout's stand-ins. */
function launch(version: string, ...command: string[]) {
  write('version.cjs', `Object.defineProperty(process.versions, 'node', { value: '${version}' });`);
  return spawnSync(process.execPath, ['-r', './version.cjs', 'tools/launch.mjs', ...command], {
    cwd: checkout,
    env: { PATH: join(checkout, 'bin') },
    encoding: 'utf8',
  });
}

describe.skipIf(process.platform === 'win32')('the launcher', () => {
  beforeEach(() => {
    checkout = mkdtempSync(join(tmpdir(), 'launch-'));
    cpSync(join(import.meta.dirname, 'launch.mjs'), join(checkout, 'tools/launch.mjs'));
    write('package-lock.json', lockfile('1.0.0'));
    write('node_modules/.package-lock.json', lockfile('1.0.0'));
    script('node_modules/.bin/npm', 'echo "npm $1"');
  });
  afterEach(() => rmSync(checkout, { recursive: true }));

  it.each(['22.22.3', '24.15.0', '26.0.0'])('runs the command on Node %s, and passes on its exit code', (version) => {
    expect(launch(version, 'node', '-e', 'process.exit(7)')).toMatchObject({ status: 7, stderr: '' });
    expect(existsSync(join(checkout, '.toolchain'))).toBe(false);
  });

  it.each(['20.20.2', '22.22.2', '24.14.9', '25.9.0'])('says in one line what to install on Node %s', (version) => {
    const { status, stderr } = launch(version, 'node', '-v');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^.*install Node 24, or micromamba\.\n$/);
  });

  it('installs Node with micromamba, once', () => {
    script('node24', 'echo 24.16.0');
    mkdirSync(join(checkout, '.toolchain/node/bin'), { recursive: true });
    script('bin/micromamba', '[ "$1" = --version ] || /bin/cp "$5/../../node24" "$5/bin/node"');
    expect(launch('20.20.2', 'node')).toMatchObject({
      stdout: '24.16.0\n',
      stderr: expect.stringContaining('Installing Node'),
    });
    expect(launch('20.20.2', 'node')).toMatchObject({ stdout: '24.16.0\n', stderr: '' });
  });

  it('installs the packages when the lockfile has changed', () => {
    write('package-lock.json', lockfile('2.0.0'));
    expect(launch('24.16.0', 'node', '-v').stderr).toContain('npm ci');
  });
});

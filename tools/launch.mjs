// Runs a command with a Node that Angular supports and with the locked packages installed.
// It runs before either is there, so it is plain JavaScript for Node 20 and imports no package.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = join(dirname(fileURLToPath(import.meta.url)), '..');
const windows = process.platform === 'win32';
const toolchain = join(root, '.toolchain', 'node');
const toolchainNode = windows ? join(toolchain, 'node.exe') : join(toolchain, 'bin', 'node');

function stop(message) {
  console.error(message);
  process.exit(1);
}

function willDo(version) {
  const [major, minor, patch] = version.split('.').map(Number);
  if (major === 22) return minor > 22 || (minor === 22 && patch >= 3);
  return (major === 24 && minor >= 15) || major >= 26;
}

function toolchainWillDo() {
  const { stdout } = spawnSync(toolchainNode, ['-p', 'process.versions.node'], { encoding: 'utf8' });
  return willDo(stdout ?? '');
}

function findNode() {
  if (willDo(process.versions.node)) return process.execPath;
  if (toolchainWillDo()) return toolchainNode;
  const needed = `Angular needs Node ^22.22.3, ^24.15 or 26+, and this is ${process.versions.node}`;
  if (spawnSync('micromamba', ['--version']).status !== 0) stop(`${needed}: install Node 24, or micromamba.`);
  console.error(`${needed}. Installing Node 24 into .toolchain/node.`);
  const args = ['create', '-q', '-y', '-p', toolchain, '--override-channels', '-c', 'conda-forge', 'nodejs>=24.15,<25'];
  spawnSync('micromamba', args, { stdio: ['ignore', process.stderr, process.stderr] });
  if (!toolchainWillDo()) stop(`${needed}, and micromamba could not install another: install Node 24.`);
  return toolchainNode;
}

// npm records what it has installed, so an `npm install` by hand counts too.
function packagesAreCurrent() {
  const record = join(root, 'node_modules', '.package-lock.json');
  if (!existsSync(record)) return false;
  const packagesOf = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;
  const installed = packagesOf(record);
  return Object.entries(packagesOf(join(root, 'package-lock.json'))).every(([path, locked]) =>
    path in installed ? installed[path].version === locked.version : !path || locked.optional,
  );
}

const [program, ...args] = process.argv.slice(2);
if (!program) stop('Usage: node tools/launch.mjs PROGRAM [ARGUMENT…]');

const PATH = [join(root, 'node_modules', '.bin'), dirname(findNode()), process.env.PATH].join(delimiter);
const options = { cwd: root, env: { ...process.env, PATH }, shell: windows };

if (!packagesAreCurrent()) {
  console.error('Installing packages.');
  const install = spawnSync('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], {
    ...options,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (install.status !== 0) stop('npm ci failed.');
}

const child = spawn(program, args, { ...options, stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
child.on('error', (error) => stop(`Cannot run ${program}: ${error.message}`));
child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));

// Commits each built package, alone, under the tag NAME-vVERSION, so that npm can install it from a git URL.
// A tag, since a clone has its origin's tags and not its branches. Nothing is pushed.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { capture, packageNames, root } from '../workspace.ts';

const { values } = parseArgs({
  options: { repository: { type: 'string', default: root }, force: { type: 'boolean', default: false } },
});
const repository = resolve(values.repository);
const git = (...args: string[]) => capture('git', args, { cwd: repository });

/** Stores the files that npm would pack. An index of its own leaves the checkout's alone. */
function writeTree(folder: string): string {
  const [{ files }] = Object.values<{ files: { path: string }[] }>(
    JSON.parse(capture('npm', ['pack', '--dry-run', '--json'], { cwd: folder })),
  );
  const scratch = mkdtempSync(join(tmpdir(), 'release-'));
  const env = {
    GIT_DIR: git('rev-parse', '--absolute-git-dir'),
    GIT_WORK_TREE: folder,
    GIT_INDEX_FILE: join(scratch, 'index'),
  };
  capture('git', ['add', '--force', '--', ...files.map(({ path }) => path)], { cwd: folder, env });
  const tree = capture('git', ['write-tree'], { cwd: folder, env });
  rmSync(scratch, { recursive: true });
  return tree;
}

/** A build machine often has no git identity, and git then refuses to commit. */
function identity(): string[] {
  const known = git('config', '--default', '', 'user.email');
  return known ? [] : ['-c', 'user.name=release:git', '-c', 'user.email=release@localhost'];
}

const releases = packageNames.map((name) => {
  const folder = join(root, 'dist', name);
  const tag = `${name}-v${JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version}`;
  return { tag, tree: writeTree(folder), released: git('tag', '--list', '--format=%(tree)', tag) };
});

const clash = releases.find(({ tree, released }) => released && released !== tree);
if (clash && !values.force) {
  console.error(`The tag ${clash.tag} holds another build. Raise the package's version, or pass --force to move it.`);
  process.exit(1);
}

const source = git('describe', '--always', '--dirty', '--exclude=*');
for (const { tag, tree, released } of releases) {
  if (released !== tree) {
    git(
      'tag',
      '--force',
      tag,
      git(...identity(), 'commit-tree', tree, '-m', `Release ${tag}`, '-m', `Built from ${source}.`),
    );
  }
  console.log(`git+${pathToFileURL(repository)}#${tag}`);
}

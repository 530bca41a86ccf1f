import { join } from 'node:path';
import type { Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner, type UnitTestTree } from '@angular-devkit/schematics/testing';
import { root } from '../workspace.ts';

const angular = new SchematicTestRunner('angular', join(root, 'node_modules/@schematics/angular/collection.json'));

/** What `ng new shop` writes, in memory, with these options. */
export async function newApplication(options: object = {}): Promise<UnitTestTree> {
  const tree = await angular.runSchematic('workspace', { name: 'shop', version: '22.0.0', newProjectRoot: 'projects' });
  return angular.runSchematic('application', { name: 'shop', projectRoot: '', ...options }, tree);
}

export const addProject = (tree: Tree, kind: 'application' | 'library', name: string) =>
  angular.runSchematic(kind, { name }, tree);

/** Runs a schematic of a built package. `said` has what it logged, and `installs` whether it asks for an install. */
export async function runBuilt(name: string, schematic: string, options: object, before: Tree) {
  const runner = new SchematicTestRunner(name, join(root, 'dist', name, 'schematics/collection.json'));
  const said: string[] = [];
  runner.logger.subscribe(({ level, message }) => said.push(`${level}: ${message}`));
  const tree = await runner.runSchematic(schematic, options, before.branch());
  return { tree, said: said.join('\n'), installs: runner.tasks.length > 0 };
}

export function write(tree: Tree, files: Record<string, string | object>): void {
  for (const [path, content] of Object.entries(files)) {
    const text = typeof content === 'string' ? content : JSON.stringify(content);
    if (tree.exists(path)) tree.overwrite(path, text);
    else tree.create(path, text);
  }
}

/** Changes `package.json`. `undefined` takes a dependency out. */
export function depend(tree: Tree, more: Record<string, string | undefined>): void {
  const manifest = tree.readJson('package.json') as { dependencies: object };
  write(tree, { 'package.json': { ...manifest, dependencies: { ...manifest.dependencies, ...more } } });
}

export const contents = (tree: UnitTestTree) =>
  Object.fromEntries(tree.files.map((path) => [path, tree.readContent(path)]));

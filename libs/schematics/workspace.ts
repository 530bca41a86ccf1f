import { posix } from 'node:path';
import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { readWorkspace, type ProjectDefinition } from '@schematics/angular/utility';

/** A project of the workspace. `sourceRoot` is a path in the tree. */
export interface Project {
  readonly name: string;
  readonly definition: ProjectDefinition;
  readonly isApplication: boolean;
  readonly sourceRoot: string;
}

/** The project of that name. With no name, the workspace's only application. */
export async function findProject(tree: Tree, wanted: string | undefined): Promise<Project> {
  const projects = [...(await readWorkspace(tree)).projects].map(([name, definition]): Project => ({
    name,
    definition,
    isApplication: definition.extensions['projectType'] === 'application',
    sourceRoot: posix.join('/', definition.sourceRoot ?? posix.join(definition.root, 'src')),
  }));
  const found = projects.filter(({ name, isApplication }) => (wanted ? name === wanted : isApplication));
  if (found.length === 1) return found[0];
  if (!projects.length)
    throw new SchematicsException('The workspace has no project. Run ng generate application first.');
  const cause = wanted ? `The workspace has no project "${wanted}".` : 'Which project is meant?';
  throw new SchematicsException(`${cause} Name one with --project: ${projects.map(({ name }) => name).join(', ')}.`);
}

/** The paths of a project's TypeScript files whose text matches, tests aside. */
export function sourcesWith(tree: Tree, { sourceRoot }: Project, pattern: RegExp): string[] {
  const below = (folder: string): string[] => {
    const { subfiles, subdirs } = tree.getDir(folder);
    return [
      ...subfiles.filter((name) => /(?<!\.spec|\.stories)\.ts$/.test(name)).map((name) => posix.join(folder, name)),
      ...subdirs.filter((name) => !/^(\.|node_modules$)/.test(name)).flatMap((name) => below(posix.join(folder, name))),
    ];
  };
  return below(sourceRoot).filter((path) => pattern.test(textOf(tree, path)));
}

/** A file's text, or none. Unlike `readText`, it takes a stray byte of another encoding. */
export const textOf = (tree: Tree, path: string): string => tree.read(path)?.toString() ?? '';

/** Matches a line that imports from a package or one of its entries. */
export const importOf = (name: string): RegExp => new RegExp(`^(?!\\s*//).*from ['"]${name}['"/]`, 'm');

type Manifest = Partial<Record<'dependencies' | 'devDependencies' | 'peerDependencies', Record<string, string>>> & {
  readonly version?: string;
};

/** What the workspace's `package.json` asks for under this name. */
export function specifierOf(tree: Tree, name: string): string | undefined {
  const { dependencies, devDependencies } = tree.readJson('/package.json') as Manifest;
  return dependencies?.[name] ?? devDependencies?.[name];
}

export function installedManifest(tree: Tree, name: string): Manifest | undefined {
  const path = `/node_modules/${name}/package.json`;
  return tree.exists(path) ? (tree.readJson(path) as Manifest) : undefined;
}

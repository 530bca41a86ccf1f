import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { RUNTIME, type Kit } from '../kits';
import { installedManifest, specifierOf } from '../workspace';

/** Where to install the runtime from: where the kit came from. It is a registry only if the kit's was. */
export function runtimeSpecifier(tree: Tree, kit: Kit): string {
  const origin = specifierOf(tree, kit) ?? '';
  const range = installedManifest(tree, kit)?.peerDependencies?.[RUNTIME] ?? origin;
  const notFound = (cause: string) =>
    new SchematicsException(
      `${cause}\nInstall it yourself, as in npm install path/to/${RUNTIME}-VERSION.tgz, and then run ng add ${kit}.`,
    );

  if (/^[~^]?\d+\.\d+\.\d+[\w.+-]*$/.test(origin)) return range;
  if (origin.includes(`#${kit}-v`)) return origin.replace(`#${kit}-v`, `#${RUNTIME}-v`);

  const [, folder, file] = /^(.*[/\\:])(.*)$/.exec(origin) ?? [];
  if (!/^(file|https?):.*\.(tgz|tar\.gz)$/.test(origin)) {
    throw notFound(`${kit} needs ${RUNTIME}, and "${origin}" does not tell where that is.`);
  }
  const packed = `${RUNTIME}-${range.replace(/^[~^]/, '')}.tgz`;
  const candidates = [...(file.includes(kit) ? [file.replace(kit, RUNTIME)] : []), packed].map((name) => folder + name);
  if (!origin.startsWith('file:')) return candidates[0];
  const pathOf = (specifier: string) => resolve(workspaceFolder(), specifier.slice('file:'.length));
  const found = candidates.find((candidate) => existsSync(pathOf(candidate)));
  if (!found) throw notFound(`${kit} needs ${RUNTIME}, which is not beside it: no file ${pathOf(candidates[0])}.`);
  return found;
}

/** A tree does not tell where it is on the disk, and does not reach outside the workspace. */
function workspaceFolder(folder = process.cwd()): string {
  if (existsSync(join(folder, 'angular.json'))) return folder;
  return dirname(folder) === folder ? process.cwd() : workspaceFolder(dirname(folder));
}

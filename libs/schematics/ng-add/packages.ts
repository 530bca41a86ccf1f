import { chain, type Rule, type Tree } from '@angular-devkit/schematics';
import { addDependency } from '@schematics/angular/utility';
import { RUNTIME, type Kit } from '../kits';
import { installedManifest, specifierOf } from '../workspace';
import { runtimeSpecifier } from './runtime-specifier';

const MATERIAL = ['@angular/cdk', '@angular/material'];

/**
 * Adds what the kit needs and the workspace lacks. A kit's peers are optional, or the package manager would look for
 * the runtime in a registry, and take the newest Material, before this runs.
 */
export function addPackages(kit: Kit): Rule {
  return (tree) => {
    const needed: Record<string, () => string> = {
      [RUNTIME]: () => runtimeSpecifier(tree, kit),
      // Angular's packages ask for each other's exact version.
      '@angular/forms': () => versionOf(tree, '@angular/core') ?? '^22.0.0',
    };
    if (kit === 'signal-forms-material') for (const name of MATERIAL) needed[name] = () => materialVersion(tree);
    const missing = Object.entries(needed).filter(([name]) => !specifierOf(tree, name));
    return chain(missing.map(([name, specifier]) => addDependency(name, specifier())));
  };
}

const versionOf = (tree: Tree, name: string) => installedManifest(tree, name)?.version ?? specifierOf(tree, name);

/** Material and the CDK have one version, whose minor is Angular's and whose patch is their own. */
function materialVersion(tree: Tree): string {
  const [present] = MATERIAL.flatMap((name) => versionOf(tree, name) ?? []);
  const minor = /\d+\.\d+/.exec(versionOf(tree, '@angular/core') ?? '')?.[0];
  return present ?? (minor ? `~${minor}.0` : '^22.0.0');
}

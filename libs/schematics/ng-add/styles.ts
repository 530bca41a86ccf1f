import { posix } from 'node:path';
import type { Rule, Tree } from '@angular-devkit/schematics';
import { updateWorkspace } from '@schematics/angular/utility';
import { textOf, type Project } from '../workspace';

const STYLESHEET = 'signal-forms-html/styles.css';

const THEME = `@use '@angular/material' as mat;

html {
  @include mat.theme(
    (
      color: (
        primary: mat.$azure-palette,
        tertiary: mat.$blue-palette,
      ),
      typography: (Roboto, system-ui, sans-serif),
      density: 0,
    )
  );
}
`;

/** Themes that set the `--mat-sys-*` variables, and those that do not. */
const SYSTEM_THEME =
  /prebuilt-themes\/(azure-blue|rose-red|magenta-violet|cyan-orange)|\bmat\w*\.(m2-)?theme\b|system-level-colors|--mat-sys-primary\s*:/;
const OLDER_THEME = /prebuilt-themes\/|define-(light-|dark-)?theme|all-component-themes/;

const COMMENT = /\/\*[^]*?\*\/|(?<=^|\s)\/\/.*|<!--[^]*?-->/g;
const LOADED = /@(?:use|forward|import)\s+(?:url\()?['"]([^'"]+)/g;

type BuildOptions = { styles?: (string | { input: string })[]; stylePreprocessorOptions?: { includePaths?: string[] } };

/** The page's links, and the names and texts of the global stylesheets and of all that they load, as one text. */
export function globalStyles(tree: Tree, { definition, sourceRoot }: Project): string {
  const build = definition.targets.get('build');
  const options = [build?.options, ...Object.values(build?.configurations ?? {})] as (BuildOptions | undefined)[];
  const entries = options
    .flatMap((each) => each?.styles ?? [])
    .map((each) => (typeof each === 'string' ? each : each.input));
  const loadPaths = [...(options[0]?.stylePreprocessorOptions?.includePaths ?? []), 'node_modules'];

  const texts = new Map<string, string>();
  const load = (name: string, folder: string) => {
    // Material's own source names every kind of theme.
    if (name.includes('@angular/')) return;
    const path = [folder, ...loadPaths]
      .flatMap((base) => spellings(posix.join('/', base, name.replace(/^(~|pkg:)/, ''))))
      .find((each) => isFile(tree, each));
    if (!path || texts.has(path)) return;
    const text = textOf(tree, path).replace(COMMENT, '');
    texts.set(path, text);
    for (const [, inner] of text.matchAll(LOADED)) load(inner, posix.dirname(path));
  };
  for (const entry of entries) load(entry, '/');
  const links =
    textOf(tree, `${sourceRoot}/index.html`)
      .replace(COMMENT, '')
      .match(/<link[^>]*>/g) ?? [];
  return [...entries, ...links, ...texts.values()].join('\n');
}

/** The files that Sass takes a name for. */
function spellings(path: string): string[] {
  const { dir, base } = posix.parse(path);
  const stems = [path, posix.join(dir, `_${base}`), `${path}/_index`, `${path}/index`];
  return stems.flatMap((stem) => ['', '.scss', '.sass', '.css', '.less'].map((extension) => stem + extension));
}

function isFile(tree: Tree, path: string): boolean {
  try {
    return !!tree.get(path);
  } catch {
    // A tree throws for a folder.
    return false;
  }
}

/** Whether all of Bootstrap is loaded, and not only its grid or its icons. */
export const usesBootstrap = (styles: string): boolean => /\/bootstrap(\.rtl)?(\.min)?(\.s?css|['"])/.test(styles);

/** It goes last, so that its cascade layer comes after a reset's. */
export function addStylesheet(project: Project, styles: string): Rule {
  return (_, { logger }) => {
    if (styles.includes(STYLESHEET)) return;
    if (styles.includes('tailwindcss')) {
      logger.info(
        "For Tailwind's utilities to restyle the fields, start your stylesheet with: @layer theme, base, signal-forms, components, utilities;",
      );
    }
    return changeStyles(project, STYLESHEET, (list) => [...list, STYLESHEET]);
  };
}

/** Material's own `ng add` is not run: it adds a theme each time, restyles `body`, and links to Google's fonts. */
export function addMaterialTheme(project: Project, styles: string): Rule {
  return (tree, { logger }) => {
    if (SYSTEM_THEME.test(styles)) return;
    if (OLDER_THEME.test(styles)) {
      return logger.warn(
        `The theme of "${project.name}" is left as it is, but does not set the --mat-sys-* variables that the fields use. Include mat.theme() in it, or mat.m2-theme($theme) for Material 2.`,
      );
    }
    const path = `${project.sourceRoot}/material-theme.scss`;
    if (!tree.exists(path)) tree.create(path, THEME);
    return changeStyles(project, path.slice(1), (list) => [path.slice(1), ...list]);
  };
}

/** A configuration's `styles` replace the target's, so each list gets the file. */
function changeStyles({ name, definition }: Project, file: string, change: (list: unknown[]) => unknown[]): Rule {
  const build = definition.targets.get('build');
  if (!build?.options?.['styles'] && !/:(application|browser(-esbuild)?)$/.test(build?.builder ?? '')) {
    return (_, { logger }) => logger.warn(`The build of "${name}" has no "styles". Load ${file} in it by hand.`);
  }
  return updateWorkspace(({ projects }) => {
    const target = projects.get(name)!.targets.get('build')!;
    target.options ??= {};
    const overriding = Object.values(target.configurations ?? {}).filter((each) => each?.['styles']);
    for (const options of [target.options, ...overriding]) {
      options!['styles'] = change([...((options!['styles'] ?? []) as unknown[])]) as string[];
    }
  });
}

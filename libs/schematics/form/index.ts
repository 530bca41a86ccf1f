import { posix } from 'node:path';
import { SchematicsException, strings, type Rule, type Tree } from '@angular-devkit/schematics';
import { parseName } from '@schematics/angular/utility/parse-name';
import { validateClassName, validateHtmlSelector } from '@schematics/angular/utility/validation';
import { buildDefaultPath } from '@schematics/angular/utility/workspace';
import { KITS, RUNTIME, type Kit } from '../kits';
import { findProject, importOf, sourcesWith, specifierOf, type Project } from '../workspace';
import { classNameOf, componentText } from './component';
import { importedForm, type SourceOptions } from './imported-form';
import { neededFunctions } from './needed-functions';
import { addRoute } from './route';
import { STARTER } from './starter';

interface Options extends SourceOptions {
  readonly name: string;
  readonly kit?: 'material' | 'html';
  readonly skipRoute?: boolean;
  readonly project?: string;
  readonly path?: string;
}

/** `ng generate signal-forms-runtime:form NAME`. */
export function form(options: Options): Rule {
  return async (tree, { logger }) => {
    const project = await findProject(tree, options.project);
    const kit = kitOf(tree, project, options.kit);
    const appFolder = buildDefaultPath(project.definition);
    // Run from a folder outside the sources, such as the one with the schemas, it writes where the compiler looks.
    const inSources = options.path && `${posix.join('/', options.path)}/`.startsWith(`${project.sourceRoot}/`);
    const parsed = parseName(inSources ? options.path : appFolder, options.name);
    const name = strings.dasherize(parsed.name);
    const className = classNameOf(name);
    const selector = `${project.definition.prefix || 'app'}-${name}`;
    validateClassName(className);
    validateHtmlSelector(selector);

    const { config, scenario } = (await importedForm(options, (line) => logger.warn(line))) ?? STARTER;
    const functions = neededFunctions(config, kit, sourcesWith(tree, project, /\bprovideHttpClient\(/).length > 0);
    const folder = posix.join(parsed.path, name);
    const stem = `${folder}/${name}`;
    const $schema = posix.relative(folder, `/node_modules/${RUNTIME}/config.schema.json`);
    const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;
    tree.create(`${stem}.ts`, componentText({ name, className, selector, functions }));
    tree.create(`${stem}.form.json`, json({ $schema, ...config }));
    tree.create(`${stem}.scenario.json`, json({ config: `./${name}.form.json`, ...scenario }));

    const routed = !options.skipRoute && addRoute(tree, appFolder, { path: name, file: stem, className });
    logger.info(
      routed
        ? `The form is at /${name}.`
        : `To show the form, add ${className} to a component's imports, and to its template: @defer { <${selector} /> }`,
    );
    logger.info(`To test it: npx signal-forms test ${stem.slice(1)}.scenario.json`);
  };
}

function kitOf(tree: Tree, project: Project, named: Options['kit']): Kit {
  const wanted = named ? [`signal-forms-${named}` as const] : KITS;
  const installed = wanted.filter((kit) => specifierOf(tree, kit));
  if (!installed.length) {
    throw new SchematicsException(`A UI kit has to draw the form. Run ng add for ${wanted.join(' or ')} first.`);
  }
  const used =
    installed.length > 1 ? installed.filter((kit) => sourcesWith(tree, project, importOf(kit)).length) : installed;
  if (used.length !== 1)
    throw new SchematicsException('Both UI kits are installed. Pass --kit material or --kit html.');
  return used[0];
}

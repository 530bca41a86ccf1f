import { chain, type Rule } from '@angular-devkit/schematics';
import { RUNTIME, type Kit } from '../kits';
import { findProject } from '../workspace';
import { addPackages } from './packages';
import { addProvider } from './provider';
import { addMaterialTheme, addStylesheet, globalStyles, usesBootstrap } from './styles';

/** The kit that this is built into. */
declare const PACKAGE_NAME: Kit;

/** `ng add` of a UI kit. Each step leaves alone what is there already. */
export function ngAdd(options: { project?: string }): Rule {
  const kit = PACKAGE_NAME;
  return async (tree, { logger }) => {
    const project = await findProject(tree, options.project);
    if (!project.isApplication) {
      logger.info(`"${project.name}" is a library. The application that uses it needs ng add ${kit} --project NAME.`);
      return addPackages(kit);
    }
    const styles = globalStyles(tree, project);
    const bootstrap = kit === 'signal-forms-html' && usesBootstrap(styles);
    return chain([
      addPackages(kit),
      addProvider(kit, project, bootstrap),
      ...(bootstrap ? [] : [(kit === 'signal-forms-html' ? addStylesheet : addMaterialTheme)(project, styles)]),
      () => logger.info(`To make a form: ng generate ${RUNTIME}:form NAME`),
    ]);
  };
}

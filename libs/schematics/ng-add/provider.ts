import { callRule, type Rule, type SchematicContext, type Tree } from '@angular-devkit/schematics';
import { addRootProvider } from '@schematics/angular/utility';
import { entryFunction, LEAN, RUNTIME, type Kit } from '../kits';
import { importOf, sourcesWith, textOf, type Project } from '../workspace';

/** What most forms have. A whole kit would take a new application past its budget. */
const COMMON_ENTRIES = ['button', 'input', 'number', 'select'];

const PROVIDER = /^(?!\s*(\/\/|\/?\*)).*\b(provideSignalForms|provideDynamicForm)\(/m;

/** Adds `provideSignalForms()` to the application's providers, unless the project calls it somewhere. */
export function addProvider(kit: Kit, project: Project, bootstrap: boolean): Rule {
  const expression = (use: (name: string, from: string) => string) => {
    const classes = (name: string) => use(name, `${kit}/classes`);
    const features = COMMON_ENTRIES.map((entry) => entryFunction(kit, entry)).map(
      ({ name, from }) => `${use(name, from)}()`,
    );
    if (bootstrap) features.push(`${classes('withHtmlClasses')}(${classes('bootstrapClasses')})`);
    return `${use('provideSignalForms', LEAN)}(${features.join(', ')})`;
  };

  return async (tree, context) => {
    const byHand = (cause: string) => {
      const imports: string[] = [];
      const call = expression((name, from) => (imports.push(`import { ${name} } from '${from}';`), name));
      context.logger.warn([`${cause} Add this to the application's providers by hand:`, ...imports, call].join('\n  '));
    };
    const provided = sourcesWith(tree, project, PROVIDER).find((path) => importOf(RUNTIME).test(textOf(tree, path)));
    if (provided) {
      if (sourcesWith(tree, project, importOf(kit)).length) return;
      return byHand(`${provided.slice(1)} sets up forms already, without ${kit}, and is left as it is.`);
    }
    const rule = addRootProvider(project.name, ({ code, external }) => code`${expression(external)}`);
    return (await works(rule, tree, context))
      ? rule
      : byHand(`The providers of "${project.name}" are not in a plain list.`);
  };
}

/**
 * Tries Angular's rule on a copy. For providers that are not a list in place, it may throw halfway, add nothing, or
 * write a second `providers`, which would replace the application's own.
 */
async function works(rule: Rule, tree: Tree, context: SchematicContext): Promise<boolean> {
  const copy = tree.branch();
  try {
    await callRule(rule, copy, context).forEach(() => undefined);
  } catch {
    return false;
  }
  const path = copy.actions.find((action) => PROVIDER.test(textOf(copy, action.path)))?.path;
  if (!path) return false;
  const [before, after] = [tree, copy].map((each) => textOf(each, path).split(/\bproviders\b/).length - 1);
  return after === before || (!before && !textOf(tree, path).includes('...'));
}

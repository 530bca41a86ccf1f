import { posix } from 'node:path';
import type { Tree } from '@angular-devkit/schematics';
import { findNodes } from '@schematics/angular/utility/ast-utils';
import { InsertChange } from '@schematics/angular/utility/change';
import { buildRelativePath } from '@schematics/angular/utility/find-module';
import { applyChangesToFile, getSourceFile } from '@schematics/angular/utility/standalone/util';
import type ts from 'typescript';

/** Where the CLI has put an application's routes, over the years. */
const ROUTE_FILES = ['app.routes.ts', 'app-routing-module.ts', 'app-routing.module.ts'];

/** The lazy route to a component. `file` has no extension. */
interface Route {
  readonly path: string;
  readonly file: string;
  readonly className: string;
}

/** Adds a route, first, so that no wildcard hides it. Tells whether the component has one afterwards. */
export function addRoute(tree: Tree, appFolder: string, { path, file, className }: Route): boolean {
  const routesFile = ROUTE_FILES.map((name) => posix.join(appFolder, name)).find((each) => tree.exists(each));
  if (!routesFile) return false;
  const source = getSourceFile(tree, routesFile);
  const load = `import('${buildRelativePath(routesFile, file)}')`;
  const text = source.text.replaceAll('"', "'");
  if (text.includes(load)) return true;

  const lists = findNodes(source, isRouteList);
  if (lists.length !== 1 || text.includes(`path: '${path}'`)) return false;
  const route = `\n  { path: '${path}', loadComponent: () => ${load}.then((m) => m.${className}) },`;
  const { elements } = lists[0];
  applyChangesToFile(tree, routesFile, [
    new InsertChange(routesFile, elements.pos, elements.length ? route : `${route}\n`),
  ]);
  return true;
}

/** Told by its shape, since the nodes' kinds are numbers of the CLI's own TypeScript, whose version may differ. */
function isRouteList(node: ts.Node): node is ts.ArrayLiteralExpression {
  const declaration = node.parent as Partial<ts.VariableDeclaration> | undefined;
  return (
    declaration?.initializer === node &&
    Object.hasOwn(node, 'elements') &&
    /^(Routes|Route\[\])$/.test(declaration.type?.getText() ?? '')
  );
}

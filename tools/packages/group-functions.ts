import { transformSync } from 'esbuild';
import MagicString from 'magic-string';
import ts from 'typescript';
import { aliasBuiltIns } from './alias-built-ins.ts';
import { walk } from './member-flows.ts';
import { settledOrder } from './settled-order.ts';
import { similarOrder } from './similar-order.ts';

/** Writes a function as an arrow, which a minifier can strip of its `return`. */
function asArrow(
  result: MagicString,
  { name, parameters, body, modifiers, asteriskToken }: ts.FunctionDeclaration,
): void {
  if (!name || !body || asteriskToken || /\b(this|arguments)\b/.test(body.getText())) return;
  result.overwrite(name.parent.getStart(), parameters.pos, `const ${name.text} = ${modifiers ? 'async ' : ''}(`);
  result.prependRight(body.getStart(), '=> ').appendLeft(body.end, ';');
}

/** What a statement does when its module loads. */
interface Loading {
  readonly defines: readonly string[];
  readonly mentions: ReadonlySet<string>;
  /** The names that it mentions outside of its functions. */
  readonly reads: ReadonlySet<string>;
  /** Whether it may call something, a getter too. */
  readonly runs: boolean;
}

/** Whether a part of a class or an object is left until it is called, or until the class has an instance. */
const isDeferred = (node: ts.Node): boolean =>
  ts.isFunctionLike(node) ||
  (ts.isPropertyDeclaration(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static));

const MAY_CALL = [
  ts.isCallLikeExpression,
  ts.isPropertyAccessExpression,
  ts.isElementAccessExpression,
  ts.isSpreadElement,
  ts.isSpreadAssignment,
  ts.isTemplateSpan,
  ts.isComputedPropertyName,
];

function loadingOf(statement: ts.Statement): Loading {
  const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  const names = declarations.map((each) => (each as ts.NamedDeclaration).name);
  const [mentions, reads] = [new Set<string>(), new Set<string>()];
  let runs = false;
  const visit = (node: ts.Node, atLoad: boolean): void => {
    const { parent } = node;
    if (
      ts.isIdentifier(node) &&
      ((parent as ts.NamedDeclaration).name !== node || ts.isShorthandPropertyAssignment(parent))
    ) {
      mentions.add(node.text);
      if (atLoad) reads.add(node.text);
    }
    runs ||= atLoad && MAY_CALL.some((is) => is(node));
    node.forEachChild((child) => visit(child, atLoad && (!isDeferred(node) || ts.isComputedPropertyName(child))));
  };
  visit(statement, true);
  const defines: string[] = [];
  for (const name of names) if (name) walk(name, (node) => ts.isIdentifier(node) && defines.push(node.text));
  return { defines, mentions, reads, runs };
}

/**
 * The places of statements that can run in their given order, each put off from its wanted place until all that it needs is
 * defined. One that calls something needs whatever that may reach. One that defines nothing keeps its place among those that run.
 */
function feasible(statements: readonly ts.Statement[], wanted: readonly number[]): number[] {
  const loadings = statements.map(loadingOf);
  const definers = new Map(loadings.flatMap(({ defines }, index) => defines.map((name) => [name, index] as const)));
  const places: number[] = [];
  let lastEffect = 0;
  loadings.forEach(({ defines, mentions, reads, runs }, index) => {
    const needs = new Set(runs ? mentions : reads);
    let place = Math.max(wanted.indexOf(index), runs ? lastEffect : 0);
    for (const name of needs) {
      const definer = definers.get(name) ?? index;
      place = Math.max(place, places[definer] ?? 0);
      if (runs) for (const other of loadings[definer].mentions) needs.add(other);
    }
    places.push(defines.length ? place : (lastEffect = Math.max(place, ...places)));
  });
  return places;
}

const SEPARATOR = '/*!*/';

/** The texts as an application's minifier would leave them. */
function minified(texts: readonly string[]): string[] {
  const settings = { minify: true, format: 'esm', treeShaking: false, legalComments: 'inline' } as const;
  const parts = transformSync(texts.join(`\n${SEPARATOR}\n`), settings).code.split(SEPARATOR);
  if (parts.length !== texts.length) throw new Error(`${texts.length} statements were minified into ${parts.length}.`);
  return parts;
}

/**
 * Puts a module's statements in the order in which they compress best. Gzip looks back only 32 kB, and the compile steps of two
 * features have more in common than a feature has with itself.
 */
export function groupFunctions(code: string): MagicString {
  const file = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  const own = file.statements.filter((each) => !ts.isImportDeclaration(each) && !ts.isExportDeclaration(each));
  const functions = own.filter(ts.isFunctionDeclaration);
  const result = new MagicString(`${code}\n`);
  for (const statement of functions) asArrow(result, statement);
  result.prepend(aliasBuiltIns(result, own));

  // As arrows, functions are no longer hoisted.
  const statements = [...functions, ...own.filter((each) => !ts.isFunctionDeclaration(each))];
  const texts = minified(statements.map((each) => result.slice(each.getStart(), each.end)));
  const places = feasible(statements, settledOrder(texts, similarOrder(texts)));
  const ordered = [...statements.keys()].sort((a, b) => places[a] - places[b]).map((index) => statements[index]);
  for (const { pos, end } of [...ordered, ...file.statements.filter(ts.isExportDeclaration)])
    result.move(pos, end, code.length + 1);
  return result;
}

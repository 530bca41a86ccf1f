import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import ts from 'typescript';
import { root } from '../workspace.ts';
const CORE = join(root, 'libs/signal-forms-runtime/core');
/** The commonest first, which compress best. */
const LETTERS = [...'etnirsoalcudhpfmgyvbwxkjqz'];

function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** Whether a member is of something that others read by name, such as a stored snapshot. `@external` says so. */
const isExternal = (node: ts.Node): boolean =>
  !!ts.findAncestor(node, (above) => ts.getJSDocTags(above).some(({ tagName }) => tagName.text === 'external'));

const isEngines = (declaration: ts.Declaration): boolean =>
  declaration.getSourceFile().fileName.startsWith(CORE) &&
  (ts.isTypeElement(declaration) || ts.isClassElement(declaration) || ts.isParameter(declaration)) &&
  !ts.isObjectLiteralExpression(declaration.parent) &&
  !isExternal(declaration);

/** A text in a type is gone at run time, and the name of a memo is the key of a table of its own. */
const mayBeKey = ({ parent }: ts.StringLiteralLike): boolean =>
  !ts.isLiteralTypeNode(parent) &&
  !(ts.isCallExpression(parent) && /\.(memo|direct|expose)$/.test(parent.expression.getText()));

/** Whether a member is one of the compiler's plan, which only the package's own entries can get at. */
const isOfPlan = (node: ts.Node): boolean =>
  /Plan$|^(Rule|FieldRead|Timing|AnyCheck|Checks|Formulas|RuleDefinition|Expression(Scope)?)$/.test(
    ts.findAncestor(node, ts.isInterfaceDeclaration)?.name.text ?? '',
  );

/** Every word of the entries that are given plans, their tests included. */
function wordsOfOtherEntries(): Set<string> {
  const files = globSync(join(CORE, '../{check,cli,import,server,testing}/**/*.ts'));
  return new Set(files.flatMap((file) => readFileSync(file, 'utf8').match(/\w+/g) ?? []));
}

/**
 * Short names for the members that nothing but the engine's own code uses. A name is kept if it is in a type that the
 * other entries or an application can see, in any text, or anywhere on an object whose type is not one of the engine's.
 */
function shortNames(coreDeclarations: string): Record<string, string> {
  const settings = {
    target: 'es2022',
    lib: ['es2023', 'dom', 'dom.iterable'],
    module: 'preserve',
    strict: true,
    types: [],
  };
  const program = ts.createProgram([join(CORE, 'index.ts')], ts.convertCompilerOptionsFromJson(settings, root).options);
  const checker = program.getTypeChecker();
  const uses = new Map<string, number>();
  const kept = new Set<string>();
  const usedElsewhere = wordsOfOtherEntries();
  walk(
    ts.createSourceFile('api.d.ts', coreDeclarations, ts.ScriptTarget.Latest, true),
    (node) =>
      (ts.isTypeElement(node) || ts.isClassElement(node)) &&
      node.name &&
      (!isOfPlan(node) || usedElsewhere.has(node.name.getText())) &&
      kept.add(node.name.getText()),
  );
  const note = (name: string, holder: ts.Type | undefined) => {
    const types = !holder ? [] : holder.isUnion() ? holder.types : [holder];
    const declared = types.flatMap((type) => checker.getApparentType(type).getProperty(name)?.declarations ?? []);
    if (declared.length && declared.every(isEngines)) uses.set(name, (uses.get(name) ?? 0) + 1);
    else kept.add(name);
  };
  for (const file of program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(CORE))) {
    walk(file, (node) => {
      const { parent } = node;
      if (ts.isStringLiteralLike(node) && mayBeKey(node)) kept.add(node.text);
      else if (ts.isPropertyAccessExpression(node)) note(node.name.text, checker.getTypeAtLocation(node.expression));
      else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent))
        note((node.propertyName ?? node.name).getText(), checker.getTypeAtLocation(parent));
      else if (ts.isObjectLiteralElementLike(node) && node.name && ts.isObjectLiteralExpression(parent))
        note(node.name.getText(), checker.getContextualType(parent));
      else if (ts.isClassElement(node) && node.name && isExternal(node)) kept.add(node.name.getText());
    });
  }
  const names = [...uses].filter(([name]) => !kept.has(name)).sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1));
  const singles = [...LETTERS, ...LETTERS.map((letter) => letter.toUpperCase()), '_', '$'];
  const short = [...singles, ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second))].filter(
    (name) => !kept.has(name) && !uses.has(name),
  );
  return Object.fromEntries(names.map(([name], index) => [name, short[index]]));
}

/** Renames the engine's private members in its compiled modules, which an application's minifier cannot do. Source maps keep the real names. */
export async function shortenNames(modules: Map<string, { content: string }>, declarations: string): Promise<void> {
  const mangleCache = shortNames(declarations);
  const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join('|')})$`);
  for (const [file, { content }] of [...modules].filter(([name]) => name.endsWith('.js'))) {
    const map = Buffer.from(modules.get(`${file}.map`)?.content ?? '').toString('base64');
    const source =
      content.replace(/^\/\/# sourceMappingURL=.*$/m, '') +
      (map && `\n//# sourceMappingURL=data:application/json;base64,${map}`);
    const result = await transform(source, {
      mangleProps,
      mangleCache,
      sourcemap: 'external',
      sourcefile: file,
      charset: 'utf8',
    });
    modules.set(file, { content: result.code });
    modules.set(`${file}.map`, { content: result.map });
  }
}

import { join, relative } from 'node:path';
import ts from 'typescript';
import { LIBRARY, engineProgram, sourcesOf } from './engine-program.ts';
import { walk } from './member-flows.ts';
import { isMemoName, privateMembers, type PrivateMembers } from './private-members.ts';
import { renamingErrors } from './renaming-errors.ts';

/** The commonest first, which compress best. */
const LETTERS = [...'etnrsoiaculfhpdgvymwbxkjqz'];

/**
 * The shortest names for the commonest members, but none that a member which keeps its own has. Members that never meet on
 * one object share a name, so that most get a single letter.
 */
function shortNames(program: ts.Program, { places, neighbours }: PrivateMembers): Map<string, string> {
  const uses = new Map<string, number>();
  for (const { text } of places) uses.set(text, (uses.get(text) ?? 0) + 1);
  const taken = new Set<string>();
  const checker = program.getTypeChecker();
  /** A table has nothing but its own keys, so a member may be named like one. */
  const isInTable = ({ parent }: ts.Node): boolean => {
    const type = ts.isObjectLiteralExpression(parent) && checker.getContextualType(parent);
    return !!type && !!type.getStringIndexType() && !type.getProperties().length;
  };
  for (const file of sourcesOf(program))
    walk(file, (node) => {
      const isNamed = ts.isPropertyAccessExpression(node) || ts.isObjectLiteralElement(node) || ts.isClassElement(node);
      const name = isNamed ? node.name : ts.isElementAccessExpression(node) && node.argumentExpression;
      const isText = name && (isNamed || ts.isStringLiteral(name));
      const text = isText && !places.has(name as ts.Identifier) && name.getText().replaceAll("'", '');
      if (text && text.length <= 2 && !isInTable(node)) taken.add(text);
    });
  const names = [...uses].sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1));
  const singles = [...LETTERS, ...LETTERS.map((letter) => letter.toUpperCase()), '_', '$'];
  const short = [...singles, ...singles.flatMap((first) => LETTERS.map((second) => first + second))].filter(
    (name) => !taken.has(name),
  );
  const given = new Map<string, string>();
  for (const [name] of names) {
    const near = new Set(Array.from(neighbours.get(name) ?? [], (other) => given.get(other)));
    given.set(
      name,
      short.find((each) => !near.has(each))!,
    );
  }
  return given;
}

/** Short names for the memos whose own names stand nowhere else in the output, and so compress badly. */
function shortMemoNames(program: ts.Program, renamed: ReadonlySet<ts.Node>): Map<string, string> {
  const [memos, others] = [new Set<string>(), new Set<string>()];
  for (const file of sourcesOf(program))
    walk(file, (node) => {
      if (isMemoName(node)) memos.add(node.text);
      else if (ts.isStringLiteral(node) || (ts.isIdentifier(node) && !renamed.has(node) && ts.isAccessor(node.parent)))
        others.add(node.text);
    });
  return new Map([...memos].filter((name) => !others.has(name)).map((name, index) => [name, `_${index.toString(36)}`]));
}

/** Runs after the types are gone, when a constructor's parameter has become a field and an assignment. */
function renaming(
  renamed: ReadonlySet<ts.Node>,
  names: ReadonlyMap<string, string>,
  memos: ReadonlyMap<string, string>,
): ts.TransformerFactory<ts.SourceFile> {
  const { factory } = ts;
  const places = new Set(Array.from(renamed, (node) => `${node.getSourceFile().fileName} ${node.end}`));
  return (context) => (file) => {
    const shortFor = (name: ts.Node | undefined): ts.Identifier | undefined => {
      const original = name && ts.isIdentifier(name) && ts.getOriginalNode(name);
      const isRenamed = original && places.has(`${file.fileName} ${original.end}`);
      return isRenamed
        ? ts.setSourceMapRange(factory.createIdentifier(names.get((name as ts.Identifier).text)!), original)
        : undefined;
    };
    const visit = (given: ts.Node): ts.Node => {
      if (isMemoName(ts.getOriginalNode(given)) && memos.has((given as ts.StringLiteral).text))
        return factory.createStringLiteral(memos.get((given as ts.StringLiteral).text)!);
      if (ts.isStringLiteral(given) && renamed.has(ts.getOriginalNode(given)))
        return factory.createStringLiteral(names.get(given.text)!);
      const isBound = ts.isBindingElement(given);
      const name = isBound ? (given.propertyName ?? given.name) : (given as ts.NamedDeclaration).name;
      const short = !ts.isParameter(given) && shortFor(name);
      const node = ts.visitEachChild(
        given,
        (child) => (short && child === name && !isShorthand(given) ? short : visit(child)),
        context,
      );
      if (!short || !isShorthand(node)) return node;
      return ts.isBindingElement(node)
        ? factory.updateBindingElement(node, undefined, short, node.name, node.initializer)
        : factory.createPropertyAssignment(short, name as ts.Identifier);
    };
    return visit(file) as ts.SourceFile;
  };
}

const isShorthand = (node: ts.Node): boolean =>
  ts.isShorthandPropertyAssignment(node) || (ts.isBindingElement(node) && !node.propertyName);

/**
 * Compiles the engine again, with short names for its private members, which an application's minifier cannot give them.
 * The result has the modules and their source maps, which keep the real names, by their paths in the library.
 */
export function compileWithShortNames(coreDeclarations: string): Map<string, string> {
  const program = engineProgram();
  const members = privateMembers(program, coreDeclarations);
  const renamed = members.places;
  const errors = renamingErrors(program, renamed);
  if (errors.length) throw new Error(`Renaming the engine's members would break it:\n${errors.join('\n')}`);
  const after = [renaming(renamed, shortNames(program, members), shortMemoNames(program, renamed))];
  const files = new Map<string, string>();
  for (const file of sourcesOf(program))
    program.emit(file, (path, content) => files.set(relative(LIBRARY, path), content), undefined, false, { after });
  return files;
}

/** Puts an entry's renamed modules in place of those in a folder. */
export function useShortNames(
  modules: Map<string, { content: string }>,
  folder: string,
  entry: string,
  renamed: ReadonlyMap<string, string>,
): void {
  for (const [file, content] of [...renamed].filter(([name]) => name.startsWith(`${entry}/`))) {
    const path = join(folder, relative(entry, file));
    const map = file.endsWith('.map') && modules.get(path);
    modules.set(path, {
      content: map ? JSON.stringify({ ...JSON.parse(content), sources: JSON.parse(map.content).sources }) : content,
    });
  }
}

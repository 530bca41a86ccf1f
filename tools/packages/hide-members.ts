import MagicString from 'magic-string';
import ts from 'typescript';
import { walk } from './member-flows.ts';

const parse = (code: string): ts.SourceFile => ts.createSourceFile('module.ts', code, ts.ScriptTarget.Latest, true);

/** The names that the source declares `private`, as `Class.name`. */
function privateNames(source: string): Set<string> {
  const names = new Set<string>();
  walk(parse(source), (node) => {
    const isMember = ts.isClassElement(node) || ts.isParameter(node);
    if (isMember && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private)
      names.add(`${ts.findAncestor(node, ts.isClassLike)?.name?.text}.${node.name?.getText()}`);
  });
  return names;
}

/**
 * Makes a module's `private` members `#private`, which an application's minifier can rename. One that is also named in
 * another way than `this.name`, as in a template or in Angular's metadata, stays as it is.
 */
export function hideMembers(code: string, source: string): MagicString {
  const [result, file, names] = [new MagicString(code), parse(code), privateNames(source)];
  const places = new Map<string, ts.Identifier[]>();
  const [declared, kept] = [new Set<string>(), new Set<string>()];
  walk(file, (node) => {
    if (ts.isStringLiteralLike(node)) for (const word of node.text.match(/\w+/g) ?? []) kept.add(word);
    if (!ts.isIdentifier(node)) return;
    const { parent, text } = node;
    const isName = (parent as ts.NamedDeclaration).name === node;
    const owner = ts.findAncestor(node, ts.isClassLike);
    const key = `${owner?.name?.text}.${text}`;
    const isDeclared = isName && parent.parent === owner;
    const isAccess = isName && ts.isPropertyAccessExpression(parent);
    if (isDeclared) declared.add(key);
    if (isDeclared || (isAccess && parent.expression.kind === ts.SyntaxKind.ThisKeyword))
      places.set(key, [...(places.get(key) ?? []), node]);
    else if (isAccess || ts.isBindingElement(parent) || (isName && ts.isObjectLiteralElement(parent))) kept.add(text);
  });
  for (const [key, nodes] of places)
    if (names.has(key) && declared.has(key) && !kept.has(nodes[0].text))
      for (const node of nodes) result.prependRight(node.getStart(), '#');
  return result;
}

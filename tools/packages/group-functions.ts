import MagicString from 'magic-string';
import ts from 'typescript';
import { walk } from './member-flows.ts';

/** What a function is about, by the first of these that its text matches, and its place in the file. */
const SUBJECTS: readonly (readonly [words: RegExp, place: number])[] = [
  [/\bcompilation\b/, 4],
  [/\b(frame|node|token)\b/, 10],
  [/\b(snapshot|details|merge|conflict)\b/, 11],
  [/\b(Promise|await|abortSignal|signal)\b/, 12],
  [/\b(options?|choices)\b/, 0],
  [/\b(baseValue|record|baseRows)\b/, 9],
  [/^(?=[^]*\b(field|tree|array|scope)\b)[^]*\b(rule|validator)\b/, 6],
  [/^(?![^]*\b(field|tree)\b)[^]*\b(plan|rule|owner)\b/, 5],
  [/\b(rows?|array)\b/, 7],
  [/\b(field|tree|scope)\b/, 8],
  [/\b(day|date|Date|time)\b/, 2],
  [/\b(text|locale)\b/, 1],
  [/^/, 3],
];

/** Tables and messages come before the functions, and classes after them. All else follows in its own order. */
const [TABLES, MESSAGES, PLAIN_CLASSES, TREE_CLASSES, FAMILIES, OTHERS] = [-2, -1, 13, 14, 15, 16];

function isLiteral(node: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isLiteral);
  if (!ts.isObjectLiteralExpression(node))
    return ts.isLiteralExpression(node) || node.kind === ts.SyntaxKind.TrueKeyword;
  return node.properties.every(
    (each) => ts.isPropertyAssignment(each) && !ts.isComputedPropertyName(each.name) && isLiteral(each.initializer),
  );
}

/** What a statement defines, and under which name. */
function definitionOf(statement: ts.Statement): [value: ts.Node | undefined, name: string | undefined] {
  if (!ts.isVariableStatement(statement)) return [statement, (statement as ts.DeclarationStatement).name?.text];
  const [{ initializer, name }, second] = statement.declarationList.declarations;
  return second || !ts.isIdentifier(name) ? [undefined, undefined] : [initializer, name.text];
}

/** Whether defining a class reads nothing but its base. */
const isInert = ({ members }: ts.ClassLikeDeclaration): boolean =>
  members.every(
    (member) =>
      !ts.isClassStaticBlockDeclaration(member) &&
      !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) &&
      !(member.name && ts.isComputedPropertyName(member.name)),
  );

/** Writes a function as an arrow, which a minifier can strip of its `return`. */
function asArrow(
  result: MagicString,
  { name, parameters, body, modifiers, asteriskToken }: ts.FunctionDeclaration,
): void {
  if (!name || !body || asteriskToken || /\b(this|arguments)\b/.test(body.getText())) return;
  result.overwrite(name.parent.getStart(), parameters.pos, `const ${name.text} = ${modifiers ? 'async ' : ''}(`);
  result.prependRight(body.getStart(), '=> ').appendLeft(body.end, ';');
}

const BUILT_INS =
  /^(Object\.(entries|keys|values|fromEntries|hasOwn|assign)|Array\.isArray|Math\.(min|max)|JSON\.stringify)$/;
const CONSTRUCTORS = /^(Map|Set|Error)$/;

/** Calls the commonest built-in functions through constants, which a minifier can rename. Gives their declarations. */
function aliasBuiltIns(result: MagicString, statements: readonly ts.Statement[]): string {
  const declarations = new Set<string>();
  for (const statement of statements)
    walk(statement, (node) => {
      const isCalled =
        ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression) && BUILT_INS.test(node.getText());
      const isMade = ts.isIdentifier(node) && ts.isNewExpression(node.parent) && CONSTRUCTORS.test(node.text);
      // A bundler would no longer know that such a call in a constant's value can be dropped.
      if (!(isCalled || isMade) || !ts.findAncestor(node, ts.isFunctionLike)) return;
      const name = node.getText();
      const alias = `$${name.replace('.', '$')}`;
      result.update(node.getStart(), node.end, alias);
      declarations.add(`const ${alias} = ${name};\n`);
    });
  return [...declarations].join('');
}

/**
 * Moves a module's functions, classes and literal tables to its top, those of one subject together. Gzip looks back only
 * 32 kB, and the compile steps of two features have more in common than a feature has with itself. Defining them runs
 * nothing, so any order will do in which a class comes after its base.
 */
export function groupFunctions(code: string): MagicString {
  const { statements } = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  const own = statements.filter((statement) => !ts.isImportDeclaration(statement));
  const bases = new Set(Array.from(code.matchAll(/\bclass (?:\w+ )?extends (\w+)/g), ([, base]) => base));
  const staying = new Set<string | undefined>();

  const placeOf = (statement: ts.Statement): number | undefined => {
    const [value, name = ''] = definitionOf(statement);
    const text = code.slice(statement.pos, statement.end);
    if (!value) return undefined;
    if (ts.isFunctionDeclaration(value) || ts.isArrowFunction(value))
      return SUBJECTS.find(([words]) => words.test(text))![1];
    if (isLiteral(value)) return name.includes('MESSAGES') ? MESSAGES : TABLES;
    const base = ts.isClassLike(value) && value.heritageClauses?.[0].types[0].expression;
    if (!ts.isClassLike(value) || !isInert(value) || (base && (!ts.isIdentifier(base) || staying.has(base.text))))
      return void staying.add(name);
    return base || bases.has(name) ? FAMILIES : /\b(field|tree)\b/.test(text) ? TREE_CLASSES : PLAIN_CLASSES;
  };

  const placed = own.map((statement) => ({ statement, place: placeOf(statement) ?? OTHERS }));
  const result = new MagicString(`${code}\n`);
  for (const statement of own.filter(ts.isFunctionDeclaration)) asArrow(result, statement);
  result.prepend(aliasBuiltIns(result, own));
  for (const { statement } of placed.sort((a, b) => a.place - b.place))
    result.move(statement.pos, statement.end, code.length + 1);
  return result;
}

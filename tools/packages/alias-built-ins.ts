import type MagicString from 'magic-string';
import ts from 'typescript';
import { walk } from './member-flows.ts';

const BUILT_INS =
  /^(Object\.(create|defineProperty|entries|keys|values|fromEntries|hasOwn|assign)|Array\.from|Math\.(min|max|abs|trunc|floor)|Number\.(isNaN|isFinite|isInteger)|JSON\.stringify)$/;
const CONSTRUCTORS = /^(Map|WeakMap|Set|Error|String|Number)$/;
const WORDS =
  /^(shape|text|change|pending|failed|draft|abort|value|array|group|layout|display|outside|edit|patch|load|default|required|hidden|disabled|readonly|error|warning|button|submit|schema|boolean|fieldValue|formValue|ruleFailed)$/;
/** For fewer, a name's declaration takes more room than it saves. */
const LEAST_USES = 8;
const TYPE_TEST = /^[!=]== ["'](string|function|object|number)["']$/;

/** Whether a minifier does without this `undefined`: as a result, or beside a test for `null`. */
const isDropped = ({ parent }: ts.Node): boolean =>
  ts.isReturnStatement(parent) ||
  ts.isArrowFunction(parent) ||
  (ts.isBinaryExpression(parent) &&
    /^(\w+) [=!]== (null|undefined) (\|\||&&) \1 [=!]== (null|undefined)$/.test(parent.parent.getText()));

/**
 * Reaches the commonest built-in functions and words, `undefined` and the tests of a type through names, which a minifier can
 * shorten. Gives their declarations.
 */
export function aliasBuiltIns(result: MagicString, statements: readonly ts.Statement[]): string {
  /** For each declaration, the edits that make use of it. */
  const uses = new Map<string, (() => void)[]>();
  const use = (declaration: string, edit: () => void): void =>
    void uses.set(declaration, [...(uses.get(declaration) ?? []), edit]);
  const declared = new Set<string>();
  for (const statement of statements)
    walk(statement, (node) => {
      if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node))
        declared.add(node.name.getText());
    });

  const aliasTypeTest = ({ left, operatorToken, right, end }: ts.BinaryExpression): void => {
    const type = ts.isTypeOfExpression(left) && TYPE_TEST.exec(`${operatorToken.getText()} ${right.getText()}`);
    // Only `typeof` may ask for a global that is not there.
    if (!type || (ts.isIdentifier(left.expression) && !declared.has(left.expression.text))) return;
    use(`const $is$${type[1]} = (value) => typeof value === '${type[1]}';\n`, () => {
      result.update(left.getStart(), left.expression.getStart(), `${type[0][0] === '!' ? '!' : ''}$is$${type[1]}(`);
      result.update(left.end, end, ')');
    });
  };

  for (const statement of statements)
    walk(statement, (node) => {
      const isCalled =
        ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression) && BUILT_INS.test(node.getText());
      const isMade = ts.isIdentifier(node) && ts.isCallOrNewExpression(node.parent) && CONSTRUCTORS.test(node.text);
      const { name: ownName, propertyName } = (node.parent ?? {}) as ts.BindingElement;
      const isValue = node !== ownName && node !== propertyName;
      const isUndefined = isValue && ts.isIdentifier(node) && node.text === 'undefined' && !isDropped(node);
      const isWord = isValue && ts.isStringLiteral(node) && WORDS.test(node.text);
      // A bundler would no longer know that such a call in a constant's value can be dropped.
      if (!(isCalled || isMade || isUndefined || isWord || ts.isBinaryExpression(node))) return;
      if (!ts.findAncestor(node, ts.isFunctionLike)) return;
      if (ts.isBinaryExpression(node)) return aliasTypeTest(node);
      const name = node.getText();
      const alias = `$${name.replace(/\W/g, '$')}`;
      // A minifier would put a constant's `undefined` back in.
      const declaration = isUndefined ? `let ${alias};\n` : `const ${alias} = ${name};\n`;
      use(declaration, () => result.update(node.getStart(), node.end, alias));
    });
  const worthwhile = [...uses].filter(([, edits]) => edits.length >= LEAST_USES);
  for (const [, edits] of worthwhile) for (const edit of edits) edit();
  return worthwhile.map(([declaration]) => declaration).join('');
}

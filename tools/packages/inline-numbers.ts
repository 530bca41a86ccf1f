import type MagicString from 'magic-string';
import ts from 'typescript';
import { walk } from './member-flows.ts';

/** No local variable is named like this, so such a name is the module's wherever it stands. */
const CONSTANT = /^[A-Z][A-Z_\d$]+$/;

/** By the texts that read them, a module's constant numbers, and those in its constant objects. */
function numbersOf(statements: readonly ts.Statement[]): Map<string, string> {
  const numbers = new Map<string, string>();
  const note = (name: string, value: ts.Expression | undefined): void => {
    if (value && ts.isNumericLiteral(value)) numbers.set(name, value.text);
    else if (value && ts.isObjectLiteralExpression(value))
      for (const each of value.properties.filter(ts.isPropertyAssignment))
        note(`${name}.${each.name.getText()}`, each.initializer);
  };
  for (const { declarationList: list } of statements.filter(ts.isVariableStatement))
    for (const { name, initializer } of list.flags & ts.NodeFlags.Const ? list.declarations : [])
      if (CONSTANT.test(name.getText())) note(name.getText(), initializer);
  return numbers;
}

/** Puts constant numbers where they are read. An application's minifier would keep a variable for each. */
export function inlineNumbers(result: MagicString, statements: readonly ts.Statement[]): void {
  const numbers = numbersOf(statements);
  for (const statement of statements)
    walk(statement, (node) => {
      const isRead =
        (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) &&
        (node.parent as ts.NamedDeclaration).name !== node;
      if (isRead && numbers.has(node.getText()))
        result.update(node.getStart(), node.end, `(${numbers.get(node.getText())})`);
    });
}

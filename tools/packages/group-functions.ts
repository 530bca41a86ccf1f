import MagicString from 'magic-string';
import ts from 'typescript';
import { aliasBuiltIns } from './alias-built-ins.ts';
import { bestOrder, type Wanted } from './best-order.ts';
import { inlineNumbers } from './inline-numbers.ts';
import { LoadOrder } from './load-order.ts';

/** Writes a function as an arrow, which a minifier can strip of its `return`. */
function asArrow(
  result: MagicString,
  { name, parameters, body, modifiers, asteriskToken }: ts.FunctionDeclaration,
): void {
  if (!name || !body || asteriskToken || /\b(this|arguments)\b/.test(body.getText())) return;
  result.overwrite(name.parent.getStart(), parameters.pos, `const ${name.text} = ${modifiers ? 'async ' : ''}(`);
  result.prependRight(body.getStart(), '=> ').appendLeft(body.end, ';');
}

/**
 * Puts a module's statements in the order in which they compress best. Gzip looks back only 32 kB, and the compile steps of two
 * features have more in common than a feature has with itself.
 */
export function groupFunctions(code: string, wanted?: Wanted): MagicString {
  const file = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  const own = file.statements.filter((each) => !ts.isImportDeclaration(each) && !ts.isExportDeclaration(each));
  const functions = own.filter(ts.isFunctionDeclaration);
  const result = new MagicString(`${code}\n`);
  for (const statement of functions) asArrow(result, statement);
  inlineNumbers(result, own);
  const aliases = aliasBuiltIns(result, own);
  result.prepend(aliases);

  // As arrows, functions are no longer hoisted.
  const statements = [...functions, ...own.filter((each) => !ts.isFunctionDeclaration(each))];
  const imports = file.statements.filter(ts.isImportDeclaration).map((each) => each.getText());
  const texts = statements.map((each) => result.slice(each.getStart(), each.end));
  const order = bestOrder([...imports, aliases].join('\n'), texts, new LoadOrder(statements), wanted);
  const ordered = order.map((index) => statements[index]);
  for (const { pos, end } of [...ordered, ...file.statements.filter(ts.isExportDeclaration)])
    result.move(pos, end, code.length + 1);
  return result;
}

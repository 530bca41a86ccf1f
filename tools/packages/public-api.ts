import { format } from 'prettier';
import ts from 'typescript';

/** A declaration file less its comments, private members and import list: only what a user's code can depend on. */
export function publicApi(declarations: string): Promise<string> {
  const source = ts.createSourceFile('api.d.ts', declarations, ts.ScriptTarget.Latest, true);
  const { transformed } = ts.transform(source, [
    (context) => {
      const visit = (node: ts.Node): ts.Node | undefined =>
        isNoise(node) ? undefined : ts.visitEachChild(node, visit, context);
      return (file) => ts.visitEachChild(file, visit, context);
    },
  ]);
  const printed = ts.createPrinter({ removeComments: true }).printFile(transformed[0]);
  return format(printed, { parser: 'typescript', singleQuote: true, printWidth: 120 });
}

function isNoise(node: ts.Node): boolean {
  if (ts.isImportDeclaration(node)) return true;
  if (!ts.isClassElement(node) || ts.isConstructorDeclaration(node)) return false;
  return (
    !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) ||
    (!!node.name && /^(#private|ɵfac|ɵprov)$/.test(node.name.getText()))
  );
}

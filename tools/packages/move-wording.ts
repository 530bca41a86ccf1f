import MagicString from 'magic-string';
import ts from 'typescript';
import { walk } from './member-flows.ts';

const TAGS = ['wording', 'advice'];
const TABLE = 'const SENTENCES = [';

/** A checker of one file, which is enough to tell what a name stands for. */
function checkerOf(file: ts.SourceFile): ts.TypeChecker {
  const options = { allowJs: true, noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  return ts.createProgram([file.fileName], options, host).getTypeChecker();
}

/** The variables of the functions around a template that it reads. */
function variablesOf(template: ts.TemplateLiteral, checker: ts.TypeChecker): string[] {
  const names = new Set<string>();
  walk(template, (node) => {
    if (node.kind === ts.SyntaxKind.ThisKeyword || (node !== template && ts.isTaggedTemplateExpression(node)))
      throw new Error(`Wording cannot be moved with \`this\` or other wording in it: ${template.getText()}`);
    if (!ts.isIdentifier(node)) return;
    const symbol = checker.getShorthandAssignmentValueSymbol(node.parent) ?? checker.getSymbolAtLocation(node);
    const declaration = symbol && !(symbol.flags & ts.SymbolFlags.ClassMember) && symbol.valueDeclaration;
    const around = declaration && ts.findAncestor(declaration.parent, ts.isFunctionLike);
    if (around && around.pos < template.pos) names.add(node.text);
  });
  return [...names];
}

/** Moves each template that is tagged as in `core/data/wording.ts` into that file's table, which a bundler can leave out as a whole. */
export function moveWording(code: string): MagicString {
  const file = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  const [result, checker] = [new MagicString(code), checkerOf(file)];
  if (!code.includes(TABLE)) throw new Error(`The engine has no "${TABLE}".`);
  const table = code.indexOf(TABLE) + TABLE.length;
  let count = 0;
  walk(file, (node) => {
    if (!ts.isTaggedTemplateExpression(node) || !TAGS.includes(node.tag.getText())) return;
    const { tag, template } = node;
    const variables = variablesOf(template, checker);
    result.update(tag.getStart(), template.getStart(), `${tag.getText()}At(${[count++, ...variables].join(', ')})`);
    result.prependRight(template.getStart(), `\n(${variables.join(', ')}) => `).appendLeft(template.end, ',');
    result.move(template.getStart(), template.end, table);
  });
  return result;
}

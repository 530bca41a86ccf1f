import ts from 'typescript';
import { engineProgram, sourcesOf } from './engine-program.ts';
import { walk } from './member-flows.ts';
import type { MemberName } from './private-members.ts';

type Edit = readonly [start: number, end: number, text: string];

function editsFor(name: MemberName, checker: ts.TypeChecker): Edit[] {
  const { parent, text, end } = name;
  if (ts.isStringLiteral(name)) return [[end - 1, end - 1, '$']];
  if (ts.isParameter(parent)) {
    const { members } = parent.parent.parent as ts.ClassDeclaration;
    const type = parent.type?.getText() ?? checker.typeToString(checker.getTypeAtLocation(name));
    return [
      [parent.getStart(), name.getStart(), ''],
      [members.pos, members.pos, `declare ${text}$${parent.questionToken ? '?' : ''}: ${type};`],
    ];
  }
  const isShort = ts.isShorthandPropertyAssignment(parent) || (ts.isBindingElement(parent) && !parent.propertyName);
  return [[end, end, isShort ? `$: ${text}` : '$']];
}

/** The type whose key a text in a type is, as in `Pick<Rule, 'owner'>` and `Rule['owner']`. */
function holderOf(literal: ts.LiteralTypeNode): ts.TypeNode | undefined {
  const { parent } = ts.isUnionTypeNode(literal.parent) ? literal.parent : literal;
  if (ts.isIndexedAccessTypeNode(parent)) return parent.objectType;
  return /^(Pick|Omit)</.test(parent.getText()) ? (parent as ts.NodeWithTypeArguments).typeArguments?.[0] : undefined;
}

/** What the type checker finds wrong with the engine once these members have other names: each place that was missed. */
export function renamingErrors(program: ts.Program, renamed: ReadonlySet<MemberName>): string[] {
  const checker = program.getTypeChecker();
  const texts = new Map<string, string>();
  for (const file of sourcesOf(program)) {
    const edits: Edit[] = [];
    walk(file, (node) => {
      if (renamed.has(node as MemberName)) edits.push(...editsFor(node as MemberName, checker));
      if (!ts.isLiteralTypeNode(node) || !ts.isStringLiteral(node.literal)) return;
      const holder = holderOf(node);
      const [declaration] =
        (holder && checker.getTypeFromTypeNode(holder).getProperty(node.literal.text)?.declarations) ?? [];
      if (renamed.has((declaration as ts.NamedDeclaration | undefined)?.name as ts.Identifier))
        edits.push([node.end - 1, node.end - 1, '$']);
    });
    edits.sort((a, b) => b[0] - a[0]);
    texts.set(
      file.fileName,
      edits.reduce((text, [start, end, part]) => text.slice(0, start) + part + text.slice(end), file.text),
    );
  }
  const changed = engineProgram((options) => {
    const host = ts.createCompilerHost(options);
    host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
    return host;
  });
  return sourcesOf(changed).flatMap((file) =>
    changed.getSemanticDiagnostics(file).map(({ start = 0, messageText }) => {
      const { line } = file.getLineAndCharacterOfPosition(start);
      return `${file.fileName}:${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    }),
  );
}

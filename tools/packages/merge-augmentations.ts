import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

type Files = Map<string, { content: string }>;

const parse = (file: string, text: string) => ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);

/**
 * A feature adds its keys to an interface with `declare module './file'`, and a bundle of declarations has no such
 * file. So this moves each member into the interface itself, with the types that it names as `import('./feature').Name`.
 */
export function mergeAugmentations(files: Files): void {
  for (const file of [...files.keys()].filter((name) => name.endsWith('.d.ts')).sort()) {
    const source = parse(file, files.get(file)!.content);
    const blocks = source.statements.filter(ts.isModuleDeclaration).filter(({ name }) => name.text.startsWith('.'));
    if (!blocks.length) continue;
    // The members may name any type of their file, so all are exported.
    const rest = source.statements.filter(
      (statement) => !blocks.includes(statement as never) && !ts.isExportDeclaration(statement),
    );
    files.set(file, {
      content:
        rest
          .map((statement) => statement.getFullText())
          .join('')
          .replace(/^(?=(declare|interface|type) )/gm, 'export ') + '\nexport {};',
    });
    for (const { name, body } of blocks) {
      const target = `${join(dirname(file), name.text)}.d.ts`;
      for (const added of (body as ts.ModuleBlock).statements.filter(ts.isInterfaceDeclaration)) {
        const { content } = files.get(target)!;
        // What is added to a class is the engine's own, and in no public type.
        const own = parse(target, content)
          .statements.filter(ts.isInterfaceDeclaration)
          .find((each) => each.name.text === added.name.text);
        if (!own) continue;
        const members = added.members.map((member) => qualified(member, source, target)).join('');
        files.set(target, {
          content: `${content.slice(0, own.members.end)}${members}${content.slice(own.members.end)}`,
        });
      }
    }
  }
}

/** A member's text as it has to stand in another file. */
function qualified(member: ts.Node, source: ts.SourceFile, target: string): string {
  const homes = new Map<string, string>();
  const pathTo = (file: string) => `./${relative(dirname(target), file)}`;
  for (const statement of source.statements) {
    const name = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations[0].name
      : (statement as ts.DeclarationStatement).name;
    if (name && ts.isIdentifier(name)) homes.set(name.text, pathTo(source.fileName.replace(/\.d\.ts$/, '')));
    if (!ts.isImportDeclaration(statement)) continue;
    const from = (statement.moduleSpecifier as ts.StringLiteral).text;
    const path = join(dirname(source.fileName), from);
    for (const element of (statement.importClause?.namedBindings as ts.NamedImports | undefined)?.elements ?? [])
      if (`${path}.d.ts` !== target) homes.set(element.name.text, from.startsWith('.') ? pathTo(path) : from);
  }
  const text = member.getFullText();
  const places: ts.Identifier[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && (ts.isTypeReferenceNode(node.parent) || ts.isTypeQueryNode(node.parent)))
      places.unshift(node);
    ts.forEachChild(node, visit);
  };
  visit(member);
  return places.reduce((result, name) => {
    const at = name.getStart() - member.pos;
    return homes.has(name.text)
      ? `${result.slice(0, at)}import('${homes.get(name.text)}').${result.slice(at)}`
      : result;
  }, text);
}

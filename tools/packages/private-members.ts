import { join } from 'node:path';
import ts from 'typescript';
import { LIBRARY, sourcesOf } from './engine-program.ts';
import { isSealed, keyedType, MemberFlows, tagOf, walk } from './member-flows.ts';

const ENGINE = join(LIBRARY, 'core');
const ownership = new WeakMap<ts.Node, boolean>();

/** It is asked many millions of times. */
function isOurs(node: ts.Node): boolean {
  let known = ownership.get(node);
  if (known === undefined) ownership.set(node, (known = node.getSourceFile().fileName.startsWith(ENGINE)));
  return known;
}

/** Whether a member is of something that others read by name, such as a stored snapshot. `@external` says so. */
const isExternal = (node: ts.Node): boolean => !!ts.findAncestor(node, (above) => !!tagOf(above, 'external'));

const isMember = (node: ts.Node): node is ts.NamedDeclaration =>
  ((ts.isTypeElement(node) || ts.isClassElement(node)) && !ts.isObjectLiteralExpression(node.parent)) ||
  ts.isParameterPropertyDeclaration(node, node.parent);

/** Whether a text is the name of a memo, which is the key of a table of its own. */
export const isMemoName = (node: ts.Node): node is ts.StringLiteral =>
  ts.isStringLiteral(node) &&
  !!node.parent &&
  ts.isCallExpression(node.parent) &&
  /\.(memo|direct|expose)$/.test(node.parent.expression.getText());

/** A text in a type is gone at run time. */
const mayBeKey = (text: ts.StringLiteralLike): boolean => !ts.isLiteralTypeNode(text.parent) && !isMemoName(text);

/** The name of the interface, class or constant that a member is in. */
function ownerOf(node: ts.Node): string {
  const owner = ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent) || ts.isModuleBlock(parent));
  const [declaration] = owner && ts.isVariableStatement(owner) ? owner.declarationList.declarations : [owner];
  return (declaration as ts.NamedDeclaration).name?.getText().replace(/\$\d+$/, '') ?? '';
}

/** The compiler's plan, which only the entries that are renamed with it can get at. */
const PLAN =
  /Plan$|^(Compiled|Node|Formula|Check|Settings|Rule|FieldRead|Timing|AnyCheck|Checks|Formulas|RuleDefinition|FunctionRef|Part|LIMITS|OUTLINES|Expression(Scope)?)$/;

/** For each name that others can see, the types in which they do. */
function publicNames(declarations: string): Map<string, Set<string>> {
  const names = new Map<string, Set<string>>();
  walk(ts.createSourceFile('api.d.ts', declarations, ts.ScriptTarget.Latest, true), (node) => {
    const name = node.parent && isMember(node) && node.name?.getText();
    if (name && !PLAN.test(ownerOf(node))) names.set(name, (names.get(name) ?? new Set<string>()).add(ownerOf(node)));
  });
  return names;
}

/** A text names a member where it is given for a parameter that is a `keyedType`. */
export type MemberName = ts.Identifier | ts.StringLiteral;

/** A place where a member is named, and the declarations that it has there. */
interface Use {
  readonly name: MemberName;
  /** The type of the object that has the member. */
  readonly holder: ts.Type;
  readonly declarations: readonly ts.Node[];
  /** Of an object literal's member: those of the type that is wanted. */
  readonly wanted?: readonly ts.Node[];
}

function useAt(node: ts.Node, checker: ts.TypeChecker, flows: MemberFlows): Use | undefined {
  if (ts.isStringLiteral(node) && ts.isCallExpression(node.parent)) {
    const parameters = checker.getResolvedSignature(node.parent)?.declaration?.parameters;
    const holder = keyedType(parameters?.[node.parent.arguments.indexOf(node)], checker);
    return holder && { name: node, holder, declarations: flows.declarationsOf(holder, node.text) };
  }
  const isBound = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken;
  const name = isBound ? (node.propertyName ?? node.name) : (node as ts.NamedDeclaration).name;
  if (!name || !ts.isIdentifier(name)) return undefined;
  const of = (type?: ts.Type): ts.Node[] =>
    type ? flows.declarationsOf(checker.getApparentType(type), name.text) : [];
  if (isBound || ts.isPropertyAccessExpression(node)) {
    const holder = checker.getTypeAtLocation(ts.isPropertyAccessExpression(node) ? node.expression : node.parent);
    return { name, holder, declarations: of(holder) };
  }
  const owner = ts.isParameter(node) ? node.parent.parent : node.parent;
  if (!isMember(node) && !ts.isObjectLiteralExpression(node.parent)) return undefined;
  const wanted = ts.isObjectLiteralExpression(owner) ? of(checker.getContextualType(owner)) : undefined;
  return { name, holder: checker.getTypeAtLocation(owner), declarations: [node], wanted };
}

/** Whether a member is read off a value that may be anything, a user's data too, as in `(given as Rule).owner`. */
function isGuessed({ parent }: MemberName, checker: ts.TypeChecker, flows: MemberFlows): boolean {
  let holder = ts.isBindingElement(parent)
    ? (parent.parent.parent as ts.VariableDeclaration).initializer
    : (parent as ts.PropertyAccessExpression).expression;
  if (!holder) return false;
  while (ts.isParenthesizedExpression(holder) || ts.isAsExpression(holder)) holder = holder.expression;
  return flows.isOpaque(checker.getTypeAtLocation(holder));
}

export interface PrivateMembers {
  /** Every place that names one. */
  readonly places: ReadonlySet<MemberName>;
  /** For each name, those that it may meet on one object. */
  readonly neighbours: ReadonlyMap<string, ReadonlySet<string>>;
}

const hasSpreads = (node: ts.Node): boolean =>
  ts.isObjectLiteralExpression(node) && node.properties.filter(ts.isSpreadAssignment).length > 1;

/** For each name, the others that an object may have wherever that one is read or written. */
function neighboursOf(uses: readonly Use[], flows: MemberFlows): Map<string, Set<string>> {
  const declared = new Set(uses.flatMap(({ declarations, wanted = [] }) => [...declarations, ...wanted]));
  const setOf = <Key>(sets: Map<Key, Set<string>>, key: Key) => sets.get(key) ?? sets.set(key, new Set()).get(key)!;
  /** A type's own names, and with them those of all that is seen as it. */
  const [own, possible] = [new Map<ts.Type, Set<string>>(), new Map<ts.Type, Set<string>>()];
  const give = (name: string, holder: ts.Type): void => {
    setOf(own, holder).add(name);
    for (const open = [holder]; open.length;) {
      const type = open.pop()!;
      const known = setOf(possible, type);
      if (known.size < known.add(name).size) for (const view of flows.views.get(type) ?? []) open.push(view);
    }
  };
  for (const { name, holder } of uses) for (const shape of flows.shapesOf(holder)) give(name.text, shape);
  for (const type of new Set([...own.keys(), ...[...flows.views].flatMap(([shape, views]) => [shape, ...views])]))
    for (const { name, declarations } of type.getProperties())
      if (declarations?.some((each) => declared.has(each))) give(name, type);

  const neighbours = new Map<string, Set<string>>();
  for (const [type, all] of possible) {
    // The values of a union may be compared, and a literal may have several spread into it.
    const names = type.isUnion() ? type.types.flatMap((each) => [...(own.get(each) ?? [])]) : all;
    const mixes = type.isUnion() || type.symbol?.declarations?.some(hasSpreads);
    for (const name of mixes ? names : (own.get(type) ?? []))
      for (const other of names) {
        setOf(neighbours, name).add(other);
        setOf(neighbours, other).add(name);
      }
  }
  return neighbours;
}

/**
 * The members which nothing but the engine's own code uses. Either its name is the engine's wherever it
 * stands, in no text and no public type. Or no value with this member ever leaves the engine's own types.
 */
export function privateMembers(program: ts.Program, declarations: string): PrivateMembers {
  const checker = program.getTypeChecker();
  const flows = new MemberFlows(checker, isOurs);
  const api = publicNames(declarations);
  const uses: Use[] = [];
  const sharedNames = new Set(api.keys());
  /** The names that a class is read by, as in `own(field, 'type')`, or shown under. */
  const looseNames = new Set<string>();
  const isEngines = (node: ts.Node): boolean => isOurs(node) && isMember(node) && !isExternal(node);

  for (const file of sourcesOf(program)) {
    walk(file, (node) => {
      if (node === file) return;
      flows.visit(node);
      if (ts.isStringLiteralLike(node) && isOurs(node) && mayBeKey(node)) sharedNames.add(node.text);
      if (ts.isStringLiteral(node) && isOurs(node) && (node.parent as ts.NamedDeclaration).name === node)
        looseNames.add(node.text);
      const shownAs =
        ts.isClassDeclaration(node) && ts.getTextOfJSDocComment(tagOf(node, 'shownAs')?.comment)?.split(/\W+/);
      for (const [name, owners] of shownAs ? api : [])
        if (shownAs && shownAs.some((owner) => owners.has(owner)))
          for (const declaration of flows.declarationsOf(checker.getTypeAtLocation(node), name))
            flows.exposed.add(declaration);
      const use = useAt(node, checker, flows);
      // Another entry's own members keep their names.
      if (!use || !(isOurs(node) || [...use.declarations, ...(use.wanted ?? [])].some(isOurs))) return;
      uses.push(use);
      flows.join([...use.declarations, ...(use.wanted ?? [])]);
      const declared = use.wanted ?? use.declarations;
      if (!declared.length || !declared.every(isEngines) || isGuessed(use.name, checker, flows))
        sharedNames.add(use.name.text);
    });
  }

  const exposed = new Set(Array.from(flows.exposed, (node) => flows.memberOf(node)));
  const members = uses.flatMap(({ declarations: own, wanted = [] }) => [...own, ...wanted]);
  const sealed = new Set(
    members.filter((node) => isOurs(node) && isSealed(node, checker)).map((node) => flows.memberOf(node)),
  );
  for (const node of flows.strayed) if (!sealed.has(flows.memberOf(node))) exposed.add(flows.memberOf(node));
  const declared = new Set<ts.Node>();
  for (const { name, declarations: own, wanted = [] } of uses)
    for (const node of [...own, ...wanted]) {
      const isPublic = isOurs(node) && api.get(name.text)?.has(ownerOf(node));
      if (!isOurs(node) || isExternal(node) || isPublic || looseNames.has(name.text)) exposed.add(flows.memberOf(node));
      if (isEngines(node)) declared.add(flows.memberOf(node));
    }
  const isPrivate = ({ name, declarations: [first] }: Use): boolean =>
    !sharedNames.has(name.text) ||
    (!!first && declared.has(flows.memberOf(first)) && !exposed.has(flows.memberOf(first)));
  const renamed = uses.filter(isPrivate);
  return { places: new Set(renamed.map(({ name }) => name)), neighbours: neighboursOf(renamed, flows) };
}

import ts from 'typescript';

export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

export const tagOf = (node: ts.Node | undefined, name: string): ts.JSDocTag | undefined =>
  node && ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name);

/** Whether a node is in a type of which others read nothing. */
export function isSealed(node: ts.Node, checker: ts.TypeChecker): boolean {
  // The body of a method is not part of its class's type.
  const owner = ts.findAncestor(node, (above) => ts.isStatement(above)) as ts.DeclarationStatement;
  const declarations = (owner.name && checker.getSymbolAtLocation(owner.name)?.declarations) ?? [];
  return declarations.some((each) => ts.getTextOfJSDocComment(tagOf(each, 'shownAs')?.comment)?.trim() === 'nothing');
}

/** The type `T` of a parameter that is declared as `keyof T`, or as a type parameter with that bound. */
export function keyedType(parameter: ts.Declaration | undefined, checker: ts.TypeChecker): ts.Type | undefined {
  let node = parameter && ts.isParameter(parameter) ? parameter.type : undefined;
  const [bound] = (node && checker.getTypeFromTypeNode(node).symbol?.declarations) ?? [];
  if (bound && ts.isTypeParameterDeclaration(bound)) node = bound.constraint;
  const type = node && ts.isTypeOperatorNode(node) && checker.getTypeFromTypeNode(node.type);
  return type && type.symbol?.declarations?.some((each) => isSealed(each, checker)) ? type : undefined;
}

const OPAQUE = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive | ts.TypeFlags.Never;
const JOINS = [ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.AmpersandAmpersandToken];

/**
 * Follows values from type to type. Two declarations of a member are one member if a value passes between their types, and a
 * member is `strayed` if a value with it passes to or from a place where the type checker loses sight of it.
 */
export class MemberFlows {
  /** The members that others declare too, or that are read by their names. */
  readonly exposed = new Set<ts.Node>();
  readonly strayed = new Set<ts.Node>();
  /** For each type, the others as which its objects may be seen. */
  readonly views = new Map<ts.Type, Set<ts.Type>>();
  private readonly parents = new Map<ts.Node, ts.Node>();
  private readonly related = new Map<ts.Type, Set<ts.Type>>();
  private readonly relatedShapes = new Map<ts.Type, Set<ts.Type>>();
  private readonly lost = new Set<ts.Type>();

  private readonly checker: ts.TypeChecker;
  private readonly isOurs: (node: ts.Node) => boolean;

  constructor(checker: ts.TypeChecker, isOurs: (node: ts.Node) => boolean) {
    this.checker = checker;
    this.isOurs = isOurs;
  }

  /** One declaration that stands for all of a member's. */
  memberOf(declaration: ts.Node): ts.Node {
    const parent = this.parents.get(declaration);
    if (!parent) return declaration;
    const root = this.memberOf(parent);
    this.parents.set(declaration, root);
    return root;
  }

  join(declarations: readonly ts.Node[]): void {
    for (const declaration of declarations) {
      const [first, other] = [declarations[0], declaration].map((each) => this.memberOf(each));
      if (first !== other) this.parents.set(other, first);
      if (!this.isOurs(declaration)) this.exposed.add(declaration);
    }
  }

  private see(shape: ts.Type, as: ts.Type): void {
    this.views.set(shape, (this.views.get(shape) ?? new Set<ts.Type>()).add(as));
  }

  /** The object types that a value of a type may be. */
  shapesOf(type: ts.Type): ts.Type[] {
    const bound =
      type.flags & ts.TypeFlags.InstantiableNonPrimitive ? this.checker.getBaseConstraintOfType(type) : type;
    if (!bound) return [];
    if (bound.isUnion()) return bound.types.flatMap((each) => this.shapesOf(each));
    return bound.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) ? [bound] : [];
  }

  declarationsOf(type: ts.Type, name: string): ts.Node[] {
    return this.shapesOf(type).flatMap((shape) => shape.getProperty(name)?.declarations ?? []);
  }

  /** Notes where the values in a node go. */
  visit(node: ts.Node): void {
    const { checker } = this;
    const typeOf = (each: ts.Node): ts.Type => checker.getTypeAtLocation(each);
    if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node))
      for (const base of node.heritageClauses?.flatMap(({ types }) => types) ?? [])
        this.flow(typeOf(node), typeOf(base));
    if (ts.isTypeReferenceNode(node) && /^(Extract|Exclude)$/.test(node.typeName.getText())) {
      const [from, filter] = node.typeArguments!.map((each) => checker.getTypeFromTypeNode(each));
      // A user's own type picks no members, and its bound may unfold without end.
      if (!from.isTypeParameter()) this.flow(from, filter);
    }
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) this.meetBounds(node);
    // A variable gets a copy of its literal's type.
    if (ts.isVariableDeclaration(node) && node.initializer && !node.type && ts.isIdentifier(node.name))
      for (const shape of this.shapesOf(typeOf(node.initializer)))
        for (const copy of this.shapesOf(typeOf(node.name))) this.see(shape, copy);
    if (!ts.isExpression(node) || ts.isPartOfTypeNode(node) || ts.isExpressionWithTypeArguments(node)) return;
    const { parent } = node;
    if (ts.isAsExpression(node)) {
      let inner = node.expression;
      while (ts.isAsExpression(inner) || ts.isParenthesizedExpression(inner)) inner = inner.expression;
      this.flow(typeOf(inner), typeOf(node));
    } else if (ts.isElementAccessExpression(node) && !this.isOwnKey(node.argumentExpression))
      this.readByKey(typeOf(node.expression), typeOf(node.argumentExpression));
    else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword)
      this.readByKey(typeOf(node.right), typeOf(node.left));
    else if (ts.isObjectLiteralExpression(node))
      for (const { expression } of node.properties.filter(ts.isSpreadAssignment))
        this.flow(typeOf(expression), typeOf(node));

    if (ts.isCallExpression(parent) && parent.arguments.indexOf(node) > 0 && this.addsMembers(parent, node)) return;
    // Of two alike types that are joined, the checker may keep only one.
    if (
      ts.isConditionalExpression(parent)
        ? parent.condition !== node
        : ts.isBinaryExpression(parent) && JOINS.includes(parent.operatorToken.kind)
    )
      this.flow(typeOf(node), typeOf(parent), true);
    else if (ts.isArrayLiteralExpression(parent))
      this.flow(typeOf(node), typeOf(parent).getNumberIndexType() ?? typeOf(node));
    else if (ts.isReturnStatement(parent)) {
      const signature = checker.getSignatureFromDeclaration(ts.findAncestor(parent, ts.isFunctionLike)!);
      if (signature) this.flow(typeOf(node), signature.getReturnType());
    }
    const wanted = ts.isAsExpression(parent) ? undefined : checker.getContextualType(node);
    // A destructuring pattern takes no value: it reads members, each of which is a use of its own.
    if (wanted && !wanted.pattern) this.flow(typeOf(node), wanted);
  }

  /** The functions of `Object` that put members onto their first argument, whose types say nothing of that. */
  private addsMembers(call: ts.CallExpression, argument: ts.Expression): boolean {
    const [target, given] = [call.arguments[0], argument].map((each) => this.checker.getTypeAtLocation(each));
    const names = this.shapesOf(given).flatMap((shape) => shape.getProperties().map(({ name }) => name));
    const method = /^Object\.(assign|create|definePropert)/.exec(call.expression.getText())?.[1];
    if (method === 'assign') {
      const isUnknown = given.flags & OPAQUE || (names.some((name) => !target.getProperty(name)) && !given.aliasSymbol);
      if (isUnknown && this.isShownAs(target))
        throw new Error(`Give both sides a type with these members, so that they can be renamed: ${call.getText()}`);
      this.flow(given, target);
    } else if (method) {
      for (const name of given.isStringLiteral() ? [given.value] : names)
        for (const declaration of this.declarationsOf(target, name)) this.exposed.add(declaration);
    }
    return method === 'assign';
  }

  /** A generic function reads its arguments by the bounds of its type parameters. */
  private meetBounds(call: ts.CallExpression | ts.NewExpression): void {
    const { checker } = this;
    const signature = checker.getResolvedSignature(call);
    const declaration = signature?.declaration;
    if (!signature || !declaration || !this.isOurs(declaration)) return;
    const given = checker.getTypeArgumentsForResolvedSignature(signature);
    const owner = ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration;
    ts.getEffectiveTypeParameterDeclarations(owner).forEach(({ constraint }, index) => {
      if (constraint && given?.[index]) this.flow(given[index], checker.getTypeFromTypeNode(constraint));
    });
  }

  /** The variable of a `for…in` has whatever names its object's members have, and so has a parameter that is a `keyedType`. */
  private isOwnKey(key: ts.Expression): boolean {
    const declaration = this.checker.getSymbolAtLocation(
      ts.isAsExpression(key) ? key.expression : key,
    )?.valueDeclaration;
    return !!declaration && (ts.isForInStatement(declaration.parent.parent) || !!keyedType(declaration, this.checker));
  }

  private readByKey(holder: ts.Type, key: ts.Type): void {
    const bound = this.checker.getBaseConstraintOfType(key) ?? key;
    for (const name of bound.isUnion() ? bound.types : [bound])
      if (name.isStringLiteral())
        for (const declaration of this.declarationsOf(holder, name.value)) this.exposed.add(declaration);
  }

  isOpaque(type: ts.Type): boolean {
    if (type.isUnion()) return type.types.some((each) => this.isOpaque(each));
    if (type.flags & ts.TypeFlags.InstantiableNonPrimitive)
      return this.isOpaque(this.checker.getBaseConstraintOfType(type) ?? this.checker.getUnknownType());
    const isEmpty = type.flags & ts.TypeFlags.Object && !type.getProperties().length && !this.signaturesOf(type).length;
    return !!(
      type.flags & OPAQUE ||
      (isEmpty && !type.getStringIndexType() && !type.symbol?.declarations?.some(ts.isObjectLiteralExpression))
    );
  }

  private signaturesOf(type: ts.Type): readonly ts.Signature[] {
    return [...type.getCallSignatures(), ...type.getConstructSignatures()];
  }

  /** What a type of a library holds, such as the items of a list. Its own members are none of ours. */
  private contentsOf(type: ts.Type): readonly ts.Type[] | undefined {
    const isForeign =
      this.checker.isTupleType(type) ||
      type.symbol?.declarations?.every(
        (each) => (ts.isInterfaceDeclaration(each) && !this.isOurs(each)) || ts.isVariableDeclaration(each),
      );
    const isGeneric = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    return isForeign && isGeneric ? this.checker.getTypeArguments(type as ts.TypeReference) : undefined;
  }

  private flow(from: ts.Type, to: ts.Type, isChoice = false): void {
    const seen = this.related.get(from) ?? this.related.set(from, new Set()).get(from)!;
    if (from === to || seen.has(to)) return;
    if (!isChoice) seen.add(to);
    if (this.isOpaque(to)) this.lose(from);
    if (from.flags & OPAQUE & ~ts.TypeFlags.Never) this.lose(to);
    const targets = this.shapesOf(to);
    // Two values of a union may be compared.
    if (targets.length > 1) for (const target of targets) this.see(target, to);
    for (const source of this.shapesOf(from).filter((shape) => !targets.includes(shape))) {
      // Of a union, a value goes to the members that it fits. A cast may force it into any.
      const fitting =
        targets.length > 1 || isChoice
          ? targets.filter((target) => this.checker.isTypeAssignableTo(source, target))
          : targets;
      for (const target of fitting.length || isChoice ? fitting : targets) this.flowShape(source, target);
    }
  }

  private flowShape(source: ts.Type, target: ts.Type): void {
    const seen = this.relatedShapes.get(source) ?? this.relatedShapes.set(source, new Set()).get(source)!;
    if (source === target || seen.has(target)) return;
    seen.add(target);
    this.see(source, target);
    const typeOf = (symbol: ts.Symbol): ts.Type => this.checker.getTypeOfSymbol(symbol);
    const [held, wanted] = [source, target].map((type) => this.contentsOf(type));
    if (held && wanted) {
      // An empty list is a `never[]`, and a new map a `Map<any, any>`. Neither holds anything.
      if (
        wanted.some(({ flags }) => flags & ts.TypeFlags.Never) ||
        (held.length && held.every(({ flags }) => flags & ts.TypeFlags.Any))
      )
        return;
      const isAligned = held.length === wanted.length;
      held.forEach((each, index) =>
        (isAligned ? [wanted[index]] : wanted.slice(0, target.symbol ? 1 : undefined)).forEach((other) =>
          this.flow(each, other),
        ),
      );
      return;
    }
    for (const [one, other] of [
      [source, target],
      [target, source],
    ]) {
      const anyKey = other.getStringIndexType();
      for (const member of one.getProperties()) {
        const twin = other.getProperty(member.name);
        const declarations = [...(member.declarations ?? []), ...(twin?.declarations ?? [])];
        if (!declarations.some(this.isOurs)) continue;
        if (twin) this.join(declarations);
        if (twin ? !twin.declarations?.length : anyKey && !this.isSheltered(member))
          declarations.forEach((each) => (twin ? this.exposed : this.strayed).add(each));
        const inner = twin ? typeOf(twin) : !this.isSheltered(member) && anyKey;
        if (inner && (one === source || !twin)) this.flow(typeOf(member), inner);
      }
    }
    const [items, wantedItems] = [source, target].map((type) => type.getStringIndexType());
    if (items && wantedItems) this.flow(items, wantedItems);
    for (const given of this.signaturesOf(source))
      for (const expected of this.signaturesOf(target)) {
        if (!(expected.getReturnType().flags & ts.TypeFlags.Void))
          this.flow(given.getReturnType(), expected.getReturnType());
        given.parameters.forEach((_parameter, index) => {
          const [passed, taken] = [expected, given].map((signature) => signature.getTypeParameterAtPosition(index));
          this.flow(passed, taken);
        });
      }
  }

  /** Whether it is a class or an interface that says as which public types others get to see it. */
  private isShownAs(type: ts.Type): boolean {
    const declared =
      type.symbol &&
      type.symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) &&
      this.checker.getDeclaredTypeOfSymbol(type.symbol);
    return (
      !!declared &&
      (!!type.symbol.declarations?.some((node) => tagOf(node, 'shownAs')) ||
        !!declared.getBaseTypes()?.some((base) => this.isShownAs(base)))
    );
  }

  /** Whether nobody reads a member by its name, wherever its object goes. */
  private isSheltered({ declarations = [] }: ts.Symbol): boolean {
    return declarations.some((node) => {
      const owner = ts.isParameter(node) ? node.parent.parent : node.parent;
      const isOfClass = ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner);
      return (
        ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private ||
        (isOfClass && this.isShownAs(this.checker.getTypeAtLocation(owner)))
      );
    });
  }

  private lose(type: ts.Type): void {
    for (const shape of this.shapesOf(type).flatMap((each) => (each.isIntersection() ? each.types : [each]))) {
      if (this.lost.has(shape)) continue;
      this.lost.add(shape);
      const inside = [
        ...(this.contentsOf(shape) ?? []),
        ...(shape.getStringIndexType() ? [shape.getStringIndexType()!] : []),
      ];
      for (const member of shape.getProperties().filter(({ declarations }) => declarations?.some(this.isOurs))) {
        if (this.isSheltered(member)) continue;
        for (const declaration of member.declarations!) this.strayed.add(declaration);
        inside.push(this.checker.getTypeOfSymbol(member));
      }
      for (const inner of inside) this.lose(inner);
    }
  }
}

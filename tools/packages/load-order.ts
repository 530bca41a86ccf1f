import ts from 'typescript';
import { walk } from './member-flows.ts';

/** What a statement does when its module loads. */
interface Loading {
  readonly defines: readonly string[];
  readonly mentions: ReadonlySet<string>;
  /** The names that it mentions outside of its functions. */
  readonly reads: ReadonlySet<string>;
  /** Whether it may call something, a getter too. */
  readonly runs: boolean;
}

/** Whether a part of a class or an object is left until it is called, or until the class has an instance. */
const isDeferred = (node: ts.Node): boolean =>
  ts.isFunctionLike(node) ||
  (ts.isPropertyDeclaration(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static));

const MAY_CALL = [
  ts.isCallLikeExpression,
  ts.isPropertyAccessExpression,
  ts.isElementAccessExpression,
  ts.isSpreadElement,
  ts.isSpreadAssignment,
  ts.isTemplateSpan,
  ts.isComputedPropertyName,
];

function loadingOf(statement: ts.Statement): Loading {
  const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  const names = declarations.map((each) => (each as ts.NamedDeclaration).name);
  const [mentions, reads] = [new Set<string>(), new Set<string>()];
  let runs = false;
  const visit = (node: ts.Node, atLoad: boolean): void => {
    const { parent } = node;
    if (
      ts.isIdentifier(node) &&
      ((parent as ts.NamedDeclaration).name !== node || ts.isShorthandPropertyAssignment(parent))
    ) {
      mentions.add(node.text);
      if (atLoad) reads.add(node.text);
    }
    runs ||= atLoad && MAY_CALL.some((is) => is(node));
    node.forEachChild((child) => visit(child, atLoad && (!isDeferred(node) || ts.isComputedPropertyName(child))));
  };
  visit(statement, true);
  const defines: string[] = [];
  for (const name of names) if (name) walk(name, (node) => ts.isIdentifier(node) && defines.push(node.text));
  return { defines, mentions, reads, runs };
}

/** What a module's statements have to do with each other, by their indexes. */
export class LoadOrder {
  /** For each statement, the earlier ones that have to run before it. */
  readonly needs: readonly (readonly number[])[];
  private readonly loadings: readonly Loading[];
  private readonly definers: ReadonlyMap<string, number>;

  constructor(statements: readonly ts.Statement[]) {
    this.loadings = statements.map(loadingOf);
    this.definers = new Map(this.loadings.flatMap(({ defines }, index) => defines.map((name) => [name, index])));
    const hasEffect = (index: number): boolean => !this.loadings[index].defines.length;
    // One that calls something needs whatever that may reach. One that defines nothing keeps its place among those that run.
    this.needs = this.loadings.map(({ mentions, reads, runs }, index) => {
      const used = runs ? this.reachedFrom(mentions) : new Set([...reads].map((name) => this.definers.get(name)));
      const earlier = [...Array(index).keys()];
      return hasEffect(index) ? earlier : earlier.filter((other) => used.has(other) || (runs && hasEffect(other)));
    });
  }

  /** The statements that define these names, and all that those mention. */
  reachedFrom(names: Iterable<string>, without: readonly string[] = []): Set<number> {
    const [open, reached] = [new Set(names), new Set<number>()];
    for (const name of open) {
      const definer = this.definers.get(name);
      if (definer === undefined || without.includes(name)) continue;
      reached.add(definer);
      for (const other of this.loadings[definer].mentions) open.add(other);
    }
    return reached;
  }

  /** An order that can run: each statement is put off from its wanted place until all that it needs is there. */
  feasible(wanted: readonly number[]): number[] {
    const places: number[] = [];
    this.needs.forEach((needs, index) =>
      places.push(Math.max(wanted.indexOf(index), ...needs.map((other) => places[other]))),
    );
    return [...places.keys()].sort((a, b) => places[a] - places[b]);
  }
}

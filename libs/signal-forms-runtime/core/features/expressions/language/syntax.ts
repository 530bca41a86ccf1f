/** A node of the syntax tree. `start` is an index in the source. @shownAs nothing */
export type Node = { start: number; grouped?: boolean } & (
  | { type: 'Literal'; value: unknown }
  | { type: 'Name'; name: string }
  | { type: 'Template'; texts: string[]; expressions: Node[] }
  | { type: 'List'; elements: Node[] }
  | { type: 'Object'; entries: [key: Node, value: Node][] }
  | { type: 'Member'; object: Node; property: Node; computed: boolean }
  | { type: 'Call'; callee: Node; arguments: Node[] }
  | { type: 'Unary'; operator: string; argument: Node }
  | { type: 'Binary'; operator: string; left: Node; right: Node }
  | { type: 'Conditional'; test: Node; consequent: Node; alternate: Node }
  | { type: 'Parameters'; names: Node[] }
  | { type: 'Unsupported' }
);

export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

/** `a + b - c` as a flat list, so that a long sum is no deep tree. */
export function chainOf(node: Node): [first: Node, links: NodeOf<'Binary'>[]] {
  const links: NodeOf<'Binary'>[] = [];
  for (; node.type === 'Binary'; node = node.left) links.push(node);
  return [node, links.reverse()];
}

/** The key of `a.b`, `a['b']` or `a[0]`. */
export function staticKey({ computed, property }: NodeOf<'Member'>): string | undefined {
  if (property.type === 'Literal') return String(property.value ?? '');
  return !computed && property.type === 'Name' ? property.name : undefined;
}

/** The parameters and the body of an arrow function, which is read as the operator `=>`. */
export function arrowOf(node: Node | undefined): [parameters: Node[], body: Node] | undefined {
  if (node?.type !== 'Binary' || node.operator !== '=>' || node.grouped) return undefined;
  return [node.left.type === 'Parameters' ? node.left.names : [node.left], node.right];
}

/** A node of the syntax tree, as ESTree names them. `start` is an index in the source. */
export type Node = { start: number; grouped?: boolean } & (
  | { type: 'Literal'; value: unknown }
  | { type: 'Identifier'; name: string }
  | { type: 'TemplateLiteral'; quasis: { value: { raw: string } }[]; expressions: Node[] }
  | { type: 'ArrayExpression'; elements: Node[] }
  | { type: 'ObjectExpression'; entries: [key: Node, value: Node][] }
  | { type: 'MemberExpression'; object: Node; property: Node; computed: boolean }
  | { type: 'CallExpression'; callee: Node; arguments: Node[] }
  | { type: 'UnaryExpression'; operator: string; argument: Node }
  | { type: 'BinaryExpression'; operator: string; left: Node; right: Node }
  | { type: 'ConditionalExpression'; test: Node; consequent: Node; alternate: Node }
  | { type: 'Parameters'; names: Node[] }
  | { type: 'Unsupported' }
);

export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

/** `a + b - c` as a flat list, so that a long sum is no deep tree. */
export function chainOf(node: Node): [first: Node, links: NodeOf<'BinaryExpression'>[]] {
  const links: NodeOf<'BinaryExpression'>[] = [];
  for (; node.type === 'BinaryExpression'; node = node.left) links.push(node);
  return [node, links.reverse()];
}

/** The key of `a.b`, `a['b']` or `a[0]`. */
export function staticKey({ computed, property }: NodeOf<'MemberExpression'>): string | undefined {
  if (property.type === 'Literal') return String(property.value ?? '');
  return !computed && property.type === 'Identifier' ? property.name : undefined;
}

/** The parameters and the body of an arrow function, which is read as the operator `=>`. */
export function arrowOf(node: Node | undefined): [parameters: Node[], body: Node] | undefined {
  if (node?.type !== 'BinaryExpression' || node.operator !== '=>' || node.grouped) return undefined;
  return [node.left.type === 'Parameters' ? node.left.names : [node.left], node.right];
}

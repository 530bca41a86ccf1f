import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { findNodeAtLocation, getLocation, parseTree, type Node, type Segment } from 'jsonc-parser';

/** The keywords of JSON Schema that say what may be written. */
export interface Schema {
  readonly $ref?: string;
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly examples?: readonly unknown[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema | readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly allOf?: readonly Schema[];
  readonly then?: Schema;
  readonly else?: Schema;
  readonly if?: Schema;
}

/** Offers the keys and values that a JSON Schema allows at the cursor. */
export function completeFromSchema(root: Schema) {
  return (context: CompletionContext): CompletionResult | null => {
    const typed = context.matchBefore(/"?[\w$-]*/)!;
    const text = context.state.doc.toString();
    const { path, isAtPropertyKey, previousNode } = getLocation(text, context.pos);
    const closesString = previousNode && typed.text === '"' && previousNode.offset < typed.from;
    const isWithinText = previousNode?.type === 'string' && previousNode.offset < typed.from;
    if ((!typed.text && !context.explicit) || closesString || isWithinText) return null;

    const tree = parseTree(text);
    const place = isAtPropertyKey ? path.slice(0, -1) : path;
    const schemas = schemasAt(root, tree, place);
    const quoted = typed.text.startsWith('"');
    const end = context.pos + (quoted ? (/^[\w$-]*"/.exec(text.slice(context.pos))?.[0].length ?? 0) : 0);
    const options = isAtPropertyKey
      ? keyOptions(schemas, tree && findNodeAtLocation(tree, place), /^\s*:/.test(text.slice(end)))
      : valueOptions(schemas);
    return {
      from: typed.from + (quoted ? 1 : 0),
      options: [...new Map(options.map((option) => [option.label, option])).values()].map(({ insert, ...option }) => ({
        ...option,
        // The quotes that were typed, or closed by the editor, are replaced too.
        apply: (view) =>
          view.dispatch({
            changes: { from: typed.from, to: end, insert },
            selection: { anchor: typed.from + insert.length },
          }),
      })),
    };
  };
}

type Offer = Completion & { readonly insert: string };

function keyOptions(schemas: readonly Schema[], object: Node | undefined, hasColon: boolean): Offer[] {
  const present = new Set(object?.children?.map(({ children }) => children?.[1] && children[0].value));
  return schemas
    .flatMap(({ properties }) => Object.entries(properties ?? {}))
    .filter(([key]) => !present.has(key))
    .map(([key, { description }]) => ({ label: key, info: description, insert: `"${key}"${hasColon ? '' : ': '}` }));
}

function valueOptions(schemas: readonly Schema[]): Offer[] {
  return schemas
    .flatMap((schema) => [
      ...listedValues(schema),
      ...(schema.examples ?? []),
      ...(schema.type === 'boolean' ? [true, false] : []),
    ])
    .map((value) => ({
      label: typeof value === 'string' ? value : JSON.stringify(value),
      insert: JSON.stringify(value),
    }));
}

const listedValues = (schema: Schema | undefined) =>
  schema && 'const' in schema ? [schema.const] : (schema?.enum ?? []);

/** Every schema that may describe the value at a path. Of objects that differ by `type`, only the one that was written. */
function schemasAt(root: Schema, tree: Node | undefined, path: readonly Segment[]): Schema[] {
  let schemas = alternatives(root, root);
  path.forEach((segment, depth) => {
    const children = schemas.flatMap(({ items, properties, additionalProperties }) =>
      typeof segment === 'number' ? (items ?? []) : (properties?.[segment] ?? additionalProperties ?? []),
    );
    const type: unknown =
      path[depth + 1] === 'type'
        ? undefined
        : tree && findNodeAtLocation(tree, [...path.slice(0, depth + 1), 'type'])?.value;
    schemas = [
      ...new Set(children.flatMap((child) => (typeof child === 'object' ? alternatives(root, child, type) : []))),
    ];
  });
  return schemas;
}

function alternatives(root: Schema, schema: Schema, type?: unknown, seen = new Set<Schema>()): Schema[] {
  if (seen.has(schema) || !allowsType(schema, type)) return [];
  seen.add(schema);
  const target = schema.$ref
    ?.split('/')
    .slice(1)
    .reduce((part, key) => (part as Record<string, Schema>)[key], root);
  const branches = [
    target,
    allowsType(schema.if, type) ? schema.then : undefined,
    schema.else,
    schema.anyOf,
    schema.oneOf,
    schema.allOf,
  ];
  return [schema, ...branches.flat().flatMap((branch) => (branch ? alternatives(root, branch, type, seen) : []))];
}

function allowsType(schema: Schema | undefined, type: unknown): boolean {
  const allowed = listedValues(schema?.properties?.['type']);
  return type === undefined || !allowed.length || allowed.includes(type);
}

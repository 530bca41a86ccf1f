import { callbackIndex } from './methods';
import { arrowOf, chainOf, staticKey, type Node, type NodeOf } from './syntax';

/** A value that may be what lies at `path`, inside `lists` levels of lists that the expression made. */
interface Origin {
  readonly path: readonly string[];
  readonly lists: number;
}

type Parameters = ReadonlyMap<string, readonly Origin[]>;

/** Any item, as a method meets it. Unlike a computed key it is dropped from the end of a path, which may name a text. */
const ITEM = '\0';

/** Each `?:` in a chain of `map`s can double the origins. Past this many, they count as read in whole. */
const MAX_ORIGINS = 16;

const wrapped = (origins: readonly Origin[]) => origins.map(({ path, lists }) => ({ path, lists: lists + 1 }));

/** The paths that a checked syntax tree may read, followed through list methods and their arrow functions. */
export function findReads(root: Node): string[][] {
  /** Each path that was reached, and whether all below it may be read. */
  const reached = new Map<string, { path: readonly string[]; whole: boolean; passed: boolean }>();

  function visit(path: readonly string[]) {
    const id = JSON.stringify(path);
    const entry = reached.get(id) ?? { path, whole: false, passed: false };
    reached.set(id, entry);
    return entry;
  }

  function use(origins: readonly Origin[]): Origin[] {
    for (const { path } of origins) visit(path).whole = true;
    return [];
  }

  function step(origins: readonly Origin[], key: string): Origin[] {
    return origins.flatMap(({ path, lists }) => {
      if (lists) return key === 'length' ? [] : { path, lists: lists - 1 };
      // No value is nested this deep, and longer paths would only cost time.
      if (path.length > 130) return use([{ path, lists }]);
      visit(path).passed = true;
      return { path: visit([...path, key]).path, lists };
    });
  }

  function traceMethod(callee: NodeOf<'Member'>, args: Node[], names: Parameters): Origin[] {
    const name = staticKey(callee) ?? '';
    const receiver = trace(callee.object, names);
    const at = callbackIndex(name);
    const arrow = arrowOf(args[at]);
    // In a list method, a bare name in the callback's place is a function.
    args.forEach((arg, i) => (i === at && (arrow || !at) ? 0 : use(trace(arg, names))));
    if (!arrow && !/^(?:at|slice|reverse|toReversed)$/.test(name)) return use(receiver);

    const items = at === 1 ? use(receiver) : step(receiver, ITEM);
    if (!arrow) return name === 'at' ? items : wrapped(items);
    const reduces = name.startsWith('reduce');
    const sorts = /sort/i.test(name);
    const first = reduces && args[1] ? [] : items;
    const given = reduces ? [first, items, [], wrapped(items)] : sorts ? [items, items] : [items, [], wrapped(items)];
    const inner = new Map(names);
    arrow[0].forEach((parameter, i) => inner.set((parameter as NodeOf<'Name'>).name, given[i] ?? []));
    const result = trace(arrow[1], inner);
    if (name === 'map') return wrapped(result);
    // What `flatMap` is handed may be a list or an item.
    if (name === 'flatMap') return wrapped(result.flatMap((origin) => step([origin], ITEM)));
    if (reduces || sorts || at === 1) use(result);
    if (reduces) return first;
    return sorts || name === 'filter' ? wrapped(items) : /^find(?:Last)?$/.test(name) ? items : [];
  }

  function originsOf(node: Node, names: Parameters): readonly Origin[] {
    const all = (nodes: readonly Node[]) => nodes.flatMap((inner) => trace(inner, names));
    switch (node.type) {
      case 'Name':
        return names.get(node.name) ?? (node.name === 'Math' ? [] : [{ path: visit([node.name]).path, lists: 0 }]);
      case 'Member': {
        const object = trace(node.object, names);
        if (node.computed) use(trace(node.property, names));
        return step(object, staticKey(node) ?? '*');
      }
      case 'Call':
        return node.callee.type === 'Member'
          ? traceMethod(node.callee, node.arguments, names)
          : use(all(node.arguments));
      case 'Binary': {
        const [first, links] = chainOf(node);
        return links.reduce(
          (left, { operator, right }) => {
            // The left of `&&` is the result only when it holds nothing.
            if (operator === '&&') return trace(right, names);
            const both = [...left, ...trace(right, names)];
            return (operator === '||' || operator === '??') && both.length <= MAX_ORIGINS ? both : use(both);
          },
          trace(first, names),
        );
      }
      case 'Conditional':
        trace(node.test, names);
        return all([node.consequent, node.alternate]);
      case 'Unary': {
        const argument = trace(node.argument, names);
        return node.operator === '!' ? [] : use(argument);
      }
      case 'List':
        return wrapped(all(node.elements));
      case 'Object':
        return use(all(node.entries.flat()));
      case 'Template':
        return use(all(node.expressions));
      default:
        return [];
    }
  }

  function trace(node: Node, names: Parameters): readonly Origin[] {
    const origins = originsOf(node, names);
    return origins.length > MAX_ORIGINS ? use(origins) : origins;
  }

  use(trace(root, new Map()));
  const reads = new Map<string, string[]>();
  for (const { path, whole, passed } of reached.values()) {
    if (passed && !whole) continue;
    const keys = [...path];
    while (keys.at(-1) === ITEM) keys.pop();
    const read = keys.map((key) => (key === ITEM ? '*' : key));
    reads.set(JSON.stringify(read), read);
  }
  return [...reads.values()];
}

/**
 * The strongly connected components of a graph, each after all that it has edges to (Tarjan's algorithm).
 * It keeps its own stack, because a chain may be longer than the call stack is deep.
 */
export function stronglyConnected<V>(vertices: Iterable<V>, edgesOf: (vertex: V) => readonly V[]): V[][] {
  const components: V[][] = [];
  const order = new Map<V, number>();
  const open: V[] = [];
  const frames: { vertex: V; edges: readonly V[]; next: number; low: number; index: number; height: number }[] = [];
  const enter = (vertex: V): void => {
    const index = order.size;
    order.set(vertex, index);
    frames.push({ vertex, edges: edgesOf(vertex), next: 0, low: index, index, height: open.push(vertex) - 1 });
  };

  for (const start of vertices) {
    if (!order.has(start)) enter(start);
    for (let frame; (frame = frames.at(-1));) {
      if (frame.next < frame.edges.length) {
        const target = frame.edges[frame.next++];
        const seen = order.get(target);
        if (seen === undefined) enter(target);
        else frame.low = Math.min(frame.low, seen);
        continue;
      }
      frames.pop();
      const caller = frames.at(-1);
      if (caller) caller.low = Math.min(caller.low, frame.low);
      if (frame.low !== frame.index) continue;
      const component = open.splice(frame.height);
      for (const vertex of component) order.set(vertex, Infinity);
      components.push(component);
    }
  }
  return components;
}

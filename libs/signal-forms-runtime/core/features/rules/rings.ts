import { LIMITS } from '../../data/limits';
import { stronglyConnected } from '../../data/strongly-connected';
import { NONE } from '../../data/values';
import { wording } from '../../data/wording';
import type { Compilation } from '../../kernel/compile/compilation';
import { ownTemplates, type FieldPlan, type FieldRead, type Rule } from '../../kernel/compile/plan';
import { pathOfPlan } from './names';

declare module '../../kernel/compile/plan' {
  interface Rule {
    /** The rules that run as a part of it, such as its guards and those of its request. */
    parts?: readonly Rule[];
    /** It picks one of several sets of fields, and so cannot be made to hide only what is empty. */
    picksCase?: boolean;
  }
  interface FieldPlan {
    /** The field that this one derives from, and that derives from this one. */
    pair?: FieldPlan;
  }
}

/** A field's value, whether it is hidden, or one of its `hidden` rules. */
interface Vertex {
  readonly field: FieldPlan;
  readonly rule?: Rule;
  edges: { readonly to: Vertex; readonly loose: boolean }[];
  derivations: number;
  rank: number;
}

/** All that a rule is known to read, through its parts too. */
export function readsOf(rule: Rule | undefined): readonly FieldRead[] {
  return !rule ? NONE : rule.parts ? [...rule.reads, ...rule.parts.flatMap(readsOf)] : rule.reads;
}

export function addParts(rule: Rule, parts: readonly Rule[]): void {
  rule.parts = [...(rule.parts ?? NONE), ...parts];
}

/**
 * Finds what depends on itself. A `hidden` rule in a ring is marked, two fields that derive from each other become a
 * pair, and any longer ring is an error. Then it ranks the fields, and returns a rank above them all.
 */
export function findRings(compilation: Compilation): number {
  const values = new Map<FieldPlan, Vertex>();
  const hiddens = new Map<FieldPlan, Vertex>();
  const vertex = (field: FieldPlan, rule?: Rule): Vertex => ({ field, rule, edges: [], derivations: 0, rank: 0 });
  const keptValues = compilation.options.hiddenValues === 'kept';

  const linkReads = (from: Vertex, reads: readonly FieldRead[]): void => {
    for (const { field, loose, shallow } of reads) {
      // A field's rules read its own draft.
      if (field === from.field && field.role === 'value') continue;
      if (!shallow) from.edges.push({ to: valueOf(field), loose });
      if (field.mayHide && !keptValues && field.settings.excludeValueIfHidden)
        from.edges.push({ to: hiddenOf(field), loose });
    }
  };
  // Vertices get their edges when they are visited, so that making one never recurses.
  const unlinked: Vertex[] = [];
  const cached =
    (vertices: Map<FieldPlan, Vertex>) =>
    (field: FieldPlan): Vertex => {
      if (!vertices.has(field)) unlinked.push(vertices.set(field, vertex(field)).get(field) as Vertex);
      return vertices.get(field) as Vertex;
    };
  const valueOf = cached(values);
  const hiddenOf = cached(hiddens);

  for (const field of compilation.fields) {
    if (field.derivedBy.length) valueOf(field);
    if (field.hidden.length) hiddenOf(field);
  }
  const all: Vertex[] = [];
  for (const from of unlinked) {
    const { field } = from;
    all.push(from);
    if (values.get(field) === from) {
      linkReads(from, field.derivedBy.flatMap(readsOf));
      const inside = ownTemplates(field) ?? [...(field.members?.values() ?? NONE)].flat();
      linkReads(
        from,
        inside.map((child) => ({ field: child, loose: false, shallow: false })),
      );
      continue;
    }
    if (field.parent?.mayHide) from.edges.push({ to: hiddenOf(field.parent), loose: false });
    for (const rule of field.hidden) {
      const to = vertex(field, rule);
      linkReads(to, readsOf(rule));
      from.edges.push({ to, loose: false });
      all.push(to);
    }
  }

  const findComponents = (): Vertex[][] => stronglyConnected(all, ({ edges }) => edges.map(({ to }) => to));
  let components = findComponents();
  const cut = (drop: (from: Vertex, edge: Vertex['edges'][number]) => boolean): void => {
    const rings = components.filter(({ length }) => length > 1);
    for (const ring of rings) {
      const members = new Set(ring);
      for (const from of ring) from.edges = from.edges.filter((edge) => !members.has(edge.to) || !drop(from, edge));
    }
    if (rings.length) components = findComponents();
  };
  cut((_from, { to }) => !!to.rule && !to.rule.picksCase && (to.rule.ring = true));
  // What a loose read really touches shows only when the rule runs, and a true ring is reported then.
  cut((_from, { loose }) => loose);

  let lastRank = 0;
  for (const ring of components) {
    if (ring.length > 1) judgeRing(compilation, ring);
    for (const from of ring) {
      for (const { to } of from.edges) {
        if (ring.length > 1 && ring.includes(to)) continue;
        from.rank = Math.max(from.rank, to.rank);
        from.derivations = Math.max(from.derivations, to.derivations);
      }
      const derived = values.get(from.field) === from && from.field.derivedBy.length > 0;
      if (derived) from.derivations++;
      if (derived || from.rule) from.rank++;
      from.field.rank = Math.max(from.field.rank, from.rank);
      lastRank = Math.max(lastRank, from.rank);
      const limit =
        derived && from.derivations === LIMITS.derivationChain + 1
          ? LIMITS.derivationChain
          : (derived || from.rule) && from.rank === LIMITS.conditionChain + 1
            ? LIMITS.conditionChain
            : 0;
      if (limit)
        compilation.report(
          'limit',
          from.field.place,
          wording`"${from.field.key}" is past the limit of ${limit} links in a chain of ${limit === LIMITS.derivationChain ? 'derivations' : 'conditions'}.`,
        );
      if (ring.length > 2) break;
    }
  }
  return lastRank + 1;
}

function ringText(ring: readonly Vertex[]): string {
  const names = [...new Set(ring.filter(({ field }) => field.key).map(({ field }) => pathOfPlan(field)))];
  const shown = names.length > 20 ? [...names.slice(0, 20), '…'] : names;
  return [...shown, names[0]].join(' → ');
}

function judgeRing(compilation: Compilation, ring: readonly Vertex[]): void {
  const [a, b] = ring.map(({ field }) => field);
  if (ring.length === 2 && a.derivedBy.length && b.derivedBy.length) {
    [a.pair, b.pair] = [b, a];
    return;
  }
  const place = ring.find(({ field }) => field.derivedBy.length)?.field.derivedBy[0].place ?? a.place;
  const message = wording`these fields depend on each other in a ring: ${ringText(ring)}. Only two fields may derive from each other.`;
  compilation.report('ring', place, message);
}

import { LIMITS } from '../data/limits';
import { NONE } from '../data/values';
import type { Compilation } from './compilation';
import { stronglyConnected } from './components';
import { homeOf, isInside, pathOfPlan, viewOf } from './names';
import type { FieldPlan, FieldRead, Formula, Rule, SourcePlan, State } from './plan';
import { rulesOfRequest } from './sources';

/** A field's value, whether it is hidden, or one of its `hidden` rules. */
interface Vertex {
  readonly field: FieldPlan;
  readonly rule?: Rule;
  edges: { readonly to: Vertex; readonly loose: boolean }[];
  derivations: number;
  rank: number;
}

/** All that a rule is known to read, through its requests and its guards too. */
export function readsOf(rule: Rule | undefined, source?: SourcePlan): readonly FieldRead[] {
  const within = (formula: Formula): readonly FieldRead[] => {
    if (formula.op === 'async') return readsOf(formula.source.rule, formula.source);
    if (formula.op === 'rule') return readsOf(formula.rule);
    return 'parts' in formula ? formula.parts.flatMap(within) : 'part' in formula ? within(formula.part) : [];
  };
  if (!rule) return [];
  return [...rule.reads, ...within(rule.formula), ...rulesOfRequest(source?.request).flatMap((part) => part.reads)];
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
    if (field.derivations.length) valueOf(field);
    if (field.hidden.length) hiddenOf(field);
  }
  const all: Vertex[] = [];
  for (const from of unlinked) {
    const { field } = from;
    all.push(from);
    if (values.get(field) === from) {
      for (const { rule, source, condition } of field.derivations)
        linkReads(from, [...readsOf(rule, source), ...readsOf(condition)]);
      const inside = field.array?.templates ?? [...(field.members?.values() ?? NONE)].flat();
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
  cut((_from, { to }) => !!to.rule && !to.field.otherCase && (to.rule.ring = true));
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
      const derived = values.get(from.field) === from && from.field.derivations.length > 0;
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
          `"${from.field.key}" is past the limit of ${limit} links in a chain of ${limit === LIMITS.derivationChain ? 'derivations' : 'conditions'}.`,
        );
      if (ring.length > 2) break;
    }
  }
  return lastRank + 1;
}

function judgeRing(compilation: Compilation, ring: readonly Vertex[]): void {
  const [a, b] = ring.map(({ field }) => field);
  if (ring.length === 2 && a.derivations.length && b.derivations.length) {
    [a.pair, b.pair] = [b, a];
    return;
  }
  const names = [...new Set(ring.filter(({ field }) => field.key).map(({ field }) => pathOfPlan(field)))];
  const shown = names.length > 20 ? [...names.slice(0, 20), '…'] : names;
  const place = ring.find(({ field }) => field.derivations.length)?.field.derivations[0].rule.place ?? a.place;
  const message = `these fields depend on each other in a ring: ${[...shown, names[0]].join(' → ')}. Only two fields may derive from each other.`;
  compilation.report('ring', place, message);
}

/** Two fields cannot each wait for the other's verdict. */
export function findVerdictRings(compilation: Compilation): void {
  const waiting = (field: FieldPlan): Rule[] =>
    field.validators.flatMap(({ name, rule }) => (name === 'requiresValidField' ? rule : []));
  const awaited = (field: FieldPlan): FieldPlan[] =>
    waiting(field).flatMap(({ reads }) => reads.map((read) => read.field));
  const fields = compilation.fields.filter(({ validators }) =>
    validators.some(({ name }) => name === 'requiresValidField'),
  );
  for (const ring of stronglyConnected(fields, awaited)) {
    if (ring.length === 1 && !awaited(ring[0]).includes(ring[0])) continue;
    const names = [...ring, ring[0]].map(pathOfPlan).join(' → ');
    compilation.report(
      'ring',
      waiting(ring[0])[0].place,
      `these fields each need the next to be valid: ${names}. Use requiresField for one of them.`,
    );
  }
}

/** Finds rules that wait for each other through `formFieldState`, such as two fields each disabled while the other is invalid. */
export function findStateRings(compilation: Compilation): void {
  const starts = compilation.rules.filter(({ paths }) => paths.some(([name]) => name === 'formFieldState'));
  const inherited = (field: FieldPlan | undefined, state: State): readonly Rule[] =>
    field ? [...field[state], ...inherited(field.parent, state)] : NONE;
  const behind = (field: FieldPlan, flag: string): readonly Rule[] => {
    if (flag === 'hidden' || flag === 'disabled' || flag === 'readonly') return inherited(field, flag);
    if (!/^(valid|invalid|pending)$/.test(flag)) return NONE;
    const { settings, validators, derivations } = field;
    return [
      ...(settings.validateWhenHidden ? NONE : inherited(field, 'hidden')),
      ...(settings.validateWhenDisabled ? NONE : inherited(field, 'disabled')),
      ...(compilation.options.validateWhenReadonly === false ? inherited(field, 'readonly') : NONE),
      ...validators.flatMap(({ rule, when }) => [rule, ...when]),
      ...derivations.flatMap(({ rule, condition }) => (condition ? [rule, condition] : [rule])),
      ...(field.array?.templates ?? field.children).flatMap((child) => (child.button ? NONE : behind(child, flag))),
    ];
  };
  const reading = new Set(starts);
  const awaited = ({ paths, owner, inside, view }: Rule): Rule[] =>
    paths.flatMap(([name, key, flag]) => {
      const fields =
        name === 'formFieldState' ? viewOf(name, homeOf(owner, inside), view, key)?.members?.get(key) : NONE;
      // A rule that reads the state of its own field, or of one around it, is dealt with when it runs.
      const others = (fields ?? NONE).filter((field) => !isInside(owner, field));
      return others.flatMap((field) => behind(field, flag).filter((rule) => reading.has(rule)));
    });
  for (const ring of stronglyConnected(starts, awaited)) {
    if (ring.length < 2) continue;
    const names = [...ring, ring[0]].map(({ owner }) => pathOfPlan(owner)).join(' → ');
    compilation.report('ring', ring[0].place, `these fields each depend on the state of the next: ${names}.`);
  }
}

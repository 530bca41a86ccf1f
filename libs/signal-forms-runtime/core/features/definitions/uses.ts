import { entryOf } from '../../data/entry-of';
import { stronglyConnected } from '../../data/strongly-connected';
import { isList, isRecord, joinPath, NONE } from '../../data/values';
import { wording } from '../../data/wording';
import { type Compilation, nameOf } from '../../kernel/compile/compilation';
import { definitionOf } from '../../kernel/compile/fields';

/** How a config's definitions use one another. */
interface Uses {
  /** Those that contain themselves with no array in between. */
  readonly endless: ReadonlySet<string>;
  /** The places of those that contain themselves through an array. */
  readonly recurring: readonly string[];
}

interface Edge {
  readonly name: string;
  readonly place: string;
  readonly inRow: boolean;
}

function edgesIn(compilation: Compilation, part: unknown, place: string, inRow: boolean, edges: Edge[]): Edge[] {
  const visit = (inner: unknown, at: string, isRow = inRow): unknown =>
    inner && compilation.nested(() => edgesIn(compilation, inner, at, isRow, edges));
  if (isList(part))
    part.forEach((item, index) =>
      isList(item) ? visit(item, `${place}[${index}]`) : edgesIn(compilation, item, `${place}[${index}]`, inRow, edges),
    );
  else if (isRecord(part)) {
    const { use, type, fields, template, cases } = part;
    if (typeof use === 'string') edges.push({ name: use, place: `${place}.use`, inRow });
    visit(fields, `${place}.fields`, inRow || definitionOf(compilation, nameOf(type)).role === 'array');
    visit(template, `${place}.template`, true);
    for (const [name, inCase] of Object.entries(isRecord(cases) ? cases : {})) visit(inCase, `${place}.cases.${name}`);
  }
  return edges;
}

function findUses(compilation: Compilation): Uses {
  const definitions = compilation.record(compilation.config.definitions, 'definitions');
  const edges = new Map<string, Edge[]>();
  const placeOf = (name: string): string => joinPath('definitions', name);
  for (const [name, fields] of Object.entries(definitions)) {
    if (isList(fields)) compilation.places.set(fields, placeOf(name));
    edges.set(name, edgesIn(compilation, fields, placeOf(name), false, []));
  }
  const ringsBy = (follows: (edge: Edge) => boolean): string[][] => {
    const next = (name: string): string[] =>
      (edges.get(name) ?? NONE).filter((edge) => edges.has(edge.name) && follows(edge)).map((edge) => edge.name);
    return stronglyConnected([...edges.keys()], next).filter(
      (ring) => ring.length > 1 || next(ring[0]).includes(ring[0]),
    );
  };
  const endless = ringsBy(({ inRow }) => !inRow);
  for (const ring of endless) {
    const { place } = edges.get(ring[0])?.find(({ name, inRow }) => !inRow && ring.includes(name)) as Edge;
    compilation.report(
      'ring',
      place,
      wording`"${ring[0]}" contains itself${through(ring)} with no array in between, and so would never end.`,
    );
  }
  return {
    endless: new Set(endless.flat()),
    recurring: ringsBy(() => true)
      .flat()
      .map(placeOf),
  };
}

const found = /* @__PURE__ */ new WeakMap<Compilation, Uses>();

/** The first call reports the definitions that would never end. */
export function usesOf(compilation: Compilation): Uses {
  return entryOf(found, compilation, () => findUses(compilation));
}

const through = (ring: readonly string[]): string =>
  ring.length > 1 ? `, through "${ring.slice(1, 20).join('", "')}",` : '';

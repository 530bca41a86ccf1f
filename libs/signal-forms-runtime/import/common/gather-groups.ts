import type { FieldConfig } from 'signal-forms-runtime/core';
import type { Report } from './report';
import { compact } from './source-json';

/** A field where a source draws it, which need not be beside the other fields of its object. */
export interface PlacedField {
  readonly field: FieldConfig;
  /** The keys of the objects that its value lies in. A field with no value has none, and may stand in any group. */
  readonly within?: readonly string[];
  readonly place: string;
}

export interface PlacedLayout {
  /** Without its `fields`. Its conditions are expressions that mean the same in any group. */
  readonly layout: FieldConfig;
  readonly children: readonly Placed[];
}

export type Placed = PlacedField | PlacedLayout;

/** Makes the field of the object at a path. */
export type GroupOf = (path: readonly string[], fields: FieldConfig[]) => FieldConfig;

/** Neighbours whose values all lie in one object. */
interface Run {
  readonly key: string;
  readonly items: Placed[];
  /** The layouts around it, outermost first. */
  readonly around: readonly Branch[];
}

/** A layout that holds the fields of several objects. */
interface Branch {
  readonly source: PlacedLayout;
  readonly parts: (Branch | Run | Placed)[];
}

const MIXED = Symbol();
const CONDITIONS = ['hidden', 'disabled', 'readonly'] as const;

const isConditional = ({ source }: Branch) => CONDITIONS.some((state) => source.layout[state]);
const isPanel = ({ type }: FieldConfig) => type === 'tab' || type === 'page';

export function fieldsIn(items: readonly Placed[]): PlacedField[] {
  return items.flatMap((item) => ('layout' in item ? fieldsIn(item.children) : item));
}

/** The key of the one object that all values here lie in, or `undefined` if there is no value. */
function homeOf(item: Placed, depth: number): string | typeof MIXED | undefined {
  const homes = new Set(fieldsIn([item]).flatMap(({ within }) => (within ? [within[depth] ?? MIXED] : [])));
  return homes.size > 1 ? MIXED : [...homes][0];
}

/** Whether these can be the pages of a wizard. A page cannot stand in a group, so one object cannot fill them all. */
export function canBePages(steps: readonly Placed[]): boolean {
  return steps.length < 2 || typeof homeOf({ layout: { type: 'tabs' }, children: steps }, 0) !== 'string';
}

/**
 * Turns placed fields into a config's, in which each object is one group. Layouts that hold only one object's fields go
 * inside its group. Fields that lie further apart are moved together, with the conditions that they were under.
 */
export function gatherGroups(
  items: readonly Placed[],
  groupOf: GroupOf,
  report: Report,
  path: readonly string[] = [],
): FieldConfig[] {
  const runs = new Map<string, Run[]>();

  const split = (source: PlacedLayout, outer: readonly Branch[]): Branch => {
    const branch: Branch = { source, parts: [] };
    const around = [...outer, branch];
    let run: Run | undefined;
    let between: Placed[] = [];
    for (const child of source.children) {
      const home = 'layout' in child && isPanel(child.layout) ? MIXED : homeOf(child, path.length);
      if (home === undefined) {
        between.push(child);
        continue;
      }
      if (run?.key === home) run.items.push(...between, child);
      else {
        branch.parts.push(...between);
        run = home === MIXED ? undefined : { key: home, items: [child], around };
        if (run && !runs.get(run.key)?.push(run)) runs.set(run.key, [run]);
        branch.parts.push(run ?? ('layout' in child ? split(child, around) : child));
      }
      between = [];
    }
    branch.parts.push(...between);
    return branch;
  };
  const root = split({ layout: { type: 'container' }, children: items }, []);

  const groups = new Map<Run | Branch, FieldConfig[]>();
  for (const [key, all] of runs) {
    const shared = all.reduce((most, { around }) => sharedLength(around, all[0].around, most), Infinity);
    const conditionsOf = ({ around }: Run) => around.slice(shared).filter(isConditional);
    const size = (run: Run) => fieldsIn(run.items).length;
    // Under a condition of its own, a run would pass that on to those that join it.
    const hosts = all.filter((run) => !conditionsOf(run).length && fieldsIn(run.items).some(isDrawn));
    const host = all.length === 1 ? all[0] : hosts.sort((a, b) => size(b) - size(a)).at(0);

    const inner = [...path, key];
    const moved = all.flatMap((run) => conditionsOf(run).reduceRight(underConditionOf, lineOf(run)));
    const group = groupOf(inner, gatherGroups(moved, groupOf, report, inner));
    const drawn = all.filter((run) => fieldsIn(run.items).some(isDrawn));
    if (host) groups.set(host, [compact({ ...group, col: widthOf(host) })]);
    else if (!drawn.length) groups.set(all[0], [group]);
    else {
      const before = conditionsOf(drawn[0])[0];
      const { layout } = before.source;
      const field = isPanel(layout) ? { type: layout.type, label: layout.label, fields: [group] } : group;
      groups.set(before, [...(groups.get(before) ?? []), field]);
    }
    for (const run of drawn.length > 1 ? drawn : []) {
      if (run === host) continue;
      const message = `The fields of "${inner.join('.')}" are one group, which stands in one place. This one is moved to the others.`;
      for (const { place, within } of fieldsIn(run.items)) if (within) report.warn('approximated', place, message);
    }
  }

  const build = (part: Branch | Run | Placed): FieldConfig[] => {
    if ('field' in part) return [part.field];
    if ('layout' in part) return [{ ...part.layout, fields: part.children.flatMap(build) }];
    if ('items' in part) return groups.get(part) ?? [];
    const fields = part.parts.flatMap(build);
    const wasEmptied = !fields.length && part.parts.length > 0;
    return [...(wasEmptied ? [] : [{ ...part.source.layout, fields }]), ...(groups.get(part) ?? [])];
  };
  return root.parts.flatMap(build);
}

const isDrawn = ({ field, within }: PlacedField) => !!within && field.hidden !== true && field.type !== 'hidden';

function sharedLength(a: readonly Branch[], b: readonly Branch[], most: number): number {
  let length = 0;
  while (length < most && length < a.length && a[length] === b[length]) length++;
  return length;
}

function underConditionOf(children: Placed[], { source: { layout } }: Branch): Placed[] {
  const { hidden, disabled, readonly, excludeValueIfHidden } = layout;
  return [{ layout: compact({ type: 'container', hidden, disabled, readonly, excludeValueIfHidden }), children }];
}

const configOf = (item: Placed) => ('layout' in item ? item.layout : item.field);
const rowAround = ({ around }: Run) => around.at(-1)?.source.layout.type === 'row';

/** A run's items inside a group, which takes their width over. Those that shared a line still do. */
function lineOf(run: Run): Placed[] {
  if (!rowAround(run)) return run.items;
  const width = widthOf(run);
  const children = run.items.map((item) => {
    const { col: outer } = configOf(item);
    const isShare = run.items.length > 1 && typeof outer === 'number' && typeof width === 'number';
    const config = compact({ ...configOf(item), col: isShare ? Math.floor((12 * outer) / width) : undefined });
    return 'layout' in item ? { ...item, layout: config } : { ...item, field: config };
  });
  return children.length > 1 ? [{ layout: { type: 'row' }, children }] : children;
}

function widthOf(run: Run): FieldConfig['col'] {
  if (!rowAround(run)) return undefined;
  const widths = run.items.map((item) => configOf(item).col);
  if (widths.length === 1) return widths[0];
  const share = 12 / run.around[run.around.length - 1].source.children.length;
  const total = widths.reduce<number>((sum, col) => sum + (typeof col === 'number' ? col : share), 0);
  return Math.min(12, Math.max(1, Math.floor(total)));
}

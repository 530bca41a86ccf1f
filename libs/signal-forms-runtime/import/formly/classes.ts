import type { FieldConfig } from 'signal-forms-runtime/core';
import { compact } from '../common/source-json';
import type { SourceField } from './source-fields';

const COLUMN = /^col(?:-(xs|sm|md|lg|xl))?-([1-9]|1[0-2])$/;
const SHARE = /^flex-([1-9]\d?)$/;
const SHARES_A_LINE = /^col(-(xs|sm|md|lg|xl))?$/;
const GRID = /^(row|form-row)$/;
const FLEX = /^(display-flex|d-flex|flex|flex-row)$/;

const classesOf = (field: SourceField | undefined, key: string) => field?.settings.text(key)?.match(/\S+/g) ?? [];
const shareOf = (field: SourceField) =>
  Number(
    classesOf(field, 'className')
      .map((name) => SHARE.exec(name)?.[1])
      .find(Boolean) ?? 0,
  );

/** Whether a group's classes put its fields side by side, as those of Bootstrap and of formly's guides do. */
export function isLine(group: SourceField | undefined): boolean {
  const classes = classesOf(group, 'fieldGroupClassName');
  return classes.some((name) => GRID.test(name) || FLEX.test(name)) && !classes.some((name) => /^flex-col/.test(name));
}

const totals = new WeakMap<SourceField, number>();

function totalShares(group: SourceField): number {
  if (!totals.has(group))
    totals.set(
      group,
      group.children.reduce((sum, child) => sum + (shareOf(child) || 1), 0),
    );
  return totals.get(group) ?? 1;
}

/** A field's width, from the classes that give one, and the classes that are left. */
export function widthOf(field: SourceField): Pick<FieldConfig, 'col' | 'className'> {
  const { parent } = field;
  const classes = classesOf(field, 'className');
  const sizes = classes
    .map((name) => COLUMN.exec(name))
    .flatMap((match) => (match ? [[match[1] ?? 'xs', +match[2]] as const] : []));
  const inGrid = classesOf(parent, 'fieldGroupClassName').some((name) => GRID.test(name));

  let col: FieldConfig['col'];
  if (sizes.length)
    col = sizes.length === 1 && sizes[0][0] === 'xs' ? sizes[0][1] : { xs: 12, ...Object.fromEntries(sizes) };
  else if (parent && isLine(parent) && shareOf(field))
    col = Math.max(1, Math.floor((12 * shareOf(field)) / totalShares(parent)));
  else if (inGrid && !classes.some((name) => SHARES_A_LINE.test(name))) col = 12;

  const known = [COLUMN, SHARE, SHARES_A_LINE, GRID, FLEX];
  const rest = [...classes, ...classesOf(field, 'fieldGroupClassName')].filter(
    (name) => !known.some((each) => each.test(name)),
  );
  return compact({ col, className: rest.join(' ') || undefined });
}

import type { Snapshot } from '../../api/form';
import type { Values } from '../../config/context';
import type { FormConfig } from '../../config/form-config';
import { toDay } from '../../data/calendar-day';
import { plainCopy } from '../../data/plain-copy';
import { NONE, isList, isRecord, isUnsafeKey, mapValues, own, splitPath, valueAt } from '../../data/values';
import type { ArrayNode } from '../fields/array-node';
import type { FieldNode } from '../fields/field-node';
import type { GroupNode } from '../fields/group-node';
import { DIRTY } from '../fields/status';
import type { ValueNode } from '../fields/value-node';
import { isChanged } from './changes';
import { findField } from './find-field';
import type { LiveForm } from './live-form';

const FORMAT = 1;

/** A snapshot that cannot be opened. The message says why. */
export class SnapshotError extends Error {
  override readonly name = 'SnapshotError';
}

const isSecret = ({ plan }: FieldNode): boolean =>
  plan.config.props?.['type'] === 'password' ||
  plan.type === 'password' ||
  (plan.kind?.name === 'files' && !plan.upload);

const asDays = (value: unknown): unknown =>
  value instanceof Date ? toDay(value) : isRecord(value) ? mapValues(value, asDays) : value;

/** A field's draft or baseline, less what must not be stored. Entries of a record stay rows, so that none is lost. */
function storable(field: FieldNode, baseline: boolean): unknown {
  if (field.role === 'value') {
    const value = baseline ? (field as ValueNode).baseValue : field.shownValue();
    return isSecret(field) ? undefined : field.plan.kind?.name.startsWith('date') ? asDays(value) : value;
  }
  if (field.role === 'array' && field.plan.array?.templates.length) {
    return (baseline ? (field as ArrayNode).baseRows : field.childFields()).map((row) => storable(row, baseline));
  }
  const values = field.assemble((member) => storable(member, baseline));
  return baseline && field.role === 'group' ? { ...(values as Values), ...(field as GroupNode).baseExtras } : values;
}

export function takeSnapshot(form: LiveForm): Snapshot {
  const overrides: string[] = [];
  form.root.walk((field) => void (field.live.peek()?.derived?.overridden() && overrides.push(field.path())));
  const snapshot: Snapshot = {
    format: FORMAT,
    version: form.plan.config.version ?? 1,
    savedAt: form.clock.now(),
    draft: storable(form.root, false) as Values,
    baseline: storable(form.root, true) as Values,
    overrides,
    page: form.wizard.index(),
  };
  return JSON.parse(
    JSON.stringify(snapshot, (_key, value: unknown) => (value instanceof Blob ? undefined : value)),
  ) as Snapshot;
}

/** Moves what is at one path to another. A `*` in both stands for each row. */
function rename(value: unknown, from: readonly string[], to: readonly string[]): void {
  if (!isRecord(value) || [...from, ...to].some(isUnsafeKey)) return;
  const star = from.indexOf('*');
  const [source, target] = star < 0 ? [from, to] : [from.slice(0, star), to.slice(0, to.indexOf('*'))];
  const holder = valueAt(value, source.slice(0, -1));
  const key = source.at(-1) ?? '';
  const moved = own(holder, key);
  if (moved === undefined || !target.length) return;
  if (star >= 0 && isList(moved))
    for (const row of moved) rename(row, from.slice(star + 1), to.slice(target.length + 1));
  delete (holder as Values)[key];
  const home = target
    .slice(0, -1)
    .reduce((group, name) => (isRecord(own(group, name)) ? group[name] : (group[name] = {})) as Values, value);
  home[target.at(-1) as string] = moved;
}

function renamePath(path: string, from: readonly string[], to: readonly string[]): string {
  const keys = splitPath(path);
  if (!from.every((key, index) => key === '*' || key === keys[index])) return path;
  const rows = keys.filter((_key, index) => from[index] === '*');
  return [...to.map((key) => (key === '*' ? rows.shift() : key)), ...keys.slice(from.length)].join('.');
}

/** Checks a stored snapshot, and brings it to the config's version. It throws {@link SnapshotError}. */
export function readSnapshot(stored: unknown, config: FormConfig): Snapshot {
  const refuse = (why: string, cause?: unknown): never => {
    throw new SnapshotError(`The saved draft cannot be opened: ${why}.`, { cause });
  };
  if (!isRecord(stored) || !Number.isInteger(stored['format'])) refuse('it is not a snapshot');
  const { format, version, overrides = [], page = 0, savedAt = 0 } = stored as Snapshot;
  const current = config.version ?? 1;
  if (format !== FORMAT) refuse(`it has format ${format}, and this release reads format ${FORMAT}`);
  let { draft, baseline } = stored as Snapshot;
  if (
    typeof version !== 'number' ||
    !isRecord(draft) ||
    !isRecord(baseline) ||
    !isList(overrides) ||
    !Number.isInteger(page)
  )
    refuse('it is damaged');
  if (version > current) refuse(`it is from version ${version} of the config, which is newer than version ${current}`);

  let paths = overrides.filter((path) => typeof path === 'string');
  try {
    [draft, baseline] = [plainCopy(draft), plainCopy(baseline)];
    const due = (config.migrations ?? NONE)
      .filter(({ to }) => to > version && to <= current)
      .sort((a, b) => a.to - b.to);
    for (const migration of due) {
      for (const names of Object.entries(migration.rename ?? {})) {
        const [from, to] = names.map(splitPath);
        for (const value of [draft, baseline]) rename(value, from, to);
        paths = paths.map((path) => renamePath(path, from, to));
      }
      [draft, baseline] = [draft, baseline].map((value) => migration.migrate?.(value) ?? value);
    }
  } catch (error) {
    refuse(`bringing it from version ${version} to ${current} failed (${(error as Error).message})`, error);
  }
  return { format, version: current, savedAt, draft, baseline, overrides: paths, page };
}

/** Puts a form into the state of a snapshot that {@link readSnapshot} has passed. */
export function restoreSnapshot(form: LiveForm, { draft, baseline, overrides, page }: Snapshot): void {
  const admitted = form.admit(form.root, draft);
  form.load(baseline);
  // As a load, so that no cascade clears a choice and no action fires.
  form.write('load', () => {
    form.root.assign(admitted, { by: 'patch' });
    form.afterWrite(() => {
      const pinned = new Set(overrides.map((path) => findField(form, path)));
      form.root.walk((field) => field.live.peek()?.derived?.resume(pinned.has(field)));
    });
  });
  form.write('outside', () => {
    form.root.walk((field) => {
      const edited =
        field.role === 'array' || (field.role === 'value' && field.live.peek()?.derived?.overridden() !== false);
      if (edited && isChanged(field)) field.mark(DIRTY);
    });
    form.wizard.open(page);
  });
}

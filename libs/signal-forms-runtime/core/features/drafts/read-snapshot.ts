import type { Values } from '../../config/context';
import type { Snapshot } from '../../config/form';
import type { FormConfig } from '../../config/form-config';
import { plainCopy } from '../../data/plain-copy';
import {
  deepEqual,
  isList,
  isRecord,
  isUnsafeKey,
  joinPath,
  mapLeaves,
  NONE,
  own,
  splitPath,
  valueAt,
} from '../../data/values';
import { FORMAT, REVIVERS, type Details, type OpenedSnapshot } from './snapshot-format';

/** A snapshot that cannot be opened. The message says why. */
export class SnapshotError extends Error {
  override readonly name = 'SnapshotError';
}

export const cannotOpen = (why: string): string => `The saved draft cannot be opened: ${why}.`;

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
  const keys = splitPath(path, true);
  if (!from.every((key, index) => key === '*' || key === keys[index])) return path;
  const rows = keys.filter((_key, index) => from[index] === '*');
  return [...to.map((key) => (key === '*' ? rows.shift() : key)), ...keys.slice(from.length)].reduce<string>(
    (path, key = '') => joinPath(path, key),
    '',
  );
}

/** Gives back the values that JSON has turned into text. */
function revived(snapshot: Snapshot): Snapshot {
  const types = own(snapshot.details, 'types');
  return mapLeaves(plainCopy(snapshot), (leaf, keys) => {
    const revive = typeof leaf === 'string' && own(REVIVERS, own(types, keys.join('.')) as string);
    return revive ? revive(leaf) : leaf;
  }) as Snapshot;
}

function isDetails(details: unknown): details is Details {
  const lists = [own(details, 'draft'), own(details, 'baseline')];
  return lists.every((notes) => isRecord(notes) && Object.values(notes).every(isRecord));
}

function notesThatHold<T>(notes: Readonly<Record<string, T>>, before: unknown, after: unknown): Record<string, T> {
  const holds = (keys: string[]): boolean => deepEqual(valueAt(before, keys), valueAt(after, keys));
  return Object.fromEntries(
    Object.entries(notes).filter(([path]) => holds(splitPath(path.replace(/#\d+/g, ''), true))),
  );
}

function mapPaths<T>(notes: Readonly<Record<string, T>>, map: (path: string) => string): Record<string, T> {
  return Object.fromEntries(Object.entries(notes).map(([path, note]) => [map(path), note]));
}

/** Checks a stored snapshot, and brings it to the config's version. It throws {@link SnapshotError}. */
export function readSnapshot(stored: unknown, config: FormConfig): OpenedSnapshot {
  const refuse = (why: string, cause?: unknown): never => {
    throw new SnapshotError(cannotOpen(why), { cause });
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
  let details: Details | undefined;
  try {
    const copy = revived(stored as Snapshot);
    ({ draft, baseline } = copy);
    if (isDetails(copy.details)) details = copy.details;
    const due = (config.migrations ?? NONE)
      .filter(({ to }) => to > version && to <= current)
      .sort((a, b) => a.to - b.to);
    for (const migration of due) {
      for (const names of Object.entries(migration.rename ?? {})) {
        const [from, to] = names.map((name) => splitPath(name));
        const renamed = (path: string): string => renamePath(path, from, to);
        for (const value of [draft, baseline, details?.record]) rename(value, from, to);
        paths = paths.map(renamed);
        details &&= {
          ...details,
          draft: mapPaths(details.draft, renamed),
          baseline: mapPaths(details.baseline, renamed),
        };
      }
      if (!migration.migrate) continue;
      const before = plainCopy({ draft, baseline });
      [draft, baseline] = [draft, baseline].map((value) => migration.migrate?.(value) ?? value);
      // A function can put anything anywhere, so only the notes on what it has left alone still hold.
      details &&= {
        record: details.record && baseline,
        draft: notesThatHold(details.draft, before.draft, draft),
        baseline: notesThatHold(details.baseline, before.baseline, baseline),
      };
    }
  } catch (error) {
    refuse(`bringing it from version ${version} to ${current} failed (${(error as Error).message})`, error);
  }
  return { format, version: current, savedAt, draft, baseline, overrides: paths, page, details };
}

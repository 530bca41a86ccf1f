import type { Values } from 'signal-forms-runtime/core';
import { isObject } from '../description/parts';

/** The fields as they are written, since one of formly's often has no type that a plan could be made of. */
export function* writtenFields({ fields, definitions }: Values): Generator<[Values, string]> {
  const listsOf = (map: unknown, place: string) =>
    Object.entries(isObject(map) ? map : {}).map(([name, list]): [unknown, string] => [list, `${place}.${name}`]);
  const due: [unknown, string][] = [[fields, 'fields'], ...listsOf(definitions, 'definitions')];
  const seen = new Set<unknown>();
  for (const [part, place] of due) {
    if (typeof part !== 'object' || seen.has(part)) continue;
    seen.add(part);
    if (Array.isArray(part)) part.forEach((item, index) => due.push([item, `${place}[${index}]`]));
    else if (isObject(part)) {
      yield [part, place];
      for (const key of ['fields', 'template', 'questions']) due.push([part[key], `${place}.${key}`]);
      for (const list of listsOf(part['cases'], `${place}.cases`)) due.push(list);
    }
  }
}

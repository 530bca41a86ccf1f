import { NONE, joinPath } from '../../data/values';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { ArrayNode } from '../arrays/array-node';

export const isSecret = ({ plan }: FieldNode): boolean => !!plan.isSecret;

/** A field inside another, with its path in a snapshot's notes and its key in the other's value. */
type Place = readonly [field: FieldNode, path: string, key: string];

/** The fields that a container's draft or baseline is made of, those of every case too. */
export function placesIn(container: FieldNode, path: string, inBaseline: boolean): readonly Place[] {
  if (container.role === 'array') {
    const rows = inBaseline ? (container as ArrayNode).baseRows : container.childFields();
    return rows.map((row, index) => [row, joinPath(path, String(index)), String(index)]);
  }
  return [...(container.members ?? NONE)].flatMap(([key, twins]) =>
    twins.map((twin, index): Place => [twin, joinPath(path, twins.length > 1 ? `${key}#${index}` : key), key]),
  );
}

export function eachPlace(
  field: FieldNode,
  inBaseline: boolean,
  visit: (field: FieldNode, path: string) => void,
  path = '',
): void {
  visit(field, path);
  for (const [inner, innerPath] of placesIn(field, path, inBaseline)) eachPlace(inner, inBaseline, visit, innerPath);
}

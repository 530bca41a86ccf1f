import { at } from '../common/report';
import { isObject, type JsonObject } from '../common/source-json';

/** Gives a function that turns a place in a body's schema into the place in the document that it was made from. */
export function sourcePlaces(
  root: unknown,
  rootPlace: string,
  origins: ReadonlyMap<JsonObject, string>,
): (path: string) => string {
  const places = new Map([['', rootPlace]]);
  // Between two schemas there is at most one list or map. Anything deeper is data.
  const visit = (value: unknown, path: string, gap: number): void => {
    const origin = isObject(value) ? origins.get(value) : undefined;
    if (origin !== undefined) places.set(path, origin);
    else if (typeof value !== 'object' || !value || gap > 1) return;
    for (const [key, inner] of Object.entries(value as object)) {
      visit(inner, at(path, Array.isArray(value) ? Number(key) : key), origin === undefined ? gap + 1 : 1);
    }
  };
  visit(root, '', 0);

  return (path) => {
    const ends = [...path.matchAll(/[.[]|$/g)].map(({ index }) => index);
    const end = ends.findLast((index) => places.has(path.slice(0, index))) ?? 0;
    return places.get(path.slice(0, end)) + path.slice(end).replace(/^(?=[^.[])/, '.');
  };
}

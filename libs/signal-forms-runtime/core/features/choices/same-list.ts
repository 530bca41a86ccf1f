import { oncePerPair } from '../../data/once-per-pair';
import { deepEqual, isList } from '../../data/values';

const sameLists = /* @__PURE__ */ oncePerPair<object, object, boolean>(deepEqual);

/** `deepEqual` for what may be a list that rows share, which is then compared once for them all. */
export const sameList = (a: unknown, b: unknown): boolean =>
  isList(a) && isList(b) ? sameLists(a, b) : deepEqual(a, b);

import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import type { LoadOrder } from './load-order.ts';
import { settledOrder } from './settled-order.ts';
import { similarOrder } from './similar-order.ts';

/** Each gives another order. Their sizes differ by up to 500 bytes, and which is the smallest changes with every edit. */
const RUNS = [5, 6, 7, 8, 10];

/** As in an application's production build. */
const PRODUCTION = { minify: true, format: 'esm', charset: 'utf8', define: { ngDevMode: 'false' } } as const;

const SEPARATOR = '/*!*/';

function minified(texts: readonly string[]): string[] {
  const { code } = transformSync(texts.join(`\n${SEPARATOR}\n`), { ...PRODUCTION, legalComments: 'inline' });
  const parts = code.split(SEPARATOR);
  if (parts.length !== texts.length) throw new Error(`${texts.length} statements were minified into ${parts.length}.`);
  return parts;
}

/** The bundle that an order is made for: it has these names and all that they need, but for those that it is `without`. */
export interface Wanted {
  readonly names: readonly string[];
  readonly without: readonly string[];
}

/** The size of a module in the bundle that is wanted, or else as a whole. */
function sizeOf(texts: readonly string[], wanted?: Wanted): number {
  const module = `${texts.join('\n')}\nexport { ${wanted?.names ?? ''} };`;
  const { code } = transformSync(module, {
    ...PRODUCTION,
    treeShaking: !!wanted,
    supported: { 'object-rest-spread': false },
  });
  return gzipSync(code, { level: 9 }).length;
}

/** The indexes of a module's statements, in an order that compresses well. `head` declares the names that they do not. */
export function bestOrder(head: string, statements: readonly string[], loading: LoadOrder, wanted?: Wanted): number[] {
  const kept = wanted ? loading.reachedFrom(wanted.names, wanted.without) : new Set(statements.keys());
  const [, ...all] = minified([head, ...statements]);
  const groups = [true, false].map((isKept) => [...all.keys()].filter((index) => kept.has(index) === isKept));
  const texts = all.map((text, index) => (kept.has(index) ? text : ''));
  const tried = RUNS.map((run) => {
    const chain = groups.flatMap((group) => {
      const members = group.map((index) => all[index]);
      return similarOrder(members, run).map((place) => group[place]);
    });
    const order = settledOrder(texts, loading.feasible(settledOrder(texts, chain)), loading.needs);
    return { order, size: sizeOf([head, ...order.map((index) => statements[index])], wanted) };
  });
  return tried.reduce((best, each) => (each.size < best.size ? each : best)).order;
}

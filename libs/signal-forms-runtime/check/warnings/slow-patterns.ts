import { isSafePattern, type RedosDetectorTrail } from 'redos-detector';
import { quote } from '../description/parts';
import type { Formula, Plan } from './plan-types';
import { leavesOf, nodesOf, treeOf } from './formula-parts';
import type { Review } from './review';

const BUDGET_MS = 3000;
/** A group that may repeat this often is as bad as one with no bound. */
const MANY = 10;
const TOKEN = /\\[^]|\[(?:\\[^]|[^\\\]])*\]|\((?:\?(?:[:=!]|<[=!]|<[^>]*>))?|\)(?:([*+])|\{(\d+)(,?)(\d*)\})?/g;

type Pattern = Pick<RegExp, 'source' | 'flags'>;

/**
 * A match takes exponential time when a repeated group can divide one text in several ways, so each such group is
 * tested alone. Given a whole pattern, the detector would also refuse the many whose cost is only quadratic.
 */
export function warnOfSlowPatterns({ plan, warn }: Review): void {
  const verdicts = new Map<string, boolean>();
  const deadline = Date.now() + BUDGET_MS;
  for (const [place, { source, flags }] of patternsOf(plan)) {
    for (const group of repeatedGroups(source)) {
      const id = `${flags}/${group}`;
      if (!verdicts.has(id)) {
        const timeout = deadline - Date.now();
        if (timeout <= 0) {
          return warn(
            'slow-pattern',
            place,
            `this pattern and later ones were not examined: the first took ${BUDGET_MS} ms.`,
          );
        }
        verdicts.set(id, isAmbiguous(group, flags, timeout));
      }
      if (!verdicts.get(id)) continue;
      const cause = `the repeated group ${quote(group)} can match one text in many ways`;
      warn('slow-pattern', place, `${cause}, so a text that almost fits can take for ever. Leave it one way.`);
      break;
    }
  }
}

function* patternsOf({ fields, rules }: Plan): Generator<[place: string, pattern: Pattern]> {
  for (const { check, rule } of fields.flatMap(({ validators }) => validators)) {
    if (check.type === 'builtIn' && check.argument instanceof RegExp) yield [rule.place, check.argument];
  }
  for (const { formula, place } of rules) {
    for (const pattern of leavesOf(formula).flatMap(patternsIn)) yield [place, pattern];
  }
}

function patternsIn(leaf: Formula): Pattern[] {
  if (leaf.op === 'expression') {
    return nodesOf(treeOf(leaf)).flatMap((node) =>
      node.type === 'Literal' && node.value instanceof RegExp ? [node.value] : [],
    );
  }
  if (leaf.op !== 'compare' || leaf.operator !== 'matches') return [];
  const [, source = String(leaf.value), flags = ''] = /^\/(.*)\/([a-z]*)$/s.exec(String(leaf.value)) ?? [];
  return [{ source, flags }];
}

/** The groups that repeat, and that something follows: a match that cannot fail does not go back. */
function* repeatedGroups(source: string): Generator<string> {
  const starts: number[] = [];
  for (const { 0: token, 1: star, 2: least, 3: comma, 4: most, index } of source.matchAll(TOKEN)) {
    if (token[0] === '(') starts.push(index);
    if (token[0] !== ')') continue;
    const start = starts.pop();
    const repeats = star || (comma && !most) || Number(most || least) >= MANY;
    const canFail = Number(least) > 1 || /[^)?]/.test(source.slice(index + token.length));
    if (repeats && canFail) yield source.slice(start, index + 1);
  }
}

function isAmbiguous(group: string, flags: string, timeout: number): boolean {
  const unicode = /[uv]/.test(flags);
  const settings = { unicode, caseInsensitive: !unicode && flags.includes('i'), dotAll: flags.includes('s') };
  const unnamed = group.replace(TOKEN, (token) => (/^\(\?<[^=!]/.test(token) ? '(' : token));
  try {
    const { score, trails } = isSafePattern(`^${unnamed}*$`, { ...settings, maxScore: 20, maxSteps: 600, timeout });
    return score.infinite && trails.some(meetsAgain);
  } catch {
    // The detector does not know all of the syntax, and a group may refer to one outside it.
    return false;
  }
}

/** Whether two ways through a pattern part, and reach one place again. Only then do they multiply. */
function meetsAgain({ trail }: RedosDetectorTrail): boolean {
  const together = trail.map(({ a, b }) => a.node.start.offset === b.node.start.offset);
  const rounds = (side: (typeof trail)[number]['a']) =>
    side.quantifierIterations.map(({ iteration }) => iteration).join();
  const parted = trail.findIndex(({ a, b }, index) => !together[index] || rounds(a) !== rounds(b));
  return parted >= 0 && together.includes(true, parted);
}

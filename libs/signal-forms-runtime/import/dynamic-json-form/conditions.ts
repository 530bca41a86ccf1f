import {
  all,
  any,
  equals,
  fieldName,
  fits,
  isList,
  isUsableKey,
  literal,
  looseGroup,
  member,
  NEVER,
  not,
  test,
  type Test,
} from '../common/expression-text';
import { at } from '../common/report';
import type { Settings } from '../common/settings';
import { isObject } from '../common/source-json';
import type { Control, Controls } from './controls';

const MAX_GROUP_DEPTH = 10;
const MAX_PATH_STEPS = 32;

/** The two sides of a comparison, as expressions. */
type Sides = (left: unknown, right: unknown) => [string, string];

/** Why a part of a condition cannot become an expression. */
class Untranslatable extends Error {}

/** Runs a translation. One that fails is reported under `key`, and gives `undefined`. */
export function translated<T extends string | Test>(
  settings: Settings,
  key: string,
  translate: () => T,
): T | undefined {
  try {
    const result = translate();
    if (!fits(typeof result === 'string' ? result : result.yes))
      throw new Untranslatable('It is too long for an expression');
    return result;
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    settings.report.error('invalid-source', at(settings.place, key), `${error.message}, so "${key}" is left out.`);
    return undefined;
  }
}

function compare(left: string, operator: unknown, right: string): Test {
  switch (operator) {
    case '===':
      return equals(left, right);
    case '!==':
      return not(equals(left, right));
    case '>':
    case '>=':
    case '<':
    case '<=':
      return test(`${left} ${operator} ${right}`);
    case 'includes':
    case 'notIncludes': {
      if (/^(["'\d{-]|(true|false|null)$)/.test(left)) return NEVER;
      const includes = test(`${left}.includes(${right})`);
      return all([...(left.startsWith('[') ? [] : [isList(left)]), operator === 'includes' ? includes : not(includes)]);
    }
    default:
      throw new Untranslatable(`${JSON.stringify(operator)} is no operator`);
  }
}

/** `{ '&&': [...] }` or `{ '||': [...] }`, of tuples and further groups. Of the two, the source reads only `&&`. */
function groupTest(group: unknown, sides: Sides, ignore: (key: string, operator: string) => void, depth: number): Test {
  const operator = isObject(group) && group['&&'] ? '&&' : '||';
  const entries = isObject(group) && group[operator];
  if (!Array.isArray(entries)) throw new Untranslatable('A condition is a list under either "&&" or "||"');
  for (const key of Object.keys(group as object)) if (key !== operator) ignore(key, operator);
  if (depth > MAX_GROUP_DEPTH) throw new Untranslatable(`Conditions are nested over ${MAX_GROUP_DEPTH} deep`);
  const tests = entries.map((entry: unknown) => {
    if (!Array.isArray(entry)) return groupTest(entry, sides, ignore, depth + 1);
    if (entry.length !== 3) throw new Untranslatable('A comparison is [left, operator, right]');
    const [left, right] = sides(entry[0], entry[2]);
    return compare(left, entry[1], right);
  });
  return operator === '&&' ? all(tests) : any(tests);
}

/** The test of the group under a key. */
export function conditionAt(settings: Settings, key: string, sides: Sides): Test | undefined {
  const ignore = (other: string, operator: string) =>
    settings.warn('unsupported', key, `Beside "${operator}" the source never reads "${other}", so it is left out.`);
  return translated(settings, key, () => groupTest(settings.any(key), sides, ignore, 0));
}

/** Reads a dotted path in a value. The step `[key, operator, value]` is the first such item of a list, else its first. */
export function readPath(value: string, path: string): string {
  const steps = path.match(/\[[^\]]*\]|[^.\s][^.]*/g) ?? [];
  if (steps.length > MAX_PATH_STEPS) throw new Untranslatable(`A path has over ${MAX_PATH_STEPS} steps`);
  return steps.reduce((object, step) => {
    const search = /^\[([^,]*),([^,]*),(.*)\]$/
      .exec(step)
      ?.slice(1)
      .map((part) => part.trim());
    if (!search && !isUsableKey(step.trim())) throw new Untranslatable(`An expression cannot read "${step}"`);
    if (!search) return /^\d+$/.test(step) ? `${object}[${Number(step)}]` : member(object, step.trim());
    if (!fits(object)) throw new Untranslatable('It is too long for an expression');
    const [key, operator, wanted] = search.map((part) => part.replace(/^(["'])(.*)\1$/, '$2'));
    const isText = wanted !== search[2] || !/^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?)$/.test(wanted);
    const found = compare(readPath('item', key), operator, isText ? literal(wanted) : wanted);
    return `(${object}.find(item => ${found.yes}) ?? ${object}[0])`;
  }, value);
}

/** What `'a.b'` or `'a.b, c.d'` reads, if `a.b` is a control. */
export function controlReference(
  controls: Controls,
  reference: unknown,
): { control: Control; text: string } | undefined {
  if (typeof reference !== 'string') return undefined;
  const [, controlPath, valuePath] = /^([^,]*),?(.*)$/s.exec(reference) ?? [];
  const [root, ...keys] = controlPath.trim().split('.');
  const control = controls.find([root, ...keys]);
  if (!control) return undefined;
  const start = controls.nestedKeys.has(root) ? member('rootFormValue', root) : fieldName(root, 'rootFormValue');
  const name = keys.reduce(member, start);
  return { control, text: readPath(control.children.size ? looseGroup(name) : name, valuePath) };
}

/** A control's `conditions`, by what they switch. */
export function readConditions(controls: Controls, conditions: Settings): Map<string, Test> {
  const tests = new Map<string, Test>();
  for (const name of conditions.keys) {
    const sides = (...both: unknown[]) => {
      const references = both.map((side) => controlReference(controls, side));
      if (!references.some((reference) => reference)) {
        const [left, right] = both.map((side) => JSON.stringify(side));
        conditions.warn(
          'unknown-path',
          name,
          `Neither ${left} nor ${right} is a control's path from the root, so both count as values.`,
        );
      }
      return both.map((side, index) => references[index]?.text ?? literal(side)) as [string, string];
    };
    const group = conditions.any(name);
    if (group === undefined || (isObject(group) && !Object.keys(group).length)) continue;
    const result = conditionAt(conditions, name, sides);
    if (result) tests.set(name, result);
  }
  return tests;
}

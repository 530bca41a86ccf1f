import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Values } from '../../config/context';
import { isList } from '../../data/values';

/** What Zod, Valibot and ArkType add to an issue. @external */
type Issue = StandardSchemaV1.Issue &
  Partial<Record<'code' | 'type' | 'origin' | 'format' | 'validation' | 'expected', unknown>> &
  Partial<Record<'minimum' | 'maximum' | 'divisor' | 'requirement' | 'rule' | 'inclusive' | 'exclusive', unknown>>;

/** How Zod and Valibot word an issue that has no message of the schema's author. ArkType says what it has `expected`. */
const STOCK =
  /^(Too (small|big)|Invalid [\w ]+): |^Invalid (input|email|url|\w*uid|iso)( address| date\w*| time)?$|^Required$|^(String|Array|Number) must /i;

/** The rule of ours that an issue stands for, if any, and its limits under that rule's names. */
function ruleOf(issue: Issue, value: unknown): [rule?: string, params?: Values] {
  const name = String(issue.code ?? issue.type);
  const given = issue.minimum ?? issue.maximum ?? issue.divisor ?? issue.requirement ?? issue.rule;
  const limit = typeof given === 'bigint' ? Number(given) : given;
  const side = /^(too_small|min|gt_|non_empty)/.test(name)
    ? 'min'
    : /^(too_big|max|lt_)/.test(name)
      ? 'max'
      : undefined;
  if (name === 'non_empty') return ['required', { limit: 1, min: 1 }];
  if (side && typeof limit === 'number') {
    const params = { limit, [side]: limit };
    if (typeof value === 'string') return [`${side}Length`, params];
    if (isList(value)) return [`${side}Items`, params];
    const isStrict = issue.inclusive === false || issue.exclusive || /^[gl]t_/.test(name);
    return [
      typeof value !== 'number' ? undefined : isStrict ? (side === 'min' ? 'greaterThan' : 'lessThan') : side,
      params,
    ];
  }
  if (issue.expected === 'int' || name.endsWith('integer') || (name === 'divisor' && limit === 1)) return ['integer'];
  if (/multiple_of|divisor/.test(name)) return ['step', { step: limit }];
  const format = /email|url/i.exec(String(issue.format ?? issue.validation ?? (issue.code ? issue.expected : name)));
  if (format) return [format[0].toLowerCase()];
  const isFormat = /format|invalid_string|pattern|predicate/.test(name) || issue.requirement instanceof RegExp;
  return [isFormat ? 'pattern' : 'default', typeof limit === 'number' ? { limit } : undefined];
}

/** An issue's limits, and the key of the catalogue that says the same, unless its author has worded it. */
export function detailsOf(issue: Issue, value: unknown, isBlank: boolean): { params: Values; key?: string } {
  const [rule, params = {}] = ruleOf(issue, value);
  const isStock = STOCK.test(issue.message) || issue.message.includes(`must be ${issue.expected}`);
  return { params, key: isStock ? (isBlank ? 'required' : rule) : undefined };
}

import { isList } from '../../data/values';
import { countArgument } from './rule-argument';
import type { RuleDefinition } from './rule-definition';

let segmenter: Intl.Segmenter | undefined;

/** Counts characters as people see them, so an emoji is one. */
export function countCharacters(text: string): number {
  if (!/[\u0300-\uffff]/.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter();
  let count = 0;
  // Segmenting takes time by the square of the length, so go in slices that each start with the last one's last character.
  for (let at = 0; at < text.length;) {
    const slice = text.slice(at, at + 256).replace(/(?<=.)[\ud800-\udbff]$/s, '');
    const segments = [...segmenter.segment(slice)];
    const carried = at + slice.length < text.length && segments.length > 1 ? segments.pop()!.index : slice.length;
    count += segments.length;
    at += carried;
  }
  return count;
}

export function lengthRule(bound: 'min' | 'max', ofItems: boolean): RuleDefinition {
  return {
    runsOnEmpty: ofItems,
    argument: countArgument,
    check(value, limit: number) {
      const list = isList(value) ? value : ofItems && (value ?? '') === '' && [];
      const actual = list ? list.length : typeof value === 'string' && !ofItems ? countCharacters(value) : limit;
      if (bound === 'min' ? actual >= limit : actual <= limit) return null;
      const names = { [bound]: limit, [bound + 'Length']: limit, requiredLength: limit, actualLength: actual };
      return { limit, actual, ...names, ...(list && { part: 'items' }) };
    },
  };
}

import type { FieldConfig, ValidatorObject } from 'signal-forms-runtime/core';
import { isObject } from '../common/source-json';
import { patternArgument } from '../common/pattern-argument';
import type { Settings } from '../common/settings';

export interface MaskParts {
  readonly field?: Partial<FieldConfig>;
  readonly rules?: readonly ValidatorObject[];
}

/** An IMask setting as a mask of ours, a number field or a rule. */
export function maskOf(settings: Settings): MaskParts {
  const parts = convert(settings);
  settings.finish();
  return parts;
}

function regexOf(mask: unknown): ReturnType<typeof patternArgument> {
  if (isObject(mask)) return patternArgument(mask);
  const [, source, flags] = (typeof mask === 'string' && /^\/(.*)\/(\w*)$/s.exec(mask.trim())) || [];
  return patternArgument(source, flags);
}

function convert(settings: Settings): MaskParts {
  const mask = settings.any('mask');
  if (mask === undefined) return {};
  const name = typeof mask === 'string' ? mask.trim() : undefined;
  const bounds = (min: string, max: string) =>
    [
      { type: 'min', value: settings.number(min) },
      { type: 'max', value: settings.number(max) },
    ].filter(({ value }) => value !== undefined);

  if (name === 'Number') {
    const decimals = settings.number('scale');
    const whole = decimals === 0 ? [{ type: 'integer' }] : [];
    const props = decimals && Number.isInteger(decimals) && decimals > 0 && decimals <= 20 ? { decimals } : {};
    return { field: { type: 'number', props }, rules: [...whole, ...bounds('min', 'max')] };
  }
  if (name && /^(IMask\.)?MaskedRange$/i.test(name)) {
    settings.warn(
      'approximated',
      'mask',
      'A range mask becomes a number field, whose value is a number and not a text.',
    );
    return { field: { type: 'number' }, rules: [{ type: 'integer' }, ...bounds('from', 'to')] };
  }
  const regex = regexOf(mask);
  if (regex !== undefined) {
    settings.warn(
      'approximated',
      'mask',
      'A regular expression becomes a "pattern" rule, which reports other text and does not block it.',
    );
    return { rules: [{ type: 'pattern', value: regex }] };
  }
  if (typeof mask === 'string' && name && !/^(\/.*\/\w*|Date|IMask\..*)$/i.test(name)) {
    return { field: { mask: { pattern: patternOf(mask, settings), store: 'raw' } } };
  }
  settings.warn(
    'unsupported',
    'mask',
    'This kind of mask has no counterpart, so the field takes any text. A "mask" can have an "expression".',
  );
  return {};
}

/** IMask's own places are ours too. Its `A` is a fixed character, and it can name further places and blocks. */
function patternOf(mask: string, settings: Settings): string {
  const places = new Map<string, string>();
  const definitions = settings.object('definitions');
  for (const char of definitions.keys) {
    const given = definitions.any(char);
    const regex = regexOf(isObject(given) && 'mask' in given ? given['mask'] : given);
    const source = typeof regex === 'object' ? regex.source : (regex ?? '');
    const place = /^(\\d|\[[\d-]+\])$/.test(source) ? '0' : /^\[[a-z-]+\]$/i.test(source) ? 'a' : '*';
    if (!/^(\\d|\[0-9\])$/.test(source)) {
      const takes = { 0: 'digit', a: 'letter', '*': 'letter or digit' }[place];
      definitions.warn(
        'approximated',
        char,
        `The place "${char}" takes any ${takes}. Add a "pattern" rule to narrow it.`,
      );
    }
    places.set(char, place);
  }
  const blocks = settings.object('blocks');
  for (const name of blocks.keys) {
    const block = blocks.object(name);
    const to = block.number('to');
    places.set(name, to === undefined ? '*'.repeat(name.length) : '0'.repeat(String(to).length));
    blocks.warn('approximated', name, `The block "${name}" becomes plain places, and its own limits are not checked.`);
  }
  if (/(?<!\\)\{/.test(mask))
    settings.warn('approximated', 'mask', 'The fixed text in braces shows, but is not part of the value.');

  const names = [...places.keys()].filter((name) => name).sort((a, b) => b.length - a.length);
  let pattern = '';
  for (let index = 0; index < mask.length; index++) {
    const name = names.find((each) => mask.startsWith(each, index));
    const char = mask[index];
    if (name) [pattern, index] = [pattern + places.get(name), index + name.length - 1];
    else if (char === '\\') pattern += `\\${mask[++index] ?? '\\'}`;
    else if (!'{}`'.includes(char)) pattern += char === 'A' ? '\\A' : char;
  }
  return pattern;
}

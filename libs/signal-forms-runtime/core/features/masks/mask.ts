import { latinDigits } from '../../data/plain-text';

/** One place of a mask. */
export interface MaskToken {
  /** What may be typed here, or a fixed character. */
  readonly match: RegExp | string;
  readonly optional: boolean;
}

/** A text laid into a mask. */
export interface MaskResult {
  /** With the mask's fixed characters. */
  readonly masked: string;
  /** Without them. */
  readonly raw: string;
  /** Whether every place that is not optional is filled. */
  readonly complete: boolean;
  /** False if characters were dropped, other than spaces, brackets and another choice of separator. */
  readonly fits: boolean;
}

const LETTER = /[\p{L}]/u;
const EITHER = /[\p{L}\d]/u;
const PLACES: Readonly<Record<string, RegExp>> = { 0: /\d/, A: LETTER, a: LETTER, '*': EITHER };

/** The places of a mask, for a UI kit's own masking. */
export function maskTokens(pattern: string): MaskToken[] {
  const tokens: MaskToken[] = [];
  let optional = false;
  for (const [text, escaped] of pattern.matchAll(/\\(.)|./gsu)) {
    if (text === '[' || text === ']') optional = text === '[';
    else tokens.push({ match: escaped ?? PLACES[text] ?? text, optional });
  }
  return tokens;
}

/** With `asRaw`, a letter or digit of the text is never taken for a fixed character of the mask. */
function fill(tokens: readonly MaskToken[], chars: readonly string[], asRaw: boolean): MaskResult {
  const needed = tokens.filter(({ match, optional }) => !optional && typeof match !== 'string').length;
  // Raw text has no separators to show which optional places it leaves out.
  let spare =
    asRaw && chars.length >= needed && chars.every((char) => EITHER.test(char)) ? chars.length - needed : Infinity;
  let [masked, raw, at, fits] = ['', '', 0, true];
  let fixed: MaskToken[] = [];
  const flush = () =>
    fixed
      .splice(0)
      .map(({ match }) => match)
      .join('');

  for (const [index, token] of tokens.entries()) {
    const { match, optional } = token;
    if (typeof match === 'string') {
      fixed.push(token);
      if (chars[at] === match && !(asRaw && EITHER.test(match))) at++;
      // After a plus comes a country's code, and another than the mask's would shift the whole number.
      else if (chars[0] === '+' && !raw && at < chars.length && /\d/.test(match)) fits = false;
      continue;
    }
    const endsOptional = (char: string) =>
      optional && (EITHER.test(char) || tokens.slice(index).some((later) => later.match === char));
    for (; at < chars.length && !match.test(chars[at]) && !endsOptional(chars[at]); at++) {
      fits &&= /[\s()]/.test(chars[at]) || (fixed.length > 0 && /[-./:]/.test(chars[at]));
    }
    if (at < chars.length && match.test(chars[at]) && (!optional || spare-- > 0)) {
      masked += flush() + chars[at];
      raw += chars[at++];
    } else if (optional) fixed = fixed.filter((literal) => !literal.optional);
    else return { masked, raw, complete: false, fits };
  }
  return { masked: raw && masked + flush(), raw, complete: true, fits: fits && !chars.slice(at).join('').trim() };
}

/** Lays raw or masked text into a mask. */
export function applyMask(pattern: string, text: string): MaskResult {
  const tokens = maskTokens(pattern);
  const chars = [
    ...latinDigits(text)
      .normalize()
      .replace(/[\p{Cf}]/gu, ''),
  ];
  const asMasked = fill(tokens, chars, false);
  if (asMasked.masked === text || (asMasked.fits && chars[0] === tokens[0]?.match && !EITHER.test(chars[0])))
    return asMasked;
  // In "+1 000", the 1 that "123" starts with is the user's own.
  const asRaw = fill(tokens, chars, true);
  return asRaw.fits ? asRaw : asMasked;
}

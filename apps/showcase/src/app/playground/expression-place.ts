import { BOOLEAN, DATE, listOf, NUMBER, TEXT, type Names, type Shape } from './expression-scope';

/** What may follow the start of an expression. */
export type Place =
  | { readonly expects: 'name'; readonly names: Names }
  | { readonly expects: 'member'; readonly of: Shape }
  /** Inside quotes: a key after `[`, or a value that something is compared with. */
  | { readonly expects: 'key' | 'value'; readonly of: Shape; readonly typed: string };

/** An open bracket, or an open template literal. */
interface Frame {
  readonly opener: string;
  /** The value before it, and the method or function that it calls. */
  readonly receiver?: Shape;
  readonly callee?: string;
  /** The parameters of an arrow function in it. */
  params?: Names;
}

const TOKEN = /^(?:\s+|[\p{L}_$][\p{L}\p{N}_$]*|\d[\d.]*|(['"])(?:(?!\1)[^\\]|\\.)*\1?|\?\.|=>|[=!]==?|[^])/u;
const TEMPLATE_TEXT = /^(?:[^`\\$]|\\.|\$(?!\{))*(`|\$\{)?/;

/** Reads an expression as far as it is written, which a parser would refuse. `source` ends before the word being typed. */
export function placeAfter(source: string, outer: Names): Place | undefined {
  const frames: Frame[] = [];
  const names = (): Names => new Map([...outer, ...frames.flatMap(({ params }) => [...(params ?? [])])]);
  /** The value that has just ended, and the one before the last dot or comparison. */
  let value: Shape | undefined;
  let left: Shape | undefined;
  let previous = '';
  let call: Pick<Frame, 'receiver' | 'callee'> = {};

  for (let at = 0; at < source.length;) {
    if (frames.at(-1)?.opener === '`') {
      const [text, end] = TEMPLATE_TEXT.exec(source.slice(at))!;
      if (!end) return undefined;
      at += text.length;
      if (end === '`') frames.pop();
      else frames.push({ opener: '{' });
      [value, previous] = [end === '`' ? TEXT : undefined, end];
      continue;
    }
    const [token, quote] = TOKEN.exec(source.slice(at))!;
    const before = source.slice(0, at);
    at += token.length;
    if (!token.trim()) continue;
    const frame = frames.at(-1);
    const afterDot = previous.endsWith('.');

    if (quote) {
      const of = previous === '[' ? frame?.receiver : /^[=!]=/.test(previous) ? left : undefined;
      if (token.length === 1 || !token.endsWith(quote))
        return of && { expects: previous === '[' ? 'key' : 'value', of, typed: token.slice(1) };
      [value, call] = [TEXT, { callee: token.slice(1, -1) }];
    } else if (/^[\p{L}_$]/u.test(token)) {
      call = { receiver: afterDot ? left : undefined, callee: token };
      value = (afterDot ? memberOf(left, token) : names().get(token)) ?? {};
    } else if (/^\d/.test(token)) value = NUMBER;
    else if ('([{`'.includes(token)) {
      frames.push({ opener: token, ...(token === '(' ? value && call : { receiver: afterDot ? left : value }) });
      [value, call] = [undefined, {}];
    } else if (token === ')') value = resultOf(frames.pop(), value);
    else if (token === ']') {
      const { receiver } = frames.pop() ?? {};
      value = receiver ? (receiver.item ?? memberOf(receiver, call.callee ?? '') ?? {}) : listOf(value);
    } else if (token === '}') [value] = [{}, frames.pop()];
    else {
      if (token === '=>' && frame) frame.params = paramsBefore(before, frame);
      if (token === ',' && frame) frame.params = undefined;
      [left, value] = [value, undefined];
    }
    previous = token;
  }

  if (frames.at(-1)?.opener === '`') return undefined;
  if (previous === '.' || previous === '?.') return left && { expects: 'member', of: left };
  return value ? undefined : { expects: 'name', names: names() };
}

function memberOf(shape: Shape | undefined, name: string): Shape | undefined {
  return shape?.members?.().get(name) ?? (name === 'length' ? NUMBER : undefined);
}

function paramsBefore(source: string, { receiver, callee = '' }: Frame): Names {
  const params = /(?:\(([^()]*)\)|([\p{L}\p{N}_$]+))\s*$/u.exec(source);
  const item = { ...receiver?.item, field: undefined };
  const shapes = /sort/i.test(callee)
    ? [item, item]
    : callee.startsWith('reduce')
      ? [{}, item, NUMBER]
      : [item, NUMBER];
  const list = (params?.[1] ?? params?.[2] ?? '').split(',').map((name) => name.trim());
  return new Map(list.filter(Boolean).map((name, index) => [name, shapes[index] ?? {}]));
}

/** What a pair of round brackets gives. `last` is the value that ends in them. */
function resultOf({ receiver, callee }: Partial<Frame> = {}, last: Shape = {}): Shape {
  if (callee === undefined) return last;
  if (receiver?.sort === 'list') {
    if (/^(filter|slice|concat|sort|toSorted|reverse|toReversed)$/.test(callee)) return listOf(receiver.item);
    if (/^(at|find|findLast)$/.test(callee)) return receiver.item ?? {};
    if (callee === 'map') return listOf(last);
    if (callee === 'flatMap') return listOf(last.item ?? last);
    if (callee === 'flat') return listOf(receiver.item?.item ?? receiver.item);
  }
  if (/^(today|add[A-Z].*)$/.test(callee)) return DATE;
  if (/^(split|match)$/.test(callee)) return listOf(TEXT);
  if (/^(some|every|includes|test|isEmpty|Boolean|.*With)$/.test(callee)) return BOOLEAN;
  if (/^(sum|avg|count|round|Number|search|get.*|.*(Between|Index|ndexOf|CodeAt|PointAt|Compare))$/.test(callee))
    return NUMBER;
  if (/^(String|join|format.*|to[A-Z].*)$/.test(callee) || receiver?.sort === 'text') return TEXT;
  return receiver?.members?.().get(callee)?.isFunction ? NUMBER : {};
}

import { MAX_EXPRESSION_LENGTH } from './limits';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** Words that mean something else than a field in an expression. */
const RESERVED =
  /^(true|false|null|undefined|this|NaN|Infinity|typeof|void|new|in|instanceof|delete|Math|Number|String|Boolean|locale|previousRow|option|item|response|externalData|\$.*|(form|rootForm|group|parent|field)Value|field(Path|State)|formFieldState|array(Index|Path)|form(Invalid|Submitting)|pageInvalid)$/;

/** Whether a field can have this key, and an expression can read it. */
export function isUsableKey(key: string): boolean {
  return !['', '...rest', '__proto__', 'constructor', 'prototype'].includes(key);
}

/** The path of a key inside another path, as a form writes it. */
export function pathTo(parent: string, key: string): string {
  if (/\.|\["/.test(key)) return `${parent}["${key.replace(/["\\]/g, '\\$&')}"]`;
  return parent ? `${parent}.${key}` : key;
}

export function literal(value: unknown): string {
  return typeof value === 'string' && /^[ -&(-[\]-~]*$/.test(value) ? `'${value}'` : JSON.stringify(value);
}

export function member(object: string, key: string): string {
  return IDENTIFIER.test(key) ? `${object}.${key}` : `${object}[${JSON.stringify(key)}]`;
}

/** Reads a field by its bare name, or through `scope` where that name would mean something else. */
export function fieldName(key: string, scope: 'groupValue' | 'rootFormValue'): string {
  return IDENTIFIER.test(key) && !RESERVED.test(key) ? key : member(scope, key);
}

/** A group whose keys may be read freely. Read by its name, each key would have to be one of its fields. */
export function looseGroup(name: string): string {
  return `({ group: ${name} }).group`;
}

export function fits(expression: string): boolean {
  return expression.length <= MAX_EXPRESSION_LENGTH;
}

/** A text that shows as written: `{{` in it would start an expression. */
export function plainText(text: unknown): string | undefined {
  if (typeof text !== 'string' || !text) return undefined;
  return text.includes('}}') ? text.replace(/\{{2,}/g, "{{ '$&' }}") : text;
}

/** A yes or no as an expression, beside its opposite, so that negating leaves it readable. */
export interface Test {
  readonly yes: string;
  readonly no: string;
}

export const ALWAYS: Test = { yes: 'true', no: 'false' };
export const NEVER: Test = { yes: 'false', no: 'true' };

export function test(yes: string): Test {
  return { yes, no: `!(${yes})` };
}

export function equals(left: string, right: string): Test {
  return { yes: `${left} === ${right}`, no: `${left} !== ${right}` };
}

export function filled(value: string): Test {
  return { yes: `!isEmpty(${value})`, no: `isEmpty(${value})` };
}

/** Expressions have no `Array.isArray`. Besides lists, only texts have a length. */
export function isList(value: string): Test {
  return all([not(equals(value, `String(${value})`)), test(`${value}.length >= 0`)]);
}

export function not({ yes, no }: Test): Test {
  return { yes: no, no: yes };
}

export function all(tests: readonly Test[]): Test {
  const open = [...new Map(tests.filter(({ yes }) => yes !== 'true').map((each) => [each.yes, each])).values()];
  if (open.some(({ yes }) => yes === 'false')) return NEVER;
  if (open.length < 2) return open[0] ?? ALWAYS;
  const yes = open.map((each) => (each.yes.includes(' || ') ? `(${each.yes})` : each.yes));
  return {
    yes: chain(yes, ' && '),
    no: chain(
      open.map(({ no }) => no),
      ' || ',
    ),
  };
}

export function any(tests: readonly Test[]): Test {
  return not(all(tests.map(not)));
}

/** A long chain is split in halves, since each link counts towards an expression's depth. */
function chain(terms: readonly string[], operator: string): string {
  if (terms.length <= 8) return terms.join(operator);
  const half = terms.length >> 1;
  return `(${chain(terms.slice(0, half), operator)})${operator}(${chain(terms.slice(half), operator)})`;
}

/** A test as a field's flag, which is left out when it is never set. */
export function flag({ yes }: Test): string | true | undefined {
  return yes === 'false' ? undefined : yes === 'true' || yes;
}

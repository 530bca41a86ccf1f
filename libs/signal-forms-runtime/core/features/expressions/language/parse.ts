import { advice, wording } from '../../../data/wording';
import { fail } from './expression-error';
import { MAX_DEPTH, MAX_LENGTH, tooDeep } from './limits';
import type { Node, NodeOf } from './syntax';

/** Loosest first. An arrow function is read as an operator. */
const PRECEDENCE = ['=>', '|| ??', '&&', '== != === !==', '< > <= >=', '+ -', '* / %', '**'];
const LITERALS: Record<string, unknown> = { true: true, false: false, null: null, undefined };

const SPACES = /[ \t\n\r]*/y;
const OPERATOR = /[=!]==?|=>|\|\||\?\?|&&|[<>]=?|\*\*?|[-+/%]/y;
const NUMBER = /\d*(?:\.\d*)?(?:e[+-]?\d*)?/iy;
/** Takes every character beyond ASCII for a letter, so that the error can name a wrong one. */
const NAME = /(?!\d)[\w$\x80-\uffff]+/y;
const FLAGS = /[a-z\d]*/iy;
const TEMPLATE_TEXT = /(?:\\[^]?|\$(?!\{)|[^\\$`])*/y;
const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(\r\n|0\d|[^]))/g;
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

/** Reads one expression. Throws an `ExpressionError` with the column of the first thing that is wrong. */
export function parse(source: string): Node {
  if (source.length > MAX_LENGTH) fail(wording`the expression passes the limit of 10,000 characters`);
  return new Parser(source).whole();
}

/** Decodes the escapes of a string or a template. */
export function unescape(raw: string, index: number): string {
  return raw.replace(ESCAPE, (escape, long?: string, unit?: string, byte?: string, other = '') => {
    const code = parseInt(long ?? unit ?? byte ?? '', 16);
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    if (long || /^(?:[ux1-9]|0\d)/.test(other)) fail(wording`bad escape "${escape}" in the text`, index);
    return /[\r\n\u2028\u2029]/.test(other) ? '' : (ESCAPED[other] ?? other);
  });
}

const withoutEscapes = (raw: string): string =>
  raw.replace(/\\([^]?)/g, (_, char: string) => (/[nrtbfv]/.test(char) ? ESCAPED[char] : char));

const shown = (found: string): string =>
  /[\p{Z}\p{C}]/u.test(found) ? `invisible U+${found.charCodeAt(0).toString(16)}` : `"${found}"`;

function adviceOn(found: string): string {
  if (found === '=') return ' To compare, write ===.';
  if (/[‘’“”„]/.test(found)) return ' Write straight quotes.';
  return /[≤≥≠]/.test(found) ? ' Write <=, >= or !==.' : '';
}

const precedenceOf = (operator: string) => PRECEDENCE.findIndex((level) => level.split(' ').includes(operator));

/** The body of an arrow function reaches to the end of a `?:`. */
function conditional(test: Node, consequent: Node, alternate: Node): Node {
  return test.type === 'Binary' && test.operator === '=>'
    ? { ...test, right: conditional(test.right, consequent, alternate) }
    : { type: 'Conditional', start: test.start, test, consequent, alternate };
}

class Parser {
  private index = 0;
  /** How many expressions are being read, one inside the other. */
  private expressions = 0;
  /** The same for operands, which signs nest too. */
  private operands = 0;

  constructor(private readonly source: string) {}

  whole(): Node {
    const node = this.expression();
    return this.char ? this.unexpected() : node;
  }

  /** Leaves no space after it unread. */
  private expression(): Node {
    if (this.expressions++ > MAX_DEPTH) tooDeep(this.index);
    let node = this.binary();
    if (this.take('?')) {
      const consequent = this.expression();
      if (!this.take(':')) fail(wording`expected :`, this.index);
      node = conditional(node, consequent, this.expression());
    }
    this.expressions--;
    return node;
  }

  /** Keeps a stack of its own, since a chain of operators has no limit of depth. */
  private binary(): Node {
    const waiting: [left: Node, operator: string][] = [];
    for (;;) {
      let node = this.operand();
      this.refuseLookalikes();
      const next = this.match(OPERATOR);
      // `**` binds most tightly, and from the right. The end of the chain binds most loosely.
      while (next !== '**' && waiting.length && precedenceOf(waiting.at(-1)![1]) >= precedenceOf(next)) {
        const [left, operator] = waiting.pop()!;
        node = { type: 'Binary', start: left.start, operator, left, right: node };
      }
      if (!next) return node;
      waiting.push([node, next]);
    }
  }

  private operand(): Node {
    this.refuseLookalikes();
    if (this.operands++ > MAX_DEPTH) tooDeep(this.index);
    const { char, index: start } = this;
    let node: Node;
    if (/[\d.]/.test(char)) {
      node = this.number(start);
    } else if (/[-+!]/.test(char)) {
      this.index++;
      node = { type: 'Unary', start, operator: char, argument: this.operand() };
    } else {
      node = this.members(this.primary(start));
      if (this.char === '`' && char !== '{' && (node.type === 'Name' || node.type === 'Member')) {
        // A tagged template.
        this.template(this.index++);
        node = this.members({ type: 'Unsupported', start });
      }
    }
    this.operands--;
    return node;
  }

  private primary(start: number): Node {
    if (/['"]/.test(this.char)) return this.string(start);
    if (this.take('`')) return this.template(start);
    if (this.take('/')) return this.pattern(start);
    if (this.take('(')) return this.group(start);
    if (this.take('[')) return { type: 'List', start, elements: this.list(']', () => this.expression()) };
    if (this.take('{')) return { type: 'Object', start, entries: this.list('}', () => this.entry()) };
    const node = this.identifier();
    if (Object.hasOwn(LITERALS, node.name)) return { type: 'Literal', start, value: LITERALS[node.name] };
    return node.name === 'this' ? { type: 'Unsupported', start } : node;
  }

  /** Reads the keys and calls after a node. `?.` is the same as `.`, which never throws. */
  private members(node: Node): Node {
    for (const { start } = node; ;) {
      const optional = this.take('?.');
      if (this.take('[')) {
        node = { type: 'Member', start, computed: true, object: node, property: this.expression() };
        if (!this.take(']')) fail(wording`unclosed [`, this.index);
      } else if (this.take('(')) {
        node = { type: 'Call', start, arguments: this.list(')', () => this.expression()), callee: node };
      } else if (optional || this.take('.')) {
        node = { type: 'Member', start, computed: false, object: node, property: this.identifier() };
      } else {
        return node;
      }
    }
  }

  private identifier(): NodeOf<'Name'> {
    this.match(SPACES);
    const start = this.index;
    const name = this.match(NAME) || this.unexpected();
    const stray = name.search(/^[^\p{IDS}$_]|[^\p{IDC}$\u200c\u200d]/u);
    if (stray >= 0) this.unexpected(start + stray);
    return { type: 'Name', start, name };
  }

  private number(start: number): Node {
    const text = this.match(NUMBER);
    const { char, index } = this;
    if (/^0\d/.test(text)) fail(wording`a number cannot start with 0`, start);
    if (/[e+-]$/i.test(text)) fail(wording`expected exponent (${text}${char})`, index);
    if (this.match(NAME)) fail(wording`variable names cannot start with a number (${text}${char})`, index);
    if (char === '.' || text === '.') this.unexpected();
    return { type: 'Literal', start, value: parseFloat(text) };
  }

  private string(start: number): Node {
    const quote = this.source[this.index++];
    while (this.char && this.char !== quote) this.step();
    const raw = this.source.slice(start + 1, this.index);
    if (!this.take(quote)) fail(wording`unclosed quote after "${withoutEscapes(raw)}"`, this.index);
    return { type: 'Literal', start, value: unescape(raw, start) };
  }

  private template(start: number): Node {
    const node: Node = { type: 'Template', start, texts: [], expressions: [] };
    for (;;) {
      node.texts.push(this.match(TEMPLATE_TEXT));
      if (this.take('`')) return node;
      if (!this.take('${')) fail(wording`unclosed \``, this.index);
      node.expressions.push(this.expression());
      if (!this.take('}')) fail(wording`unclosed \${`, this.index);
    }
  }

  private pattern(start: number): Node {
    for (let inSet = false; inSet || this.char !== '/'; this.step()) {
      if (!this.char) fail(wording`unclosed Regex`, this.index);
      inSet = inSet ? this.char !== ']' : this.char === '[';
    }
    const body = this.source.slice(start + 1, this.index++);
    const flags = this.match(FLAGS);
    try {
      return { type: 'Literal', start, value: new RegExp(body, flags) };
    } catch (error) {
      const { message } = error as Error;
      fail(message[0].toLowerCase() + message.slice(1), this.index);
    }
  }

  private group(start: number): Node {
    const names = this.list(')', () => this.expression());
    const inside = this.source.slice(start, this.index - 1);
    this.match(SPACES);
    if (this.source.startsWith('=>', this.index)) return { type: 'Parameters', start, names };
    if (names.length !== 1 || inside.trimEnd().endsWith(','))
      fail(wording`expected one expression in the parentheses`, start);
    return { ...names[0], grouped: true };
  }

  private entry(): [key: Node, value: Node] {
    if (this.take('[')) {
      const key = this.expression();
      return this.take(']') && this.take(':') ? [key, this.expression()] : this.unexpected();
    }
    const name = /['"\d]/.test(this.char) ? this.operand() : this.identifier();
    if (name.type === 'Literal') return this.take(':') ? [name, this.expression()] : this.unexpected();
    if (name.type !== 'Name') this.unexpected();
    const key: Node = { type: 'Literal', start: name.start, value: name.name };
    if (this.take(':')) return [key, this.expression()];
    return Object.hasOwn(LITERALS, name.name) || name.name === 'this' ? this.unexpected() : [key, name];
  }

  private list<T>(end: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.take(end)) {
      items.push(item());
      if (!this.take(',') && this.char !== end) this.unexpected(this.index, advice` Expected "," or "${end}".`);
    }
    return items;
  }

  private get char(): string {
    return this.source.charAt(this.index);
  }

  /** Passes one character, or an escaped one. */
  private step(): void {
    this.index += this.char === '\\' ? 2 : 1;
  }

  /** Reads what a sticky pattern matches here, which may be nothing. */
  private match(pattern: RegExp): string {
    pattern.lastIndex = this.index;
    const text = pattern.exec(this.source)?.[0] ?? '';
    this.index += text.length;
    return text;
  }

  /** Passes spaces, and then the text if it is there. */
  private take(text: string): boolean {
    this.match(SPACES);
    const found = this.source.startsWith(text, this.index);
    if (found) this.index += text.length;
    return found;
  }

  /** An increment would read as two signs, and a comment as a pattern. */
  private refuseLookalikes(): void {
    this.match(SPACES);
    if (/^(?:\+\+|--|\/[/*])/.test(this.source.slice(this.index, this.index + 2))) this.unexpected();
  }

  private unexpected(index = this.index, expected = ''): never {
    const [found] = /^(?:\w+|\+\+|--|\/[/*]|[^])/u.exec(this.source.slice(index)) ?? [];
    if (!found) fail(wording`unexpected end`, index, expected);
    fail(wording`unexpected ${shown(found)}`, index, advice`${adviceOn(found) || expected}`);
  }
}

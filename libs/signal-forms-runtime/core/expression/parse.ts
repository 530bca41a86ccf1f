import regexPlugin from '@jsep-plugin/regex';
import templatePlugin from '@jsep-plugin/template';
import jsep from 'jsep';
import { fail } from './expression-error';
import { MAX_DEPTH, MAX_LENGTH, tooDeep } from './limits';
import type { Node } from './syntax';

/** The parts of jsep's parser class that ours builds on. Its own typings leave the class out. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only a class can declare methods to override
declare class Jsep {
  static hooks: object;
  static plugins: { registered: Record<string, Plugin> };
  constructor(source: string);
  readonly expr: string;
  readonly char: string;
  index: number;
  throwError(message: string): never;
  gobbleSpaces(): void;
  gobbleExpression(): Node | false;
  gobbleBinaryOp(): string | false;
  gobbleToken(): Node | false;
  gobbleTokenProperty(node: Node): Node;
  gobbleIdentifier(): Node;
  gobbleStringLiteral(): Node;
}

interface Plugin {
  init(parser: unknown): void;
}

const PRECEDENCE = ['|| ??', '&&', '== != === !==', '< > <= >=', '+ -', '* / %', '**'];
const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(\r\n|0\d|[^]))/g;
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

let parseStrictly: ((source: string) => Node) | undefined;

/** Reads one expression. Throws an `ExpressionError` with the column of the first thing that is wrong. */
export function parse(source: string): Node {
  if (source.length > MAX_LENGTH) fail('the expression passes the limit of 10,000 characters');
  return (parseStrictly ??= createParser((jsep as unknown as { Jsep: typeof Jsep }).Jsep))(source);
}

/** Decodes the escapes of a string or a template. jsep knows only the one-letter ones. */
export function unescape(raw: string, index: number): string {
  return raw.replace(ESCAPE, (escape, long?: string, unit?: string, byte?: string, other = '') => {
    const code = parseInt(long ?? unit ?? byte ?? '', 16);
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    if (long || /^(?:[ux1-9]|0\d)/.test(other)) fail(`bad escape "${escape}" in the text`, index);
    return /[\r\n\u2028\u2029]/.test(other) ? '' : (ESCAPED[other] ?? other);
  });
}

function adviceOn(found: string): string {
  if (found === '=') return ' To compare, write ===.';
  if (/[‘’“”„]/.test(found)) return ' Write straight quotes.';
  return /[≤≥≠]/.test(found) ? ' Write <=, >= or !==.' : '';
}

function createParser(Base: typeof Jsep): (source: string) => Node {
  /** Refuses what jsep lets through and JavaScript does not, such as `f(a b)`, `a; b` and `a ≥ b`. */
  class StrictParser extends Base {
    private expressions = 0;
    /** Where each token starts that is being read. */
    private readonly tokens: number[] = [];

    whole(): Node {
      const node = this.required();
      return this.char ? this.unexpected() : node;
    }

    override throwError(message: string): never {
      if (/^(?:Unexpected|Expected expr|missing)/.test(message)) this.unexpected();
      fail(message[0].toLowerCase() + message.slice(1), this.index);
    }

    override gobbleExpression(): Node | false {
      if (this.expressions++ > MAX_DEPTH) tooDeep(this.index);
      const node = super.gobbleExpression();
      this.expressions--;
      return node;
    }

    override gobbleBinaryOp(): string | false {
      this.refuseLookalikes();
      return super.gobbleBinaryOp();
    }

    override gobbleToken(): Node | false {
      this.refuseLookalikes();
      const start = this.index;
      if (this.tokens.push(start) > MAX_DEPTH + 1) tooDeep(start);
      if (/^0\d/.test(this.expr.slice(start, start + 2))) fail('a number cannot start with 0', start);
      const node = this.take('{') ? this.gobbleTokenProperty(this.object(start)) : super.gobbleToken();
      this.tokens.pop();
      if (node) node.start ??= start;
      return node;
    }

    override gobbleTokenProperty(node: Node): Node {
      node.start ??= this.tokens[this.tokens.length - 1];
      return super.gobbleTokenProperty(node);
    }

    override gobbleIdentifier(): Node {
      const start = this.index;
      const node = super.gobbleIdentifier();
      // jsep takes every character beyond ASCII for a letter.
      const stray = this.expr.slice(start, this.index).search(/^[^\p{IDS}$_]|[^\p{IDC}$\u200c\u200d]/u);
      if (stray >= 0) this.unexpected(start + stray);
      return { ...node, start };
    }

    override gobbleStringLiteral(): Node {
      const start = this.index;
      super.gobbleStringLiteral();
      return { type: 'Literal', start, value: unescape(this.expr.slice(start + 1, this.index - 1), start) };
    }

    /** What a template holds between `${` and `}`. */
    gobbleExpressions(): Node[] {
      return [this.required()];
    }

    gobbleArguments(end: number): Node[] {
      return this.list(String.fromCharCode(end), () => this.required());
    }

    gobbleGroup(): Node {
      const start = this.index++;
      const names = this.list(')', () => this.required());
      const end = this.index - 1;
      this.gobbleSpaces();
      if (this.expr.startsWith('=>', this.index)) return { type: 'Parameters', start, names };
      if (names.length !== 1 || this.expr.slice(start, end).trimEnd().endsWith(',')) {
        fail('expected one expression in the parentheses', start);
      }
      return { ...names[0], grouped: true };
    }

    private object(start: number): Node {
      const entries = this.list('}', (): [Node, Node] => {
        if (this.take('[')) {
          const key = this.required();
          return this.take(']') && this.take(':') ? [key, this.required()] : this.unexpected();
        }
        const name = /['"\d]/.test(this.char) ? (this.gobbleToken() as Node) : this.gobbleIdentifier();
        if (name.type === 'Literal') return this.take(':') ? [name, this.required()] : this.unexpected();
        if (name.type !== 'Identifier') this.unexpected();
        const key: Node = { type: 'Literal', start: name.start, value: name.name };
        if (this.take(':')) return [key, this.required()];
        return /^(?:true|false|null|undefined|this)$/.test(name.name) ? this.unexpected() : [key, name];
      });
      return { type: 'ObjectExpression', start, entries };
    }

    private list<T>(end: string, item: () => T): T[] {
      const items: T[] = [];
      while (!this.take(end)) {
        items.push(item());
        if (!this.take(',') && this.char !== end) this.unexpected(this.index, ` Expected "," or "${end}".`);
      }
      return items;
    }

    private required(): Node {
      return this.gobbleExpression() || this.unexpected();
    }

    private take(char: string): boolean {
      this.gobbleSpaces();
      return this.char === char && ++this.index > 0;
    }

    /** jsep would read an increment as two signs, and a comment as a pattern. */
    private refuseLookalikes(): void {
      this.gobbleSpaces();
      if (/^(?:\+\+|--|\/[/*])/.test(this.expr.slice(this.index, this.index + 2))) this.unexpected();
    }

    private unexpected(index = this.index, advice = ''): never {
      const [found] = /^(?:\w+|\+\+|--|\/[/*]|[^])/u.exec(this.expr.slice(index)) ?? [];
      if (!found) fail('unexpected end', index, advice);
      const shown = /[\p{Z}\p{C}]/u.test(found) ? `invisible U+${found.charCodeAt(0).toString(16)}` : `"${found}"`;
      fail(`unexpected ${shown}`, index, adviceOn(found) || advice);
    }
  }

  const grammar = {
    hooks: new (Base.hooks.constructor as new () => object)(),
    unary_ops: { '-': 1, '+': 1, '!': 1 },
    // jsep binds an operator below 1 more loosely than `?:`.
    binary_ops: Object.fromEntries([
      ['=>', 0.1],
      ...PRECEDENCE.flatMap((level, i) => level.split(' ').map((operator) => [operator, i + 1])),
    ]) as object,
    max_unop_len: 1,
    max_binop_len: 3,
    right_associative: new Set(['**']),
    additional_identifier_chars: new Set('$_'),
    literals: { true: true, false: false, null: null, undefined },
    this_str: 'this',
  };

  // jsep keeps its grammar in static fields, which a host that uses it too may change, and must find unchanged.
  function withGrammar<T>(run: () => T): T {
    const hosts = Object.keys(grammar).map((key) => [key, Reflect.get(Base, key)]);
    Object.assign(Base, grammar);
    try {
      return run();
    } finally {
      Object.assign(Base, Object.fromEntries(hosts));
    }
  }

  const plugins = [Base.plugins.registered['ternary'], regexPlugin, templatePlugin] as Plugin[];
  withGrammar(() => plugins.forEach((plugin) => plugin.init(Base)));
  return (source) => withGrammar(() => new StrictParser(source).whole());
}

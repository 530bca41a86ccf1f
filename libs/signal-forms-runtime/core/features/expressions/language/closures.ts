import { didYouMean } from '../../../data/did-you-mean';
import { compilePattern } from '../../../data/pattern';
import { advice, wording } from '../../../data/wording';
import { fail, locate } from './expression-error';
import { BUILT_IN_FUNCTIONS, FUNCTIONS, mathMembers } from './functions';
import { MAX_DEPTH, checkWhole, counted, spend, tooDeep } from './limits';
import { checkKey, readMember } from './members';
import { callMethod, callbackIndex, methods } from './methods';
import { BINARY, SETTLES, UNARY, clean, concatenate, numeric, toText } from './operators';
import { unescape } from './parse';
import type { ExpressionScope, FreeName } from './scope';
import { arrowOf, chainOf, staticKey, type Node, type NodeOf } from './syntax';

/** One evaluation. An arrow function neither escapes nor calls itself, so each parameter has a fixed slot. */
export interface Frame {
  readonly scope: ExpressionScope;
  readonly slots: unknown[];
}

type Closure = (frame: Frame) => unknown;
type Invoke = (args: unknown[], scope: ExpressionScope) => unknown;

/** Checks a syntax tree and turns it into closures. */
export class ClosureCompiler {
  /** The bare names that are called. */
  readonly calls: string[] = [];
  readonly names: FreeName[] = [];
  /** Whether the result may be a list or an object that the expression made. */
  builds = false;

  /** The arrow parameters in scope, by slot. */
  private parameters: string[] = [];
  private depth = 0;
  private nodes = 0;

  compile(node: Node, nextKey?: string): Closure {
    if (this.depth++ > MAX_DEPTH) tooDeep(node.start);
    this.nodes++;
    const closure = this.closureOf(node, nextKey);
    this.depth--;
    return closure;
  }

  private closureOf(node: Node, nextKey?: string): Closure {
    switch (node.type) {
      case 'Literal': {
        const value =
          node.value instanceof RegExp ? compilePattern(node.value.source, node.value.flags) : clean(node.value);
        return () => value;
      }
      case 'Name': {
        const name = checkKey(node.name, node.start);
        const slot = this.parameters.lastIndexOf(name);
        if (slot >= 0) return ({ slots }) => slots[slot];
        if (name === 'Math') fail(wording`"Math" needs a member, as in Math.round(x),`, node.start);
        this.names.push([name, nextKey]);
        return ({ scope }) => clean(scope.lookup(name, nextKey));
      }
      case 'Template': {
        const [head, ...texts] = node.texts.map((raw) => unescape(raw, node.start));
        const holes = node.expressions.map((hole) => this.compile(hole));
        return (frame) => holes.reduce((text, hole, i) => concatenate(text, toText(hole(frame)) + texts[i]), head);
      }
      case 'List': {
        this.builds = true;
        const items = node.elements.map((item) => this.compile(item));
        return (frame) => items.map((item) => item(frame));
      }
      case 'Object': {
        this.builds = true;
        const entries = node.entries.map(([key, value]) => [this.key(key), this.compile(value)] as const);
        return (frame) => Object.fromEntries(entries.map(([key, value]) => [key(frame), value(frame)]));
      }
      case 'Member':
        return this.member(node);
      case 'Call':
        return this.parameters.length ? this.call(node) : this.sharedCall(node);
      case 'Unary': {
        const [operate, argument] = [UNARY[node.operator], this.compile(node.argument)];
        return (frame) => operate(argument(frame));
      }
      case 'Binary':
        return this.chain(node);
      case 'Conditional': {
        const [test, yes, no] = [node.test, node.consequent, node.alternate].map((part) => this.compile(part));
        return (frame) => (test(frame) ? yes(frame) : no(frame));
      }
      default:
        return fail(wording`expressions do not have this syntax`, node.start);
    }
  }

  private key(node: Node): (frame: Frame) => string {
    const [key, index] = [this.compile(node), node.start];
    if (node.type === 'Literal') checkKey(toText(node.value), index);
    return (frame) => checkKey(toText(key(frame)), index);
  }

  private member(node: NodeOf<'Member'>): Closure {
    if (this.isMath(node.object)) {
      const constant = mathMember(node, 'number');
      return () => constant;
    }
    const key = staticKey(node);
    const object = this.compile(node.object, key);
    if (key === undefined) {
      const computed = this.key(node.property);
      return (frame) => readMember(object(frame), computed(frame));
    }
    checkKey(key, node.property.start);
    return (frame) => readMember(object(frame), key);
  }

  private chain(node: Node): Closure {
    const [head, links] = chainOf(node);
    links.forEach(checkOperands);
    this.nodes += links.length - 1;
    const first = this.compile(head);
    const steps = links.map(
      ({ operator, right }) => [SETTLES[operator], BINARY[operator], this.compile(right)] as const,
    );
    return (frame) => {
      let value = first(frame);
      for (const [settles, operate, right] of steps) {
        if (!settles) value = operate(value, right(frame));
        else if (!settles(value)) value = right(frame);
      }
      return value;
    };
  }

  /** A call may go through all rows, in each row. It costs each of them its steps, so that a limit is the same either way. */
  private sharedCall(node: NodeOf<'Call'>): Closure {
    const [names, calls] = [this.names.length, this.calls.length];
    const run = this.call(node);
    const part = { names: this.names.slice(names), calls: this.calls.slice(calls) };
    return (frame) => {
      const { scope } = frame;
      const shared = scope.shared?.(part, () => counted(() => run({ scope, slots: [] })))?.();
      // The application's functions may write to what they are given.
      if (!shared || (typeof shared[0] === 'object' && this.calls.some((name) => scope.hostFunction(name))))
        return run(frame);
      spend(shared[1]);
      return shared[0];
    };
  }

  private call({ callee, arguments: given }: NodeOf<'Call'>): Closure {
    this.builds = true;
    if (callee.type === 'Member' && !this.isMath(callee.object)) return this.method(callee, given);
    const invoke = this.callable(callee);
    const args = given.map((arg) => this.compile(arg));
    const run: Closure = (frame) =>
      invoke(
        args.map((arg) => arg(frame)),
        frame.scope,
      );
    if (callee.type !== 'Name' || callee.name !== 'selected') return run;
    const path =
      (given.length === 1 && this.pathOf(given[0])) ||
      fail(wording`selected takes the path of one field`, callee.start);
    return (frame) => (frame.scope.hostFunction('selected') ? run(frame) : clean(frame.scope.selected(path)));
  }

  private callable(node: Node): Invoke {
    if (node.type === 'Member' && this.isMath(node.object)) {
      const native = mathMember(node, 'function') as (...numbers: number[]) => number;
      return (args) => numeric(native)(...args);
    }
    if (node.type !== 'Name') fail(wording`expected a function, such as row => row.price,`, node.start);
    const name = checkKey(node.name, node.start);
    this.calls.push(name);
    const builtIn = Object.hasOwn(FUNCTIONS, name) && FUNCTIONS[name];
    return (args, scope) => {
      const host = scope.hostFunction(name);
      if (host) {
        for (const arg of args) checkWhole(arg, false);
        return clean(host(...args));
      }
      const known = BUILT_IN_FUNCTIONS;
      if (!builtIn) fail(`no function "${name}"`, node.start, advice`${didYouMean(name, known)}`);
      try {
        return clean(builtIn(args, scope));
      } catch (error) {
        throw locate(error, node.start);
      }
    };
  }

  private method(callee: NodeOf<'Member'>, given: Node[]): Closure {
    const index = callee.property.start;
    const name = checkKey(staticKey(callee) ?? fail(wording`a method's name cannot be computed`, index), index);
    const receiver = this.compile(callee.object);
    const known = methods();
    if (!known.has(name)) fail(wording`no method "${name}"`, index, advice`${didYouMean(name, known.keys())}`);
    const at = callbackIndex(name);
    if (!at && !given.length && !/sort/i.test(name))
      fail(wording`${name} needs a function, such as row => row.price,`, index);
    const args = given.map((arg, i) => (i === at && (!at || arrowOf(arg)) ? this.callback(arg) : this.compile(arg)));
    return (frame) => {
      const value = receiver(frame);
      if (value == null) return undefined;
      const values = args.map((arg) => arg(frame));
      try {
        return callMethod(value, name, values, frame.scope);
      } catch (error) {
        throw locate(error, index);
      }
    };
  }

  /** An arrow function, or a function's name as in `filter(Boolean)`. Only a method ever holds the result. */
  private callback(node: Node): Closure {
    const arrow = arrowOf(node);
    if (!arrow) {
      const invoke = this.callable(node);
      return ({ scope }) =>
        (item: unknown) => (spend(2), invoke([clean(item)], scope));
    }
    const [parameters, body] = arrow;
    if (body.type === 'Object' && !body.grouped) fail(wording`an object after => needs parentheses`, body.start);
    const [outer, nodesBefore] = [this.parameters, this.nodes];
    const names = parameters.map((parameter) =>
      parameter.type === 'Name' && parameter.name !== 'Math'
        ? checkKey(parameter.name, parameter.start)
        : fail(wording`expected a parameter's name`, parameter.start),
    );
    if (new Set(names).size < names.length) fail(wording`two parameters have one name`, parameters[0].start);
    this.parameters = [...outer, ...names];
    const run = this.compile(body);
    this.parameters = outer;
    // Only callbacks repeat, so counting steps here counts them all.
    const steps = this.nodes - nodesBefore + (names.length >> 2);
    return (frame) =>
      (...args: unknown[]) => {
        spend(steps);
        for (let i = 0; i < names.length; i++) frame.slots[outer.length + i] = clean(args[i]);
        return run(frame);
      };
  }

  private isMath(node: Node): boolean {
    return node.type === 'Name' && node.name === 'Math';
  }

  private pathOf(node: Node): string[] | undefined {
    if (node.type === 'Name') return this.parameters.includes(node.name) ? undefined : [node.name];
    if (node.type !== 'Member') return undefined;
    const [path, key] = [this.pathOf(node.object), staticKey(node)];
    return path && key !== undefined ? [...path, key] : undefined;
  }
}

function mathMember(node: NodeOf<'Member'>, type: 'number' | 'function'): unknown {
  const name = staticKey(node) ?? '';
  const members = mathMembers().filter((member) => typeof Math[member as 'PI'] === type);
  if (!members.includes(name))
    fail(
      wording`Math has no ${type === 'number' ? 'constant' : type} "${name}"`,
      node.property.start,
      advice`${didYouMean(name, members)}`,
    );
  return Math[name as 'PI'];
}

/** Refuses the mixtures that JavaScript does, because readers disagree on what they mean. */
function checkOperands(link: NodeOf<'Binary'>): void {
  const { operator, left, right } = link;
  if (operator === '=>') fail(wording`an arrow function may only be given to a method such as map`, left.start);
  const mixed = (side: Node) =>
    side.type === 'Binary' &&
    !side.grouped &&
    side.operator in SETTLES &&
    (side.operator === '??') !== (operator === '??');
  if (operator in SETTLES && (mixed(left) || mixed(right)))
    fail(wording`?? beside && or || needs parentheses`, right.start);
  if (operator === '**' && left.type === 'Unary' && !left.grouped)
    fail(wording`a sign before ** needs parentheses`, left.start);
}

import { ɵinspect, ɵparseExpression } from 'signal-forms-runtime/core';
import { fits, isUsableKey, literal, looseGroup, member } from '../common/expression-text';
import type { Report } from '../common/report';
import { Slot } from './model';
import type { SourceExpression, SourceField } from './source-fields';

type Node = ReturnType<typeof ɵparseExpression>;
type NodeOf<Type> = Extract<Node, { type: Type }>;

/** One of formly's objects, which has no counterpart until a key of it is named. `field` is absent for the root. */
interface FormlyObject {
  readonly is: 'field' | 'options' | 'formState' | 'formControl';
  readonly field?: SourceField;
}

/** What a part of an expression stands for. A string is our expression for it. */
type Meaning = string | Slot | FormlyObject;

const MAX_DEPTH = 200;
const GLOBALS = /^(Math|Number|String|Boolean)$/;
const CONTROL_STATES = /^(touched|dirty|pristine)$/;

class Untranslatable extends Error {}

/** Rewrites formly's expressions, which are JavaScript over `model`, `formState` and `field`, in our language. */
export class Translator {
  constructor(
    readonly model: Slot,
    /** The keys under which the application has put the model itself into its `formState`. */
    readonly modelAliases: ReadonlySet<string>,
    readonly report: Report,
  ) {}

  /** The expression as a rule of the field at `from`. One that cannot be carried over is reported. */
  translate(source: SourceExpression, from: Slot): string | undefined {
    try {
      const text = new Rewriting(this, source, from).text(parse(source.text.trimEnd().replace(/;$/, '') || 'false'));
      if (!fits(text)) throw new Untranslatable('it is too long');
      if (/[\w\]]\(/.test(text)) checkCalls(text);
      return text;
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      this.report.warn(
        'unsupported',
        source.place,
        `This expression is left out: ${error.message.replace(/[.?]?$/, (end) => end || '.')}`,
      );
      return undefined;
    }
  }
}

function parse(text: string): Node {
  try {
    return ɵparseExpression(text);
  } catch (error) {
    const keyword = /\b(typeof|new|instanceof|function)\b/.exec(text.slice(0, 10_000));
    throw new Untranslatable(keyword ? `expressions have no "${keyword[1]}"` : (error as Error).message);
  }
}

function checkCalls(text: string): void {
  const { diagnostics } = ɵinspect({ fields: [{ type: 'text', hidden: text }] }, {});
  const fault = diagnostics.find(({ code }) => code === 'syntax' || code === 'unknown-function');
  if (fault) throw new Untranslatable(fault.message.replace(/ at column \d+/, ''));
}

class Rewriting {
  /** The parameters of the arrow functions around the part that is being read. */
  private parameters: ReadonlySet<string> = new Set();
  private depth = 0;

  constructor(
    private readonly translator: Translator,
    private readonly source: SourceExpression,
    private readonly from: Slot,
  ) {}

  /** `asTest` says that only its truth counts. */
  text(node: Node, asTest = false): string {
    const meaning = this.meaning(node);
    if (typeof meaning === 'string') return meaning;
    if (!(meaning instanceof Slot)) {
      if (meaning.is === 'formState') return 'externalData';
      if (asTest) return 'true';
      throw new Untranslatable(`formly's "${meaning.is}" has no counterpart`);
    }
    if (asTest && meaning.kind === 'object' && this.from.chain.includes(meaning)) return 'true';
    const name = this.nameOf(meaning);
    // Formly's model lacks a list or an object until something is put into it.
    if (meaning.isList) return `(isEmpty(${name}) ? null : ${this.whole(meaning)})`;
    return meaning.kind === 'object' || meaning.hasFields ? `(count(${name}) ? ${looseGroup(name)} : null)` : name;
  }

  private meaning(node: Node): Meaning {
    if (++this.depth > MAX_DEPTH) throw new Untranslatable('it is nested too deeply');
    const meaning = this.read(node);
    this.depth--;
    return node.grouped && typeof meaning === 'string' ? `(${meaning})` : meaning;
  }

  private read(node: Node): Meaning {
    const list = (nodes: readonly Node[]) => nodes.map((each) => this.text(each)).join(', ');
    switch (node.type) {
      case 'Literal':
        return node.value instanceof RegExp ? String(node.value) : literal(node.value ?? null);
      case 'Name':
        return this.named(node.name);
      case 'Member':
        return this.member(node);
      case 'Call':
        return `${this.text(node.callee)}(${list(node.arguments)})`;
      case 'Unary':
        return node.operator + this.text(node.argument, node.operator === '!').replace(/^[-+]/, ' $&');
      case 'Binary':
        return node.operator === '=>' ? this.arrow(node) : this.binary(node);
      case 'Conditional':
        return `${this.text(node.test, true)} ? ${this.text(node.consequent)} : ${this.text(node.alternate)}`;
      case 'List':
        return `[${list(node.elements)}]`;
      case 'Object': {
        const keyOf = (key: Node) => (key.type === 'Literal' ? this.text(key) : `[${this.text(key)}]`);
        return `{ ${node.entries.map(([key, value]) => `${keyOf(key)}: ${this.text(value)}`).join(', ')} }`;
      }
      case 'Template': {
        const holes = node.expressions.map((each) => `\${${this.text(each)}}`);
        return `\`${node.texts.map((raw, index) => raw + (holes[index] ?? '')).join('')}\``;
      }
      default:
        throw new Untranslatable('it uses syntax that expressions do not have, such as "this"');
    }
  }

  private named(name: string): Meaning {
    if (this.parameters.has(name) || GLOBALS.test(name)) return name;
    if (name === 'model') return this.source.field.model;
    if (name === 'formState' || name === 'field') return { is: name, field: this.source.field };
    throw new Untranslatable(`"${name}" is not known to expressions`);
  }

  private binary({ operator, left, right }: NodeOf<'Binary'>): string {
    const isStrict = operator === '===' || operator === '!==';
    const tellsEmpties = (side: Node) =>
      side.type === 'Literal' && (side.value === '' || (isStrict && side.value == null));
    if (/^[=!]=/.test(operator) && [left, right].some(tellsEmpties))
      this.translator.report.warn('approximated', this.source.place, "Here '', null and undefined are equal.");
    return `${this.text(left, operator === '&&')} ${operator} ${this.text(right)}`;
  }

  private arrow({ left, right }: NodeOf<'Binary'>): string {
    const names = (left.type === 'Parameters' ? left.names : [left]).map((each) => {
      if (each.type !== 'Name') throw new Untranslatable('a parameter has to be a plain name');
      return each.name;
    });
    const outer = this.parameters;
    this.parameters = new Set([...outer, ...names]);
    const body = this.text(right);
    this.parameters = outer;
    return `(${names.join(', ')}) => ${body}`;
  }

  private member({ object, property, computed }: NodeOf<'Member'>): Meaning {
    const outer = this.meaning(object);
    const key =
      property.type === 'Literal'
        ? String(property.value)
        : !computed && property.type === 'Name'
          ? property.name
          : undefined;
    if (key !== undefined && /^(__proto__|constructor|prototype)$/.test(key))
      throw new Untranslatable(`"${key}" is forbidden`);
    const inside = (text: string) => (key === undefined ? `${text}[${this.text(property)}]` : member(text, key));
    if (typeof outer === 'string') return inside(outer);
    if (!(outer instanceof Slot)) return this.memberOfFormly(outer, key) ?? inside('externalData');
    if (key === 'length' && (outer.isList || outer.isIndexed)) return inside(this.nameOf(outer));
    if (outer.kind === 'value' || key === undefined) return inside(this.whole(outer));
    return (isUsableKey(key) && outer.reach(key)) || 'null';
  }

  /** `undefined` for a key of `formState`. */
  private memberOfFormly({ is, field }: FormlyObject, key = ''): Meaning | undefined {
    const { model, modelAliases } = this.translator;
    if (is === 'formState') return modelAliases.has(key) ? model : undefined;
    if (is === 'options' && key === 'formState') return { is: key };
    if (is === 'formControl' && key === 'value') return field?.slot ?? field?.model ?? model;
    if (is === 'formControl' && field?.slot === this.from && CONTROL_STATES.test(key)) return `fieldState.${key}`;
    if (is === 'field') {
      if (key === 'model') return field?.model ?? model;
      if (key === 'options' || key === 'formControl') return { is: key, field };
      if (key === 'parent') return field ? { is, field: field.parent } : 'null';
      if (key === 'form' && field) return { is: 'formControl', field: field.parent };
      const isOwnRow = !!field?.slot?.isRow && this.from.chain.find(({ isRow }) => isRow) === field.slot;
      if (key === 'index' && isOwnRow) return 'arrayIndex';
      if (key === 'key' && isOwnRow) return 'String(arrayIndex)';
      if (key === 'key' && !field?.slot?.isRow) return literal(field?.settings.any('key') ?? null);
    }
    throw new Untranslatable(`"${is}.${key}" has no counterpart`);
  }

  /** A value whose keys may be read freely. */
  private whole(slot: Slot): string {
    const name = this.nameOf(slot);
    return slot.kind === 'object' || slot.hasFields ? looseGroup(name) : name;
  }

  private nameOf(slot: Slot): string {
    const name = slot.nameFrom(this.from, this.parameters);
    if (name === undefined)
      throw new Untranslatable(`no name reaches "${slot.key || 'model'}" of an outer row from here`);
    return name;
  }
}

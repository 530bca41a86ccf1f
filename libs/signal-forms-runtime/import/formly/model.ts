import { fieldName, member } from '../common/expression-text';

/** The most places that keys such as `lines[0]` may give a list. */
const MAX_INDEX = 999;

/** A place in formly's model that fields write to, or that expressions read. */
export class Slot {
  readonly members = new Map<string, Slot>();
  /** No field has it, so it gets an undrawn one for expressions to read. */
  isStandIn = false;
  /** For a value: whether it is a list, and whether it has fields inside, of which the model knows nothing. */
  isList = false;
  hasFields = false;
  /** The keys inside its members, at any depth. */
  private readonly nestedKeys = new Set<string>();

  constructor(
    readonly kind: 'object' | 'value',
    readonly key = '',
    readonly parent?: Slot,
    /** It stands for each row of its parent. */
    readonly isRow = false,
  ) {}

  /** The member of this key, made if it is new. `undefined` if it is there as another kind. */
  claim(key: string, kind: Slot['kind']): Slot | undefined {
    const slot = this.members.get(key) ?? this.add(key, kind);
    return slot.kind === kind ? slot : undefined;
  }

  /** The member that an expression names. */
  reach(key: string): Slot | undefined {
    if (this.members.has(key) || this.isIndexed) return this.members.get(key);
    return Object.assign(this.add(key, 'value'), { isStandIn: true });
  }

  private add(key: string, kind: Slot['kind']): Slot {
    const slot = new Slot(kind, key, this);
    this.members.set(key, slot);
    // A rule outside a row never looks into it.
    const { chain } = this;
    for (let index = 1; index < chain.length && !chain[index - 1].isRow; index++) chain[index].nestedKeys.add(key);
    return slot;
  }

  /** Formly makes a list of an object whose keys are numbers. */
  get isIndexed(): boolean {
    if (!this.parent || this.isRow || !this.members.size) return false;
    for (const key of this.members.keys()) if (!/^(0|[1-9]\d*)$/.test(key) || +key > MAX_INDEX) return false;
    return true;
  }

  /** Itself and all around it, from the inside out. */
  get chain(): Slot[] {
    return [this, ...(this.parent?.chain ?? [])];
  }

  /** The keys that lead to it from an object around it. */
  keysFrom(outer: Slot): string[] {
    const { chain } = this;
    return chain
      .slice(0, chain.indexOf(outer))
      .map(({ key }) => key)
      .reverse();
  }

  /**
   * How a rule of the field at `from` reads it, or `undefined` if no name reaches it. `taken` are names that mean
   * something else there.
   */
  nameFrom(from: Slot, taken: ReadonlySet<string>): string | undefined {
    if (this === from && this.isRow && this.kind === 'value') return 'fieldValue';
    const anchor = this.chain.find(({ isRow, parent }) => isRow || !parent) ?? this;
    const between = from.chain.slice(0, Math.max(0, from.chain.indexOf(anchor)));
    const rows = between.filter(({ isRow, parent, kind }) => kind === 'object' && (isRow || parent?.isIndexed));
    const isNextRow = rows.length === 1 && from.parent === rows[0] && rows[0].parent?.parent === anchor;
    const view = !anchor.parent ? 'rootFormValue' : !rows.length ? 'formValue' : isNextRow ? 'parentValue' : undefined;

    const [first, ...rest] = this.keysFrom(anchor);
    if (first === undefined) return view;
    const isShadowed =
      taken.has(first) || anchor.nestedKeys.has(first) || between.some(({ members }) => members.has(first));
    const start = !isShadowed && fieldName(first, 'groupValue') === first ? first : view && member(view, first);
    return start && rest.reduce(member, start);
  }
}

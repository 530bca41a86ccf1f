import { NONE, splitPath } from '../../data/values';
import type { FieldNode } from '../../kernel/tree/field-node';
import { lazyObject } from '../../kernel/tree/group-node';
import { rawErrorsFrom, type RawError } from '../../kernel/tree/raw-error';
import { read } from '../../kernel/tree/reading';
import { fieldBelow } from '../rules/lookup';

interface Call {
  /** The field whose validator is running. */
  readonly owner: FieldNode;
  /** What the validator set on other controls. */
  readonly rawErrors: RawError[];
  /** For an async validator: how to note what it reads. */
  readonly snapshotOf?: (field: FieldNode) => unknown;
}

/** A field as a Reactive Forms validator expects to find it. What the validator reads is tracked. @external */
export class ControlView {
  constructor(
    private readonly field: FieldNode,
    private readonly call: Call,
    private readonly item?: { readonly value: unknown },
  ) {}

  private of(field: FieldNode | undefined): ControlView | null {
    return field ? new ControlView(field, this.call) : null;
  }

  /** A validator cannot ask for a verdict that it is itself part of. */
  private get judged(): boolean {
    return !this.field.contains(this.call.owner) && !this.call.owner.contains(this.field);
  }

  get value(): unknown {
    return this.item ? this.item.value : (this.call.snapshotOf ?? read)(this.field);
  }
  get parent(): ControlView | null {
    return this.of(this.field.isRow ? this.field.parent : this.field.scope);
  }
  get root(): ControlView | null {
    return this.of(this.field.tree.root);
  }
  get controls(): unknown {
    const { field } = this;
    if (field.role === 'array') return field.children().map((row) => this.of(row));
    return field.role === 'value'
      ? undefined
      : lazyObject(
          field.valueFields().map(({ key }) => key),
          (key) => this.of(field.member(key)),
        );
  }
  get length(): number {
    return this.field.children().length;
  }
  get errors(): Record<string, unknown> | null {
    const rawErrors = this.judged ? this.field.rawErrors().filter(({ severity }) => severity === 'error') : NONE;
    return rawErrors.length ? Object.fromEntries(rawErrors.map(({ kind, params }) => [kind, params])) : null;
  }
  get invalid(): boolean {
    return this.judged && this.field.invalid();
  }
  get pending(): boolean {
    return this.judged && this.field.pending();
  }
  get valid(): boolean {
    return !this.invalid && !this.pending;
  }
  get status(): string {
    return this.disabled ? 'DISABLED' : this.invalid ? 'INVALID' : this.pending ? 'PENDING' : 'VALID';
  }
  get dirty(): boolean {
    return this.field.dirty();
  }
  get pristine(): boolean {
    return !this.dirty;
  }
  get touched(): boolean {
    return this.field.touched();
  }
  get untouched(): boolean {
    return !this.touched;
  }
  get disabled(): boolean {
    return this.field.disabled();
  }
  get enabled(): boolean {
    return !this.disabled;
  }

  get(path: string | readonly (string | number)[]): ControlView | null {
    return this.of(
      fieldBelow(
        this.field,
        typeof path === 'string' ? splitPath(path, this.field.tree.plan.fields) : path.map(String),
      ),
    );
  }
  at(index: number): ControlView | null {
    return this.of(this.field.children().at(index));
  }
  getRawValue(): unknown {
    return this.value;
  }
  getError(kind: string): unknown {
    return this.errors?.[kind] ?? null;
  }
  hasError(kind: string): boolean {
    return !!this.getError(kind);
  }

  /** Group validators often mark a child this way. The errors last for as long as the validator keeps setting them. */
  setErrors(errors: object | null): void {
    this.call.rawErrors.push(...rawErrorsFrom(errors).map((rawError) => ({ ...rawError, target: this.field })));
  }
}

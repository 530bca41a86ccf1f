import { EventEmitter } from '@angular/core';
import type { Field } from '../../config/field';
import { entryOf } from '../../data/entry-of';
import { plainCopy } from '../../data/plain-copy';
import { NONE, deepEqual, splitPath } from '../../data/values';
import { rawErrorsOf, routers } from '../../kernel/tree/field-errors';
import type { FieldNode } from '../../kernel/tree/field-node';
import { lazyObject } from '../../kernel/tree/group-node';
import { rawErrorsFrom, type RawError } from '../../kernel/tree/raw-error';
import { read } from '../../kernel/tree/reading';
import { TOUCHED } from '../../kernel/tree/status';
import { fieldBelow } from '../rules/lookup';
import { enabledValue, isOff } from './enabled-value';

/** One run of a validator. @shownAs nothing */
export class Call {
  /** What the validator has set on other controls. */
  readonly marked = new Map<FieldNode, readonly RawError[]>();
  /** Validators compare controls, so a field has one. */
  readonly views = new Map<FieldNode, ControlView>();

  constructor(
    /** The field whose validator is running. */
    readonly owner: FieldNode,
    /** Where reading tracks nothing: gets a test for each thing that was read, which holds until that changes. */
    private readonly watch?: (unchanged: () => boolean) => void,
  ) {}

  look<T>(now: () => T): T {
    if (!this.watch) return now();
    const then = plainCopy(now());
    this.watch(() => deepEqual(now(), then));
    return plainCopy(then);
  }

  viewOf(field: FieldNode | undefined): ControlView | null {
    if (!field) return null;
    return entryOf(this.views, field, () => controlView(field, this));
  }

  /** The errors in a validator's result, and those that it has set. */
  errorsWith(result: unknown): RawError[] {
    return [...rawErrorsFrom(result), ...[...this.marked.values()].flat()];
  }
}

/**
 * What a field's control has in place of the state of an `AbstractControl`. What a validator reads is tracked. Nothing
 * here relies on Angular's own methods, which a server does not have. @external
 */
class ControlView {
  readonly valueChanges = new EventEmitter<unknown>();
  readonly statusChanges = new EventEmitter<unknown>();
  readonly events = new EventEmitter<unknown>();

  constructor(
    private readonly field: FieldNode,
    private readonly call: Call,
    private readonly item?: { readonly value: unknown },
  ) {
    const controls = (): unknown =>
      field.role === 'array'
        ? field.children().map((row) => call.viewOf(row))
        : lazyObject(
            field.valueFields().map(({ key }) => key),
            (key) => call.viewOf(field.member(key)),
          );
    // Validators tell the kinds of control apart by these.
    if (field.role !== 'value' && !item) lazyObject(['controls'], controls, this);
    if (field.role === 'array' && !item) lazyObject(['length'], () => field.children().length, this);
  }

  /** A field's errors, but for those that wait for this very validator. */
  private found(field: FieldNode): readonly RawError[] {
    const { owner, marked } = this.call;
    if (field.contains(owner)) return NONE;
    const around = routers(field.parent).filter((router) => router.contains(owner));
    return [...rawErrorsOf(field, around), ...(marked.get(field) ?? NONE)].filter(
      ({ severity }) => severity === 'error',
    );
  }

  get value(): unknown {
    return this.item ? this.item.value : this.call.look(() => enabledValue(this.field));
  }
  get parent(): ControlView | null {
    return this.call.viewOf(this.field.isRow ? this.field.parent : this.field.scope);
  }
  get root(): ControlView | null {
    return this.call.viewOf(this.field.tree.root);
  }
  get errors(): Record<string, unknown> | null {
    const entries = this.found(this.field).map(({ kind, params }) => [
      kind,
      Object.keys(params).length ? params : true,
    ]);
    return entries.length ? Object.fromEntries(entries) : null;
  }
  get invalid(): boolean {
    return this.status === 'INVALID';
  }
  get pending(): boolean {
    return this.status === 'PENDING';
  }
  get valid(): boolean {
    return this.status === 'VALID';
  }
  get status(): string {
    if (this.disabled) return 'DISABLED';
    let status = 'VALID';
    if (!this.field.contains(this.call.owner)) {
      this.field.walk((field) => {
        if (this.found(field).length) status = 'INVALID';
        else if (status === 'VALID' && field.live.get()?.works.some((work) => work.pending?.())) status = 'PENDING';
      });
    }
    return status;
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
    return this.call.look(() => isOff(this.field) || this.field.disabled());
  }
  get enabled(): boolean {
    return !this.disabled;
  }

  get(path: string | readonly (string | number)[]): ControlView | null {
    const keys = typeof path === 'string' ? splitPath(path, this.field.tree.plan.fields) : path?.map(String);
    return path?.length ? this.call.viewOf(fieldBelow(this.field, keys)) : null;
  }
  at(index: number): ControlView | null {
    return this.call.viewOf(this.field.children().at(index));
  }
  contains(key: string): boolean {
    return !!this.get([key])?.enabled;
  }
  getRawValue(): unknown {
    return this.item ? this.value : this.call.look(() => read(this.field));
  }
  getError(kind: string, path?: string): unknown {
    const errors = (path ? this.get(path) : this)?.errors;
    return errors ? errors[kind] : null;
  }
  hasError(kind: string, path?: string): boolean {
    return !!this.getError(kind, path);
  }
  hasValidator(validator: () => unknown): boolean {
    return this.field.hasValidator(validator as never) || (validator.name === 'required' && this.field.required());
  }
  hasAsyncValidator(validator: () => unknown): boolean {
    return this.hasValidator(validator);
  }

  /** The errors last for as long as the validator keeps setting them. On its own control, its result replaces them. */
  setErrors(errors: object | null): void {
    const { field, call } = this;
    call.marked.delete(field);
    // A group's validator hands back the errors that it found there, along with its own.
    const had = call.owner.contains(field) ? this.errors : null;
    const set = rawErrorsFrom(errors).flatMap((rawError) =>
      had?.[rawError.kind] ? [] : { ...rawError, target: field },
    );
    if (field !== call.owner) call.marked.set(field, set);
  }
  markAsTouched(): void {
    // A validator runs in a computed, which must not write.
    queueMicrotask(() => this.field.mark(TOUCHED));
  }
  markAllAsTouched(): void {
    this.field.walk((field) => this.call.viewOf(field)?.markAsTouched());
  }
}

export type { ControlView };

function refuse(what: string): never {
  throw new Error(`A validator cannot use ${what}.`);
}

/** A validator runs again by itself when what it read changes, and only a person makes a field dirty. */
const IDLE = 'updateValueAndValidity markAsDirty markAllAsDirty markAsPristine markAsUntouched';

/** A validator only judges. It runs when somebody asks for the verdict, so what it changed would depend on who looks. */
const REFUSED =
  'setValue patchValue reset enable disable setValidators addValidators setAsyncValidators clearValidators validator insert removeAt clear';

const MEMBERS = /* @__PURE__ */ membersOfView();

function membersOfView(): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(ControlView.prototype);
  Reflect.deleteProperty(members, 'constructor');
  for (const name of IDLE.split(' ')) members[name] = { value: () => undefined };
  for (const name of REFUSED.split(' ')) members[name] = { get: () => refuse(`"${name}" of a control`) };
  return members;
}

/** Stands in for a class that is not given. `instanceof` would be false, and the value would pass unjudged. */
const NO_CLASS = /* @__PURE__ */ new Proxy(
  {},
  { getPrototypeOf: () => refuse('instanceof without customFnConfig.controlClasses') },
);

const prototypes = /* @__PURE__ */ new WeakMap<object, object>();

/** A field as a `FormControl`, a `FormGroup` or a `FormArray`. With `item`, one entry of its list of values. */
export function controlView(field: FieldNode, call: Call, item?: { readonly value: unknown }): ControlView {
  const name = item || field.role === 'value' ? 'FormControl' : field.role === 'array' ? 'FormArray' : 'FormGroup';
  const real = field.tree.functions.lookUp({ table: 'controlClasses', name }) as { prototype: object } | undefined;
  const base = real?.prototype ?? NO_CLASS;
  const prototype = entryOf(prototypes, base, () => Object.create(base, MEMBERS));
  return Object.setPrototypeOf(new ControlView(field, call, item), prototype);
}

/** The control of a field as the validators of a bound control find it, for its `parent` and its `root`. */
export function controlBeside(
  field: Field,
  control: object,
  watch: (unchanged: () => boolean) => void,
): { readonly parent: unknown; readonly root: unknown } {
  const call = new Call(field as FieldNode, watch);
  call.views.set(field as FieldNode, control as ControlView);
  return controlView(field as FieldNode, call);
}

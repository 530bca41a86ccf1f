import { isSignal } from '@angular/core';
import type { FieldContext, FieldFlags, Values } from '../../config/context';
import { splitPath } from '../../data/values';
import type { Rule } from '../../kernel/compile/plan';
import type { FieldNode } from '../../kernel/tree/field-node';
import { lazyObject, type GroupNode } from '../../kernel/tree/group-node';
import { currentTrace, read } from '../../kernel/tree/reading';
import { valueNow, type Tree } from '../../kernel/tree/tree';
import { fieldAt } from './lookup';
import { homeOf, rootOf, viewOf } from './names';
import { verdictSeen } from './verdict-seen';

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    /** Gives a context further names. */
    openContext(context: Context): Context;
  }
}

const FLAGS = [
  'touched',
  'dirty',
  'pristine',
  'valid',
  'invalid',
  'pending',
  'hidden',
  'readonly',
  'disabled',
] as const;

function flagsOf(field: FieldNode): FieldFlags {
  return lazyObject(FLAGS, (flag) => {
    const value =
      flag === 'pristine'
        ? !field.dirty()
        : flag === 'valid' || flag === 'invalid' || flag === 'pending'
          ? verdictSeen(field, flag)
          : field[flag as 'dirty']();
    currentTrace()?.add(`fieldState.${flag}`, value);
    return value;
  }) as FieldFlags;
}

/** The application's values that rules may read. */
export function externalDataOf(tree: Tree): Values {
  return tree.root.memo('externalData', () => {
    const sources: Values = { ...tree.plan.config.externalData, ...valueNow(tree.given.externalData) };
    return lazyObject(Object.keys(sources), (key) => {
      const source = sources[key];
      const value = isSignal(source) ? source() : source;
      currentTrace()?.add(`externalData.${key}`, value);
      return value;
    });
  })();
}

/** A group's view, with the names of the groups around it behind its own. */
function outwardView(group: FieldNode): Values {
  const { scope } = group;
  if (!scope || group.role !== 'group') return group.view() as Values;
  return group.memo('outwardView', () => {
    const view = (group as GroupNode).extrasOnto(Object.create(outwardView(scope)));
    return lazyObject((group as GroupNode).members.keys(), (key) => read(group.member(key) as FieldNode), view);
  })();
}

/** What a rule's function is given. Everything is a getter, so the rule depends on just what it reads. */
export class Context implements Omit<FieldContext, 'root'> {
  constructor(
    readonly state: FieldNode,
    protected readonly rule: Rule,
  ) {}

  /** What the application's function gets. */
  get opened(): FieldContext {
    return (this.state.tree.features.services.openContext?.(this) ?? this) as unknown as FieldContext;
  }

  get home(): FieldNode {
    return homeOf(this.state, this.rule.inside);
  }

  valuesOf(group: FieldNode): Values {
    return group.view() as Values;
  }

  get formValue(): Values {
    return outwardView(viewOf('formValue', this.home, this.rule.view) as FieldNode);
  }
  get rootFormValue(): Values {
    return this.valuesOf(rootOf(this.home));
  }
  get groupValue(): Values {
    return this.valuesOf(this.home);
  }
  get parentValue(): Values | undefined {
    return this.home.scope && this.valuesOf(this.home.scope);
  }
  get fieldValue(): unknown {
    return read(this.state);
  }
  get fieldPath(): string {
    return this.state.path();
  }
  get fieldState(): FieldFlags {
    return flagsOf(this.state);
  }
  get formFieldState(): Record<string, FieldFlags> {
    return this.statesOf(viewOf('formValue', this.home, this.rule.view) as FieldNode);
  }
  get externalData(): Values {
    return externalDataOf(this.state.tree);
  }
  get arrayIndex(): number | undefined {
    const index = this.state.row()?.index();
    currentTrace()?.add('arrayIndex', index);
    return index;
  }
  get arrayPath(): string | undefined {
    return this.state.row()?.parent?.path();
  }
  get locale(): string {
    return this.state.tree.locale();
  }

  // These three are handed out bound, because validators destructure them.
  get value(): () => unknown {
    return () => this.fieldValue;
  }
  get valueOf(): (path?: string) => never {
    return (path) => (path === undefined ? this : this.valueAt(this.stateOf(path))) as never;
  }
  get stateOf(): (path: string) => FieldNode {
    return (path) => {
      const field = fieldAt(this.state, this.rule, splitPath(path, this.state.tree.plan.fields));
      if (!field) throw new Error(`No field "${path}".`);
      return field;
    };
  }

  valueAt(field: FieldNode): unknown {
    return read(field);
  }

  statesOf(group: FieldNode): Record<string, FieldFlags> {
    return group.memo('states', () =>
      lazyObject(group.members?.keys() ?? [], (key) => flagsOf(group.member(key) as FieldNode)),
    )();
  }
}

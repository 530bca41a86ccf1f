import type { Field } from '../../config/field';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { Context } from '../rules/context';
import { nearest } from '../rules/names';

/** What a context has by these names hides a field of the same key. */
const MEMBERS =
  /^((form|rootForm|group|parent|field)Value|field(Path|State)|formFieldState|externalData|array(Index|Path)|locale|abortSignal|(value|state)(Of)?|root)$/;

/** A field as a `FieldTree` has it: its fields by key, and its state on a call. ng-forge's reference leaves out the call. */
function treeOf(context: Context, field: FieldNode, called = false): unknown {
  return new Proxy(() => treeOf(context, field, true), {
    get(_, name: string) {
      const inner = !called && typeof name === 'string' && field.member(name);
      if (inner) return treeOf(context, inner);
      if (name === 'value') return () => context.valueAt(field);
      // Only signals, so that a key with no field is undefined even if it is `type` or `label`.
      return called || /^(touched|dirty|hidden|disabled|readonly|valid|invalid|pending|errors)$/.test(String(name))
        ? field[name as keyof Field]
        : undefined;
    },
  });
}

/** Adds `root()` to a context, and the fields' values under their keys, found as an expression finds them. */
export const openContext = (context: Context): Context =>
  new Proxy(context, {
    get(_, name: string) {
      const group = typeof name === 'string' && !MEMBERS.test(name) && nearest(context.home, name);
      if (group) return context.valuesOf(group)[name];
      if (name === 'root') return () => treeOf(context, context.state.tree.root);
      // The reference also formats `context.value` without calling it.
      if (name === 'value') return Object.assign(context.value, { valueOf: context.value });
      return MEMBERS.test(String(name)) ? context[name as keyof Context] : undefined;
    },
  });

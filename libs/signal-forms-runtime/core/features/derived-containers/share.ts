import { NONE, own } from '../../data/values';
import type { FieldPlan } from '../../kernel/compile/plan';
import { fieldOfPlan } from '../../kernel/tree/evaluate';
import type { FormulaRunner } from '../../kernel/tree/feature';
import { type FieldNode } from '../../kernel/tree/field-node';
import { currentTrace } from '../../kernel/tree/reading';
import { type ArrayNode } from '../arrays/array-node';
import { type Deriver } from '../derivations/deriver';
import { standIn } from '../rules/stand-in';

declare module '../../kernel/tree/ports' {
  interface LiveRules {
    /** Of a group or an array: runs its derivations. */
    readonly whole?: Deriver;
  }
}

/** A field's part of a container's result, or `undefined` if that says nothing of it. `null` empties all below it. */
function partOf(field: FieldNode, whole: FieldNode): unknown {
  if (field === whole) return whole.live.get()?.whole?.result()?.value;
  const holder = (field.isRow ? field.parent : field.scope) as FieldNode;
  if (field.isRow) return itemsOf(holder as ArrayNode, whole)?.[field.index() as number];
  // Of the cases that share a key, the others keep what they have.
  if (holder.member(field.key) !== field) return undefined;
  const outer = partOf(holder, whole);
  return outer === null || outer === '' ? null : own(outer, field.key);
}

function itemsOf(array: ArrayNode, whole: FieldNode): readonly unknown[] | undefined {
  return array.memoFor(whole, () => {
    const part = partOf(array, whole);
    return part === null || part === '' ? NONE : array.itemsOf(part);
  })();
}

/** What a container's derivations say of a field: nothing, that an answer is awaited or has failed, or a value. */
export function shareOf(field: FieldNode, of: FieldPlan): { readonly value: unknown } | 'pending' | undefined {
  const whole = fieldOfPlan(field, of);
  const deriver = whole?.contains(field) && whole.live.get()?.whole;
  if (!whole || !deriver) return undefined;
  const { trace, winner } = deriver.outcome();
  const result = deriver.result();
  const isPending = trace.postponed || (!result && !!winner);
  const reading = currentTrace();
  reading?.include(trace, isPending);
  // What a function or a server will answer is not known from what it was given.
  if (winner?.source) reading?.add('answer', winner.source.rule.place);
  // The inputs are the same whether an answer has failed or is awaited, so that asking again ends no edit.
  if (winner?.source || deriver.failed()) reading?.add(standIn(whole, deriver.failed() ? 'failed' : 'ready'), null);
  if (!result) return isPending ? 'pending' : undefined;
  const value = field.role === 'array' ? itemsOf(field as ArrayNode, whole) : partOf(field, whole);
  // An expression that gives nothing empties the container.
  if (value === undefined)
    return result.value === undefined && field.row() === whole.row()
      ? { value: field.role === 'array' ? NONE : null }
      : undefined;
  return { value };
}

export const runShare: FormulaRunner<'share'> = (field, _rule, { of, asks }) => {
  const share = shareOf(field, of);
  return asks ? !!share : share !== 'pending' && share?.value;
};

import { entryOf } from '../../data/entry-of';
import { NONE, contentKey, isEmpty, isList, own, splitPath, valueAt } from '../../data/values';
import type { Check, ValidatorPlan } from '../../kernel/compile/plan';
import { isFilledIn } from '../../kernel/tree/checks';
import { evaluate, holds } from '../../kernel/tree/evaluate';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { PartialError, RawError } from '../../kernel/tree/raw-error';
import { orFail, read } from '../../kernel/tree/reading';
import { sameValue } from '../conditions/operators';
import type {} from '../expressions/formula';
import { fieldAt, fieldBelow } from '../rules/lookup';
import { readPath } from '../rules/read-path';

/** Whether the field, as rules see it, would pass `required`. */
function filled(field: FieldNode): boolean {
  if (field.role === 'value') return isFilledIn(field, read(field));
  return field.role === 'array' ? !isEmpty(read(field)) : field.valueFields().some(filled);
}

/** The built-in rules that look at other fields. */
export function checkCrossField(
  field: FieldNode,
  { rule }: ValidatorPlan,
  check: Check<'crossField'>,
): readonly PartialError[] {
  const { name, argument } = check;
  const failIf = (fails: boolean, params: RawError['params'] = {}): readonly PartialError[] =>
    fails ? [{ params }] : NONE;

  if (name === 'filledCount') {
    const limit = check.limit ? evaluate(field, check.limit) : argument;
    const [min, max] = ['min', 'max'].map((key) => (own(limit, key) ?? undefined) as number | undefined);
    const counted = rule.dependsOn.length
      ? rule.dependsOn.map((path) => fieldAt(field, rule, path))
      : field.valueFields();
    const actual = counted.filter((member) => member && filled(member)).length;
    const part = min === max ? 'exact' : min === undefined ? 'max' : max === undefined ? 'min' : 'between';
    return failIf(actual < (min ?? 0) || actual > (max ?? Infinity), { min, max, actual, part, limit: min ?? max });
  }
  if (name === 'unique') return duplicates(field, rule, argument);
  if (name === 'someRow' || name === 'everyRow') {
    const rows = field.children();
    const passes = (row: FieldNode): boolean => holds(row, rule);
    return failIf(rows.length > 0 && !(name === 'someRow' ? rows.some(passes) : rows.every(passes)));
  }

  if (!filled(field)) return NONE;
  const [path] = rule.paths;
  const other = fieldAt(field, rule, path);
  const fails = name.startsWith('requires')
    ? !other || !filled(other) || (name === 'requiresValidField' && other.invalid())
    : sameValue(read(field), readPath(field, rule, path)) !== (name === 'equalsToField');
  return fails ? [{ params: { field: argument, other: other?.label() || argument } }] : NONE;
}

function duplicates(field: FieldNode, rule: ValidatorPlan['rule'], argument: unknown): readonly PartialError[] {
  if (field.role === 'value') {
    const items = read(field);
    return isList(items) && new Set(items.map(contentKey)).size < items.length ? [{ params: {} }] : NONE;
  }
  const keys = typeof argument === 'string' ? splitPath(argument, field.tree.plan.fields) : NONE;
  const byValue = new Map<string, FieldNode[]>();
  for (const row of field.children()) {
    const value = orFail(rule.formula.op === 'expression' ? evaluate(row, rule) : valueAt(read(row), keys));
    if (isEmpty(value)) continue;
    // With an expression, the mark goes on the first field that it reads.
    const marked = keys.length
      ? fieldBelow(row, keys)
      : rule.paths.map((path) => fieldAt(row, rule, path)).find((found) => found && row.contains(found));
    entryOf(byValue, contentKey(value), () => []).push(marked ?? row);
  }
  return [...byValue.values()].flatMap((sharing): readonly PartialError[] =>
    sharing.length > 1
      ? sharing.filter((target) => !target.skipsValidation()).map((target) => ({ params: {}, target }))
      : NONE,
  );
}

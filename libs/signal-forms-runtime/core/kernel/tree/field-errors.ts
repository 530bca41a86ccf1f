import { entryOf } from '../../data/entry-of';
import { deepEqual, isEmpty, NONE, sameItems } from '../../data/values';
import type { ValidatorPlan } from '../compile/plan';
import { runCheck, runPlainCheck } from './checks';
import type { FieldNode } from './field-node';
import { engineError, keysOfTarget, sameErrors, type RawError } from './raw-error';
import type { ValueNode } from './value-node';

function foundBy(field: FieldNode, validator: ValidatorPlan): readonly RawError[] {
  const { check, when, errorParams, timing, each } = validator;
  // A pure rule on the value alone is cheaper to run again than to remember.
  if (check.type === 'builtIn' && !check.limit && !when.length && !errorParams && !timing) {
    return field.role === 'value' && !each ? runPlainCheck(field, validator, check) : runCheck(field, validator);
  }
  const waiting = field.live.get()?.checks?.get(validator);
  return waiting ? waiting.found() : field.memoFor(validator, () => runCheck(field, validator), sameErrors)();
}

/** A loaded value that a save has left out is stored no more. When it is shown again, it has to be one that can be entered. */
function lapsedError(field: ValueNode): RawError | undefined {
  const { offList, beyondControl } = field.plan.traits;
  if (field.derived()) return undefined;
  const value = field.draft();
  const isOdd = !isEmpty(value) && !field.kind.accepts(value);
  // Asking each field for its origin would give each a signal for it.
  if (!(isOdd || offList || beyondControl) || field.origin() !== 'load') return undefined;
  field.tree.baseline.get();
  if (!field.unsent || deepEqual(value, field.defaultValue())) return undefined;
  return isOdd ? engineError('type') : offList ? offList(field) : beyondControl?.(field, value);
}

/** What is wrong with the form of a value, before any rule of the config is asked. */
function shapeErrors(field: FieldNode): readonly RawError[] {
  const { incomplete, malformed } = field.plan.traits;
  const rawError =
    incomplete?.(field) ?? (field.role === 'value' ? lapsedError(field as ValueNode) : undefined) ?? malformed?.(field);
  return rawError ? [rawError] : NONE;
}

/** The field at some keys of a container's `activeValue`, or as far as they lead. */
export function fieldInValue(field: FieldNode, keys: readonly string[]): FieldNode {
  for (const key of keys) {
    const next = field.memberInValue(key);
    if (!next) break;
    field = next;
  }
  return field;
}

export function passesSyncRules(field: FieldNode): boolean {
  const passes = (rawErrors: readonly RawError[]): boolean => rawErrors.every(({ severity }) => severity === 'warning');
  return (
    !field.unreadable() &&
    passes(shapeErrors(field)) &&
    field.validators().every((validator) => !!validator.timing || passes(foundBy(field, validator)))
  );
}

/** All that a field's own validators found, in declared order, wherever it belongs. */
function ruleErrors(field: FieldNode): readonly RawError[] {
  const validators = field.validators();
  const bridged = field.plan.bridged && field.live.get()?.bridgedErrors;
  if ((!validators.length && !field.plan.kind && !bridged) || field.skipsValidation()) return NONE;
  let rawErrors = shapeErrors(field);
  for (const validator of validators) {
    const found = foundBy(field, validator);
    // A field that is required for two reasons is still only missing once.
    const repeated =
      found.length && validator.name === 'required' && rawErrors.some(({ kind }) => kind === found[0].kind);
    if (found.length && !repeated) rawErrors = rawErrors.length ? rawErrors.concat(found) : found;
  }
  if (rawErrors.length && field.plan.traits.isExcused?.(field)) rawErrors = NONE;
  return bridged ? rawErrors.concat(bridged()) : rawErrors;
}

/** The field that shows an error meant for `target`: itself, or if it is hidden the nearest visible one around it. */
export function placeError(within: FieldNode, target: FieldNode, rawError: RawError): [FieldNode, RawError] {
  if (!within.contains(target)) return [within, { ...rawError, about: target }];
  let shown = target;
  while (shown !== within && (shown.isHidden() || shown.type === 'hidden' || shown.role === 'layout'))
    shown = shown.parent as FieldNode;
  return [shown, shown === target ? rawError : { ...rawError, about: target }];
}

/** Sorts a container's raw errors by the fields that they belong to. */
export function routes(container: FieldNode): ReadonlyMap<FieldNode, readonly RawError[]> {
  return container.memo(
    'routes',
    () => {
      const routed = new Map<FieldNode, RawError[]>();
      for (const found of ruleErrors(container)) {
        const field = (found.target as FieldNode | undefined)?.tree
          ? (found.target as FieldNode)
          : fieldInValue(container, keysOfTarget(container, found));
        const [shown, rawError] = placeError(container, field, { ...found, target: undefined });
        entryOf(routed, shown, () => []).push(rawError);
      }
      return routed;
    },
    (a, b) => a.size === b.size && [...a].every(([field, rawErrors]) => sameErrors(rawErrors, b.get(field) ?? NONE)),
  )();
}

/** The containers, from this one outwards, whose rules can mark a field inside it. No field depends on the others. */
export const routers = (container: FieldNode | undefined): readonly FieldNode[] =>
  container?.memo('routers', routersFrom, sameItems)() ?? NONE;

const routersFrom = (container: FieldNode): readonly FieldNode[] =>
  container.plan.bridged || container.validators().some(({ check }) => check.marksInside)
    ? [container, ...routers(container.parent)]
    : routers(container.parent);

/** A field's own errors and warnings, from every source but the containers and the work in `without`. */
export function rawErrorsOf(field: FieldNode, without: readonly unknown[] = NONE): readonly RawError[] {
  const unreadable = field.unreadable();
  // Disabling a field turns its rules off, and would still submit it as empty while its box shows a text.
  if (
    unreadable &&
    !field.plan.traits.isExcused?.(field) &&
    (!field.skipsValidation() || (!field.isHidden() && field.isActive()))
  )
    return [unreadable];
  let rawErrors =
    field.role === 'value'
      ? ruleErrors(field)
      : field.validators().length || field.plan.bridged
        ? (routes(field).get(field) ?? NONE)
        : NONE;
  for (const work of field.works()) {
    if (without.includes(work)) continue;
    for (const rawError of work.rawErrors?.() ?? NONE) {
      if (!rawErrors.some(({ kind }) => kind === rawError.kind)) rawErrors = [...rawErrors, rawError];
    }
  }
  const ownCount = rawErrors.length;
  for (const router of routers(field.parent)) {
    if (without.includes(router)) continue;
    for (const rawError of routes(router).get(field) ?? NONE) {
      if (!ownCount || !rawError.validator?.check.isBackstop) rawErrors = [...rawErrors, rawError];
    }
  }
  // Of a value that is missing, a schema has nothing to add.
  if (
    rawErrors.length > 1 &&
    rawErrors.some(({ validator, severity }) => validator?.name === 'required' && severity === 'error')
  )
    rawErrors = rawErrors.filter(({ validator }) => validator?.name !== 'schema');
  const { set, returned } = field.notes.get();
  return (set || returned) && !field.isHidden() ? [...rawErrors, ...(set ?? NONE), ...(returned ?? NONE)] : rawErrors;
}

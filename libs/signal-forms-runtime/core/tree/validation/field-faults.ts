import type { ValidatorPlan } from '../../compile/plan';
import { NONE, deepEqual, isEmpty, isList, sameItems, splitPath } from '../../data/values';
import { toText } from '../../expression/operators';
import { applyMask } from '../../kinds/mask';
import type { FieldNode } from '../fields/field-node';
import type { ValueNode } from '../fields/value-node';
import { holdsNothing } from '../record/emptiness';
import { runCheck, runPlainCheck } from './checks';
import { beyondControl, hasLimitedControl } from './enterable';
import { engineFault, sameFaults, type Fault } from './fault';

function foundBy(field: FieldNode, validator: ValidatorPlan): readonly Fault[] {
  const { check, when, errorParams, timing, each } = validator;
  // A pure rule on the value alone is cheaper to run again than to remember.
  if (check.type === 'builtIn' && !check.limit && !when.length && !errorParams && !timing) {
    return field.role === 'value' && !each ? runPlainCheck(field, validator, check) : runCheck(field, validator);
  }
  const waiting = field.live.get()?.checks.get(validator);
  return waiting ? waiting.found() : field.memoFor(validator, () => runCheck(field, validator), sameFaults)();
}

/** An entry with no key is not submitted, so one that holds something needs a key. */
function lacksEntryKey(field: FieldNode): boolean {
  const row = field.scope;
  const record = row?.isRow ? row.parent?.plan.config.asRecord : undefined;
  if (record?.key !== field.key || !/^(__proto__)?$/.test(toText(field.draft()))) return false;
  return !holdsNothing(row?.member(record.value) as FieldNode);
}

/** A loaded value that a save has left out is stored no more. When it is shown again, it has to be one that can be entered. */
function lapsedFault(field: ValueNode): Fault | undefined {
  const { options, config, type } = field.plan;
  const isChoice = type !== 'chips' && !!(options ?? config.options);
  if (field.derived()) return undefined;
  const isOdd = !isEmpty(field.draft()) && !field.kind.accepts(field.draft());
  if (!(isOdd || isChoice || hasLimitedControl(field)) || field.origin() !== 'load') return undefined;
  field.form.baseline.get();
  if (!field.unsent || deepEqual(field.draft(), field.defaultValue())) return undefined;
  if (isOdd) return engineFault('type');
  if (!isChoice) return beyondControl(field, field.draft());
  const { choices } = field;
  const isGone = (value: unknown): boolean => choices.includes(value) === false || !!choices.find(value)?.disabled;
  return choices.values().some(isGone) ? engineFault('option') : undefined;
}

/** What is wrong with the form of a value, before any rule of the config is asked. */
function shapeFaults(field: FieldNode): readonly Fault[] {
  const { mask, kind } = field.plan;
  if (lacksEntryKey(field)) return [{ kind: 'required', params: {}, severity: 'error' }];
  const lapsed = field.role === 'value' && lapsedFault(field as ValueNode);
  if (lapsed) return [lapsed];
  if (!mask && kind?.name !== 'files') return NONE;
  const value = field.draft();
  if (!mask) return emptyFileFaults(value);
  const pattern = field.mask();
  if (!pattern || isEmpty(value)) return NONE;
  const { fits, complete } = applyMask(pattern, String(value));
  return fits && complete
    ? NONE
    : [{ kind: fits ? 'maskIncomplete' : 'maskMismatch', params: { mask: pattern }, severity: 'error' }];
}

export function emptyFileFaults(files: unknown): readonly Fault[] {
  const empty = isList(files) && (files as readonly File[]).find((file) => file?.size === 0);
  return empty ? [engineFault('emptyFile', { name: empty.name })] : NONE;
}

export function passesSyncRules(field: FieldNode): boolean {
  const passes = (faults: readonly Fault[]): boolean => faults.every(({ severity }) => severity === 'warning');
  return (
    !field.unreadable() &&
    passes(shapeFaults(field)) &&
    field.validators().every((validator) => !!validator.timing || passes(foundBy(field, validator)))
  );
}

/** All that a field's own validators found, in declared order, wherever it belongs. */
function ruleFaults(field: FieldNode): readonly Fault[] {
  const validators = field.validators();
  const bridged = field.plan.angularSchemas && field.live.get()?.bridged;
  if ((!validators.length && !field.plan.kind && !bridged) || field.exempt()) return NONE;
  let faults = shapeFaults(field);
  for (const validator of validators) {
    const found = foundBy(field, validator);
    // A field that is required for two reasons is still only missing once.
    const repeated = found.length && validator.name === 'required' && faults.some(({ kind }) => kind === found[0].kind);
    if (found.length && !repeated) faults = faults.length ? faults.concat(found) : found;
  }
  for (const schema of bridged ?? NONE) {
    faults = faults.concat(
      schema.errors().map(({ kind, message, params = {}, severity = 'error', path }) => ({
        kind,
        message,
        params,
        severity,
        target: splitPath(path),
      })),
    );
  }
  return faults;
}

/** The field that shows an error meant for `target`: itself, or if it is hidden the nearest visible one around it. */
export function placeFault(within: FieldNode, target: FieldNode, fault: Fault): [FieldNode, Fault] {
  if (!within.contains(target)) return [within, { ...fault, about: target }];
  let shown = target;
  while (shown !== within && (shown.isHidden() || shown.type === 'hidden' || shown.role === 'layout'))
    shown = shown.parent as FieldNode;
  return [shown, shown === target ? fault : { ...fault, about: target }];
}

/** Sorts a container's faults by the fields that they belong to. */
function routes(container: FieldNode): ReadonlyMap<FieldNode, readonly Fault[]> {
  return container.memo(
    'routes',
    () => {
      const routed = new Map<FieldNode, Fault[]>();
      for (const found of ruleFaults(container)) {
        const { target = container } = found;
        let field = isList(target) ? container : (target as FieldNode);
        for (const key of isList(target) ? (target as string[]) : NONE) {
          const next: FieldNode | undefined = field.memberInValue(key);
          if (!next) break;
          field = next;
        }
        const [shown, fault] = placeFault(container, field, { ...found, target: undefined });
        const faults = routed.get(shown) ?? [];
        faults.push(fault);
        routed.set(shown, faults);
      }
      return routed;
    },
    (a, b) => a.size === b.size && [...a].every(([field, faults]) => sameFaults(faults, b.get(field) ?? NONE)),
  )();
}

/** Only these can send an error to a field below. The others must not make every field below depend on them. */
const mayRoute = ({ check }: ValidatorPlan): boolean =>
  check.type === 'tree'
    ? check.name === 'unique'
    : check.type !== 'builtIn' && check.type !== 'expression' && check.type !== 'http';

/** The containers, from this one outwards, whose rules can mark a field inside it. */
export function routers(container: FieldNode | undefined): readonly FieldNode[] {
  if (!container) return NONE;
  return container.memo(
    'routers',
    () =>
      container.plan.angularSchemas || container.validators().some(mayRoute)
        ? [container, ...routers(container.parent)]
        : routers(container.parent),
    sameItems,
  )();
}

/** A field's own errors and warnings, from every source but the containers and the work in `without`. */
export function faultsOf(field: FieldNode, without: readonly unknown[] = NONE): readonly Fault[] {
  const unreadable = field.unreadable();
  // Disabling a field turns its rules off, and would still submit it as empty while its box shows a text.
  if (unreadable && (!field.exempt() || (!field.isHidden() && field.isActive()))) return [unreadable];
  let faults =
    field.role === 'value'
      ? ruleFaults(field)
      : field.validators().length || field.plan.angularSchemas
        ? (routes(field).get(field) ?? NONE)
        : NONE;
  for (const work of field.live.get()?.works ?? NONE) {
    if (without.includes(work)) continue;
    for (const fault of work.faults?.() ?? NONE) {
      if (!faults.some(({ kind }) => kind === fault.kind)) faults = [...faults, fault];
    }
  }
  const ownCount = faults.length;
  for (const router of routers(field.parent)) {
    if (without.includes(router)) continue;
    for (const fault of routes(router).get(field) ?? NONE) {
      // An imported JSON Schema stands behind the rules that were made from it, and would only repeat them.
      if (!ownCount || fault.validator?.check.type !== 'jsonSchema') faults = [...faults, fault];
    }
  }
  const { set, returned } = field.notes.get();
  return (set || returned) && !field.isHidden() ? [...faults, ...(set ?? NONE), ...(returned ?? NONE)] : faults;
}

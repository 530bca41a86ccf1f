import { ɵpathOfPlan } from 'signal-forms-runtime/core';
import type { FieldPlan, Rule } from './plan-types';
import { Certainties } from './certainties';
import type { Review } from './review';

/** The flags that follow from values, and so are the same on a server. */
const FROM_VALUES = ['hidden', 'disabled', 'readonly', 'valid', 'invalid'];

/** The rules that a server cannot evaluate as the browser did, since it has only the submitted value. */
export function warnOfServerDifferences(review: Review): void {
  const { plan, warn } = review;
  const outcome = 'so validateData may reach another verdict than the browser';
  for (const rule of plan.fields.flatMap(decidingRules)) {
    for (const path of rule.paths) {
      const flagAt = ['fieldState', 'formFieldState'].indexOf(path[0]) + 1;
      if (!flagAt || FROM_VALUES.includes(path[flagAt])) continue;
      warn('reads-state', rule.place, `a server does not know ${path.join('.')}, ${outcome}.`);
    }
    for (const { field } of rule.reads) {
      const cause = whyUnsubmitted(review, field, rule);
      if (cause)
        warn('reads-unsubmitted', rule.place, `"${ɵpathOfPlan(field)}" is not submitted ${cause}, ${outcome}.`);
    }
  }
}

/** The rules that have a say in the verdict or the value, and not only in what is drawn. */
function decidingRules(field: FieldPlan): Rule[] {
  if (!holdsValues(field)) return [];
  const validators = field.validators.filter(({ severity }) => severity === 'error');
  return [
    ...field.hidden,
    ...field.disabled,
    ...field.readonly,
    ...validators.flatMap(({ rule, when, check }) => [rule, ...when, 'limit' in check ? check.limit : undefined]),
    ...(field.derivations ?? []).flatMap(({ rule, condition, source }) => [rule, condition, source?.rule]),
  ].filter((rule) => rule !== undefined);
}

function holdsValues({ role, children }: FieldPlan): boolean {
  return role === 'value' || role === 'array' || children.some(holdsValues);
}

function whyUnsubmitted({ options, certainties }: Review, field: FieldPlan, rule: Rule): string | undefined {
  const reader = rule.owner;
  const { settings, derivations } = field;
  // The server derives a missing value again, and a field that is left out is not judged.
  if (field === reader || derivations || field.config.loadExpression) return undefined;
  if (settings.transient)
    return reader.settings.transient && !reader.validators.length ? undefined : 'because it is transient';

  // A field that is always in a state cannot have been edited, and the server has its default too.
  const sometimes = (state: 'hidden' | 'disabled' | 'readonly') =>
    certainties.state(field, state) === undefined && mattersWhile(field, state, rule);
  if (options.hiddenValues === 'kept' && settings.excludeValueIfHidden && sometimes('hidden'))
    return 'while it is hidden';
  if (settings.excludeValueIfDisabled && sometimes('disabled')) return 'while it is disabled';
  return settings.excludeValueIfReadonly && sometimes('readonly') ? 'while it is read-only' : undefined;
}

/** Whether `rule` still has something to decide when a condition has put `field` in a state. */
function mattersWhile(field: FieldPlan, state: 'hidden' | 'disabled' | 'readonly', rule: Rule): boolean {
  for (let above: FieldPlan | undefined = field; above; above = above.parent) {
    for (const cause of above[state]) {
      const then = new Certainties(cause);
      const readerIsOut = then.state(rule.owner, state) || then.state(rule.owner, 'hidden');
      if (!readerIsOut && then.holds(rule) === undefined) return true;
    }
  }
  return false;
}

import type { FieldError } from '../../config/field';
import { NONE, deepEqual } from '../../data/values';
import type { FieldNode } from './field-node';
import { toError, type RawError } from './raw-error';
import { CHECKED, DIRTY, MARKS, OPENED, RESTED, STRANDED, TOUCHED, gather, listGathering } from './status';

/** The errors and warnings of a field and all inside it, in field order. */
export const REPORTS = /* @__PURE__ */ listGathering(
  'allReports',
  (field) => field.rawErrors().map((rawError) => toError(field, rawError)),
  deepEqual,
);

export const SHOWN = /* @__PURE__ */ listGathering('allShown', (field) =>
  field.rawErrors().length || !field.parent ? field.shownErrors().filter(({ severity }) => severity === 'error') : NONE,
);

export const WITH_ERRORS = /* @__PURE__ */ listGathering('faulty', (field) =>
  field.rawErrors().some(({ severity }) => severity === 'error') ? [field] : NONE,
);

function timeToShow(field: FieldNode): boolean {
  const { showErrors = 'touched' } = field.plan.settings;
  if (showErrors === 'always' || field.marks.get() & CHECKED) return true;
  if (typeof showErrors === 'function') {
    try {
      return showErrors(field);
    } catch (error) {
      field.tree.reportRule('showErrors', error);
      return true;
    }
  }
  // Nobody leaves a derived field, so it goes by the fields that it follows.
  const marks = gather(field, MARKS) | (field.live.get()?.derived?.marksOfInputs() ?? 0);
  if (showErrors === 'dirty') return !!(marks & DIRTY);
  if (showErrors === 'idle') return !!(marks & RESTED);
  // Rows are added and removed with buttons, so a list is never left as an input is.
  return showErrors !== 'submitted' && !!(marks & TOUCHED || (field.role === 'array' && field.marks.get() & DIRTY));
}

export function shownErrorsOf(field: FieldNode): readonly FieldError[] {
  const rawErrors = field.rawErrors();
  let shown: readonly FieldError[] = NONE;
  if (rawErrors.length && !field.isHidden() && field.type !== 'hidden') {
    const all = timeToShow(field);
    const isDue = ({ urgent, severity }: RawError): boolean =>
      all ||
      !!urgent ||
      (severity === 'warning' && (!!(field.marks.get() & OPENED) || field.tree.options().mode === 'display'));
    const due = rawErrors.some(isDue) ? field.reports().filter((_error, index) => isDue(rawErrors[index])) : NONE;
    shown = [
      ...due.filter(({ severity }) => severity === 'error'),
      ...due.filter(({ severity }) => severity === 'warning'),
    ];
    if (field.plan.settings.errorDisplay === 'first') shown = shown.slice(0, 1);
  }
  if (field.parent || !(field.status() & STRANDED)) return shown;
  // An error on a field that is not drawn still blocks, so the form has to show it.
  const stranded = gather(field, WITH_ERRORS)
    .filter((other) => other.isHidden() || other.type === 'hidden')
    .flatMap((other) =>
      other
        .rawErrors()
        .filter(({ urgent, severity }) => severity === 'error' && (urgent || field.marks.get() & CHECKED))
        .map((rawError) => toError(field, { ...rawError, about: other })),
    );
  return [...shown, ...stranded];
}

import type { FieldError } from '../../api/field';
import { NONE, deepEqual } from '../../data/values';
import type { FieldNode } from '../fields/field-node';
import { CHECKED, DIRTY, MARKS, OPENED, RESTED, STRANDED, TOUCHED, gather, listGathering } from '../fields/status';
import { toError, type Fault } from './fault';

/** The errors and warnings of a field and all inside it, in field order. */
export const REPORTS = /* @__PURE__ */ listGathering(
  'allReports',
  (field) => field.faults().map((fault) => toError(field, fault)),
  deepEqual,
);

export const SHOWN = /* @__PURE__ */ listGathering('allShown', (field) =>
  field.faults().length || !field.parent ? field.shownErrors().filter(({ severity }) => severity === 'error') : NONE,
);

export const FAULTY = /* @__PURE__ */ listGathering('faulty', (field) =>
  field.faults().some(({ severity }) => severity === 'error') ? [field] : NONE,
);

/** Nobody leaves a derived field, so it goes by the fields that it follows. */
function marksOfInputs(field: FieldNode): number {
  const derived = field.live.get()?.derived;
  if (!derived) return 0;
  return field.memo('marksOfInputs', () => {
    let marks = 0;
    for (const input of derived.keepsWritten() ? NONE : derived.deriver.outcome().trace.sources) {
      if (typeof input === 'string') continue;
      const own = input.marks.get();
      marks |= input.role === 'array' && own & DIRTY ? own | TOUCHED | RESTED : own | marksOfInputs(input);
    }
    return marks;
  })();
}

function timeToShow(field: FieldNode): boolean {
  const { showErrors = 'touched' } = field.plan.settings;
  if (showErrors === 'always' || field.marks.get() & CHECKED) return true;
  if (typeof showErrors === 'function') {
    try {
      return showErrors(field);
    } catch (error) {
      field.form.reportRule('showErrors', error);
      return true;
    }
  }
  const marks = gather(field, MARKS) | marksOfInputs(field);
  if (showErrors === 'dirty') return !!(marks & DIRTY);
  if (showErrors === 'idle') return !!(marks & RESTED);
  // Rows are added and removed with buttons, so a list is never left as an input is.
  return showErrors !== 'submitted' && !!(marks & TOUCHED || (field.role === 'array' && field.marks.get() & DIRTY));
}

export function shownErrorsOf(field: FieldNode): readonly FieldError[] {
  const faults = field.faults();
  let shown: readonly FieldError[] = NONE;
  if (faults.length && !field.isHidden() && field.type !== 'hidden') {
    const all = timeToShow(field);
    const isDue = ({ urgent, severity }: Fault): boolean =>
      all ||
      !!urgent ||
      (severity === 'warning' && (!!(field.marks.get() & OPENED) || field.form.options().mode === 'display'));
    const due = faults.some(isDue) ? field.reports().filter((_error, index) => isDue(faults[index])) : NONE;
    shown = [
      ...due.filter(({ severity }) => severity === 'error'),
      ...due.filter(({ severity }) => severity === 'warning'),
    ];
    if (field.plan.settings.errorDisplay === 'first') shown = shown.slice(0, 1);
  }
  if (field.parent || !(field.status() & STRANDED)) return shown;
  // An error on a field that is not drawn still blocks, so the form has to show it.
  const stranded = gather(field, FAULTY)
    .filter((other) => other.isHidden() || other.type === 'hidden')
    .flatMap((other) =>
      other
        .faults()
        .filter(({ urgent, severity }) => severity === 'error' && (urgent || field.marks.get() & CHECKED))
        .map((fault) => toError(field, { ...fault, about: other })),
    );
  return [...shown, ...stranded];
}

import type { Diagnostic, Field, FieldError, Form, Values } from 'signal-forms-runtime';
import { describeFiles } from './file-records';
import { fieldsInside } from './field-list';

/** What `/api/verdict` answers. */
export interface Verdict {
  readonly ok: boolean;
  readonly value?: Values;
  readonly errors?: readonly FieldError[];
  /** What rules threw on the server. */
  readonly reported?: readonly string[];
}

const json = (value: unknown) => JSON.stringify(value, describeFiles) ?? 'nothing';
const named = (path: string) => (path ? `"${path}"` : 'the form');
const valueAt = (value: unknown, path: string) =>
  path.split('.').reduce((holder, key) => (holder as Values | undefined)?.[key], value);

/** A sentence for each thing on which the form and the server disagree, with its cause where that can be told. */
export function differences(form: Form, verdict: Verdict, diagnostics: readonly Diagnostic[]): string[] {
  if (form.pending()) return ['The form is still waiting for an answer or a file, so its own verdict is open.'];
  const fields = new Map(
    fieldsInside(form.root)
      .filter((field) => field.role === 'value' && !field.hidden())
      .map((field) => [field.path(), field]),
  );
  const [here, there] = [form.errors(), verdict.errors ?? []];
  const onlyIn = (errors: readonly FieldError[], others: readonly FieldError[]) =>
    errors.filter(({ path, kind }) => !others.some((other) => other.path === path && other.kind === kind));
  const sent = form.activeValue();
  const context = { sent, verdict, diagnostics };

  const sentences = [
    ...onlyIn(here, there).map(
      (error) =>
        `Only the form has "${error.message}" on ${named(error.path)}. ${whyOnlyHere(error, fields.get(error.path), context)}`,
    ),
    ...onlyIn(there, here).map(
      (error) =>
        `Only the server has "${error.message}" on ${named(error.path)}. ${whyOnlyThere(error, fields.get(error.path), context)}`,
    ),
  ];
  for (const [path, field] of verdict.ok ? fields : []) {
    const [mine, theirs] = [sent, verdict.value].map((value) => json(valueAt(value, path)));
    if (mine === theirs) continue;
    const why = isLocked(field) ? LOCKED : otherCauses(context);
    sentences.push(`For "${path}" the form sends ${mine}, and the server keeps ${theirs}. ${why}`);
  }
  return sentences;
}

interface Context {
  readonly sent: unknown;
  readonly verdict: Verdict;
  readonly diagnostics: readonly Diagnostic[];
}

const LOCKED = 'No user can enter this value, so the server derives it again, or takes the stored or the default one.';
const UNREADABLE = 'Text that cannot be read is sent as an empty value.';
const NOT_ARRIVED = 'A file that was refused, or did not arrive, is no part of the value.';

const isLocked = (field: Field) => field.readonly() || field.disabled() || field.type === 'hidden';

/** Why the server has less of a field than the user sees. */
function lostOnTheWay(field: Field | undefined): string | undefined {
  if (field?.errors().some(({ kind }) => kind === 'parse')) return UNREADABLE;
  return field?.uploads().length ? NOT_ARRIVED : undefined;
}

function whyOnlyHere({ path, kind }: FieldError, field: Field | undefined, context: Context): string {
  const lost = lostOnTheWay(field);
  if (lost) return lost;
  if (kind === 'unavailable') return 'A request has failed in the browser. The server makes its own.';
  if (field && valueAt(context.sent, path) === undefined)
    return 'This field is not submitted, so the server does not judge it.';
  if (/^image/.test(kind)) return 'The image is too large for this tab, which has sent only its name, size and type.';
  return field && isLocked(field) ? LOCKED : otherCauses(context);
}

function whyOnlyThere({ kind }: FieldError, field: Field | undefined, context: Context): string {
  const lost = lostOnTheWay(field);
  if (lost) return lost;
  if (kind === 'unavailable') {
    const { reported = [] } = context.verdict;
    return ["The server asks again, and reaches only the showcase's look-ups, by a relative URL.", ...reported].join(
      ' ',
    );
  }
  if (kind === 'option') return 'The server checks each choice against the options itself.';
  if (kind === 'type' || kind === 'step') return 'The server takes only what the control itself can give.';
  return otherCauses(context);
}

function otherCauses({ verdict, diagnostics }: Context): string {
  const warnings = diagnostics.filter(({ code }) => code === 'reads-state' || code === 'reads-unsubmitted');
  const causes = [...warnings.map(({ path, message }) => `${path}: ${message}`), ...(verdict.reported ?? [])];
  return (
    causes.join(' ') || 'The server runs the rules anew on the submitted value alone, with its own clock and requests.'
  );
}

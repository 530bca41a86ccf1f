import type { FieldError } from '../../api/field';
import type { ValidatorPlan } from '../../compile/plan';
import type { Severity } from '../../config/text';
import { NONE, deepEqual, isList, isRecord, own, splitPath, toList } from '../../data/values';
import { errorMessage } from '../../messages/error-message';
import type { FieldNode } from '../fields/field-node';

/** An error before it has a path and a message, which change without the verdict changing. */
export interface Fault {
  readonly kind: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly severity: Severity;
  /** The error's own message. */
  readonly message?: string;
  readonly validator?: ValidatorPlan;
  /** Where it belongs below the field whose rule found it. */
  readonly target?: FieldNode | readonly string[];
  /** The hidden field that it is really about. */
  readonly about?: FieldNode;
  /** Shown whatever `showErrors` says. */
  readonly urgent?: boolean;
  /** It comes from a submit's action, and so does not stand in the way of the next. */
  readonly fromAction?: boolean;
  /** Why a request failed. */
  readonly cause?: unknown;
}

const NO_PARAMS = {};

export function engineFault(kind: string, params: Fault['params'] = NO_PARAMS): Fault {
  return { kind, params, severity: 'error', urgent: true };
}

export function sameFaults(a: readonly Fault[], b: readonly Fault[]): boolean {
  return (
    a === b ||
    (a.length === b.length &&
      a.every((fault, index) => {
        const other = b[index];
        const keys = ['kind', 'severity', 'message', 'validator', 'about', 'urgent', 'fromAction'] as const;
        const sameTarget =
          fault.target === other.target || (isList(fault.target) && deepEqual(fault.target, other.target));
        return keys.every((key) => fault[key] === other[key]) && sameTarget && deepEqual(fault.params, other.params);
      }))
  );
}

/** Reads what foreign code returned: `{ kind, … }`, a list of those, or a map as Reactive Forms has it. */
export function faultsFrom(result: unknown): readonly Fault[] {
  if (!result) return NONE;
  return toList(result).flatMap((entry): Fault[] => {
    if (typeof entry !== 'object') throw new Error(`A validator returns an error or null, not ${typeof entry}s.`);
    if (typeof own(entry, 'kind') === 'string') {
      const { kind, message, severity, path, params, ...rest } = entry as Record<string, never>;
      delete rest['fieldTree'];
      const target =
        typeof path === 'string' ? splitPath(path) : isList(path) ? (path as unknown[]).map(String) : undefined;
      return [
        {
          kind,
          message: typeof message === 'string' ? message : undefined,
          severity: severity === 'warning' ? severity : 'error',
          target,
          params: { ...rest, ...(params as object) },
        },
      ];
    }
    return Object.entries(entry ?? {}).map(([kind, detail]: [string, unknown]) => {
      const message = typeof detail === 'string' ? detail : own(detail, 'message');
      return {
        kind,
        severity: 'error',
        params: isRecord(detail) ? detail : NO_PARAMS,
        message: typeof message === 'string' ? message : undefined,
      };
    });
  });
}

export function toError(field: FieldNode, fault: Fault): FieldError {
  const { form } = field;
  const subject = fault.about ?? field;
  const label = subject.labelNow();
  // An error that a container's rule found may have its message on that container.
  const fieldMessages = {
    ...fault.validator?.rule.owner.config.validationMessages,
    ...subject.plan.config.validationMessages,
  };
  const configMessages = form.plan.config.defaultValidationMessages;
  // Reactive Forms spells these two in lower case.
  const known = own(fieldMessages, fault.kind) ?? own(configMessages, fault.kind);
  const kind = known ? fault.kind : fault.kind.replace(/^(min|max)length$/, '$1Length');
  // The advice for refused text shows the current locale's formats, though it was typed in another.
  const again = kind === 'parse' && 'part' in fault.params && subject.plan.kind?.parse?.(subject.text(), form.locale());
  const params = again ? ('reason' in again ? { ...again.params, part: again.reason } : NO_PARAMS) : fault.params;
  const text = errorMessage(
    { kind, params, message: fault.message, rule: fault.validator?.kind && fault.validator.name },
    {
      ruleMessage: fault.validator?.message,
      fieldMessages,
      configMessages,
      label,
      value: () => (fault.kind === 'parse' ? subject.text() : subject.draft()),
    },
    form.messageContext(),
  );
  const message = fault.about ? `${label || subject.path()}: ${text}` : text;
  return { kind: fault.kind, path: field.pathNow(), message, params: fault.params, severity: fault.severity };
}

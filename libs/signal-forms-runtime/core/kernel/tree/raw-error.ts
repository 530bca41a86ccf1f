import type { FieldError } from '../../config/field';
import type { Severity } from '../../config/text';
import { NONE, deepEqual, isList, isRecord, own, splitPath, toList } from '../../data/values';
import type { ValidatorPlan } from '../compile/plan';
import { errorMessage } from '../messages/error-message';
import type { FieldNode } from './field-node';

/** An error before it has a path and a message, which change without the verdict changing. @shownAs nothing */
export interface RawError {
  readonly kind: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly severity: Severity;
  /** The error's own message. */
  readonly message?: string;
  readonly validator?: ValidatorPlan;
  /** Where it belongs below the field whose rule found it. */
  readonly target?: FieldNode | readonly string[] | string;
  /** The hidden field that it is really about. */
  readonly about?: FieldNode;
  /** Shown whatever `showErrors` says. */
  readonly urgent?: boolean;
  /** It comes from a submit's action, and so does not stand in the way of the next. */
  readonly fromAction?: boolean;
  /** Why a request failed. */
  readonly cause?: unknown;
}

/** What a check has found, before its validator fills in the rest. */
export type PartialError = Pick<RawError, 'params'> & Partial<RawError>;

const NO_PARAMS = {};

export function engineError(kind: string, params: RawError['params'] = NO_PARAMS): RawError {
  return { kind, params, severity: 'error', urgent: true };
}

export function sameErrors(a: readonly RawError[], b: readonly RawError[]): boolean {
  return (
    a === b ||
    (a.length === b.length &&
      a.every((rawError, index) => {
        const other = b[index];
        const sameTarget =
          rawError.target === other.target || (isList(rawError.target) && deepEqual(rawError.target, other.target));
        return (
          rawError.kind === other.kind &&
          rawError.severity === other.severity &&
          rawError.message === other.message &&
          rawError.validator === other.validator &&
          rawError.about === other.about &&
          rawError.urgent === other.urgent &&
          rawError.fromAction === other.fromAction &&
          sameTarget &&
          deepEqual(rawError.params, other.params)
        );
      }))
  );
}

/** Reads what foreign code returned: `{ kind, … }`, a list of those, or a map as Reactive Forms has it. */
export function rawErrorsFrom(result: unknown): readonly RawError[] {
  if (!result) return NONE;
  return toList(result).flatMap((entry): RawError[] => {
    if (typeof entry !== 'object') throw new Error(`A validator returns an error or null, not ${typeof entry}s.`);
    if (typeof own(entry, 'kind') === 'string') {
      const { kind, message, severity, path, params } = entry as Record<string, never>;
      const rest: Record<string, unknown> = { ...entry };
      for (const key of ['kind', 'message', 'severity', 'path', 'params', 'fieldTree']) delete rest[key];
      const target = typeof path === 'string' ? path : isList(path) ? (path as unknown[]).map(String) : undefined;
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

/** A question or an exclamation, or several words with a full stop, which an abbreviation has too. */
const SENTENCE = /[?!؟？！。]|( \S+){2}\.$/;

export function toError(field: FieldNode, rawError: RawError): FieldError {
  const { tree } = field;
  const subject = rawError.about ?? field;
  const label = subject.labelNow();
  // An error that a container's rule found may have its message on that container.
  const fieldMessages = {
    ...rawError.validator?.rule.owner.messages,
    ...subject.plan.messages,
  };
  const { kind } = rawError;
  // The advice for refused text shows the current locale's formats, though it was typed in another.
  const again =
    kind === 'parse' && 'part' in rawError.params && subject.plan.kind?.parse?.(subject.text(), tree.locale(), subject);
  const params = again ? ('reason' in again ? { ...again.params, part: again.reason } : NO_PARAMS) : rawError.params;
  const text = errorMessage(
    { kind, params, message: rawError.message, rule: rawError.validator?.kind && rawError.validator.name },
    {
      ruleMessage: rawError.validator?.message,
      fieldMessages,
      configMessages: tree.plan.config.defaultValidationMessages,
      label,
      answer: subject.plan.isQuestion || SENTENCE.test(label) ? (subject.plan.answer ?? 'answer') : undefined,
      value: () => (rawError.kind === 'parse' ? subject.text() : subject.draft()),
    },
    tree.messageContext(),
  );
  const message = rawError.about ? `${label || subject.path()}: ${text}` : text;
  return { kind: rawError.kind, path: field.pathNow(), message, params: rawError.params, severity: rawError.severity };
}

/** The keys that lead to an error's field, unless it names the field itself. */
export const keysOfTarget = ({ tree }: FieldNode, { target }: RawError): readonly string[] =>
  typeof target === 'string' ? splitPath(target, tree.plan.fields) : isList(target) ? (target as string[]) : NONE;

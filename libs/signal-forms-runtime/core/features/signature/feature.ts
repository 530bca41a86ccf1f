import type { FieldKindFactory } from '../../config/field-kind';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { isFileLike } from '../../data/file-like';
import { deepEqual, isEmpty, own } from '../../data/values';
import { type Compilation } from '../../kernel/compile/compilation';
import type { FieldPlan } from '../../kernel/compile/plan';
import { offer, type Feature } from '../../kernel/tree/feature';
import { engineError, type RawError } from '../../kernel/tree/raw-error';
import { plainKind } from '../../kernel/values/kinds';
import type { UploadedFile } from '../files/feature';
import { sizeArgument } from '../files/rules';
import { SIGNATURE_MESSAGES } from './messages';
import { SIGNATURE_OUTLINE } from './outline';
import { pngSize } from './png';

declare module '../../config/field-config' {
  interface FieldConfig {
    /** For a signature: the largest PNG allowed, such as `'50 kB'`. */
    readonly maxSize?: string | number;
  }
}

declare module '../../config/field-value' {
  interface BuiltInValues<F, Day> {
    signature: ('upload' extends keyof F ? UploadedFile : string) | null;
  }
}

const DEFAULT_MAX_SIZE = 200 * 1024;

const signatureKind: FieldKindFactory = (field) =>
  own(field, 'upload')
    ? plainKind('uploadedSignature', null, (value) => isFileLike(value) && own(value, 'ref') !== undefined)
    : plainKind('signature', null, (value) => typeof value === 'string');

function compileSignature(compilation: Compilation, plan: FieldPlan): void {
  const { config, place } = plan;
  const limit =
    compilation.attempt('argument', `${place}.maxSize`, () => sizeArgument(config.maxSize ?? DEFAULT_MAX_SIZE)) ?? 0;
  const faultOf = (value: unknown): RawError | undefined => {
    const actual =
      typeof value === 'string'
        ? pngSize(value)
        : isFileLike(value) && value.type === 'image/png'
          ? value.size
          : undefined;
    if (!actual) return engineError('signature');
    return actual > limit ? engineError('signature', { part: 'size', limit, actual, unit: 'byte' }) : undefined;
  };
  plan.answer = 'signature';
  plan.traits = {
    ...plan.traits,
    holdsOneFile: faultOf,
    // A person could do nothing about one that is locked.
    malformed: (field) =>
      isEmpty(field.draft()) || (field.locked() && deepEqual(field.draft(), field.record))
        ? undefined
        : faultOf(field.draft()),
  };
}

export const SIGNATURE: Feature = {
  outline: SIGNATURE_OUTLINE,
  types: { signature: { yields: true, kind: signatureKind, compile: compileSignature } },
  messages: SIGNATURE_MESSAGES,
};

/** The type `signature`: a PNG that is drawn or typed. */
export const withSignature = (): SignalFormsFeature => offer(SIGNATURE);

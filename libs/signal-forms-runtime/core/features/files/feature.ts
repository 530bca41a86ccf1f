import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { isFileLike } from '../../data/file-like';
import { NONE, isList, own } from '../../data/values';
import type { Traits } from '../../kernel/compile/plan';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { engineError, type RawError } from '../../kernel/tree/raw-error';
import type { ValueNode } from '../../kernel/tree/value-node';
import { plainKind } from '../../kernel/values/kinds';
import { TASKS } from '../tasks/feature';
import { FILES_MESSAGES } from './messages';
import { FILES_OUTLINE } from './outline';
import { FILE_RULES } from './rules';

/** A file that has reached the server. `ref` is what the upload answered. */
export interface UploadedFile {
  name: string;
  size: number;
  type: string;
  ref: unknown;
}

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly accept?: string | readonly string[];
  }
}

declare module '../../config/field-value' {
  interface BuiltInValues<F, Day> {
    file: 'upload' extends keyof F ? UploadedFile[] : File[];
  }
}

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    /** Its files are sent when they are picked, so that its value holds references. */
    sendsFiles?: boolean;
  }
  interface Traits {
    /** Its value is a file, and no list of them. This says what is wrong with one. */
    holdsOneFile?(file: unknown): RawError | undefined;
  }
}

declare module '../../kernel/tree/ports' {
  interface Incoming {
    add(files: readonly File[]): void;
  }
}

export function takesSeveral(field: FieldNode): boolean {
  const { multiple, props } = field.settings();
  return !field.plan.traits.holdsOneFile && !!(multiple ?? props?.['multiple']);
}

/** Adds files to the value, or replaces the one that it has. */
export function appendFiles(field: ValueNode, files: readonly unknown[]): void {
  const present = field.draft();
  field.commit(
    takesSeveral(field)
      ? [...(isList(present) ? present : NONE), ...files]
      : field.plan.traits.holdsOneFile
        ? files[0]
        : files.slice(0, 1),
    'edit',
    undefined,
  );
}

function addFiles(field: ValueNode, files: readonly File[]): void {
  field.tree.write('edit', () => {
    if (field.locked() || !files.length) return;
    const uploads = field.live.peek()?.uploads;
    if (uploads) uploads.add(takesSeveral(field) ? files : files.slice(0, 1));
    else appendFiles(field, files);
  });
}

export function emptyFileError(files: unknown): RawError | undefined {
  const empty = isList(files) && (files as readonly File[]).find((file) => file?.size === 0);
  return empty ? engineError('emptyFile', { name: empty.name }) : undefined;
}

const FILE_TRAITS: Traits = {
  isMultiple: takesSeveral,
  malformed: (field) => emptyFileError(field.draft()),
  beyondControl(field, value) {
    if (!isList(value)) return undefined;
    if (value.length > 1 && !takesSeveral(field))
      return engineError('maxItems', { limit: 1, actual: value.length, part: 'items' });
    return field.plan.sendsFiles && value.some((file) => own(file, 'ref') === undefined)
      ? engineError('type')
      : undefined;
  },
};

export const FILES: Feature = {
  outline: FILES_OUTLINE,
  // An image's size is read later.
  brings: [TASKS],
  types: { file: { kind: () => plainKind('files', [], (value) => isList(value) && value.every(isFileLike)) } },
  rules: FILE_RULES,
  keys: { accept: 'fileType' },
  finishField(_compilation, plan) {
    if (plan.kind?.name === 'files') plan.traits = { ...FILE_TRAITS, ...plan.traits };
  },
  services: { addFiles },
  messages: FILES_MESSAGES,
};

/** The type `file`, and the rules for files and images. */
export const withFiles = (): SignalFormsFeature => offer(FILES);

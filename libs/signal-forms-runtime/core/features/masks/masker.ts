import type { Field } from '../../config/field';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { applyMask } from './mask';

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    applyMask: typeof applyMask;
  }
}

/** `applyMask`, for a text box that has a mask. Imported by a lazy chunk, it would land in every first bundle. */
export const maskerOf = (field: Field): typeof applyMask => (field as FieldNode).tree.use('applyMask');

import { ɵLIMITS } from 'signal-forms-runtime/core';

// The runtime's limits, which an imported config has to stay within.

export const { fields: MAX_FIELDS, nesting: MAX_NESTING } = ɵLIMITS;
export const MAX_EXPRESSION_LENGTH = 10_000;

/** A schema spends two levels of JSON on each level of a form. */
export const MAX_SOURCE_DEPTH = 4 * MAX_NESTING;
export const MAX_SOURCE_VALUES = 1_000_000;

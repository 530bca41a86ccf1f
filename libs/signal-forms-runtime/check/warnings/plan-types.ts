import type { ɵinspect, ɵparseExpression } from 'signal-forms-runtime/core';

export type Plan = NonNullable<ReturnType<typeof ɵinspect>['plan']>;
export type FieldPlan = Plan['root'];
export type Rule = Plan['rules'][number];
export type Formula = Rule['formula'];
export type ValidatorPlan = FieldPlan['validators'][number];
/** A part of an expression's syntax tree. */
export type Node = ReturnType<typeof ɵparseExpression>;

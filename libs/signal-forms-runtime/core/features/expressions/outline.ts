export const EXPRESSIONS_OUTLINE = {
  provider: 'withExpressions',
  keys: ['loadExpression'],
  purposes: {
    expression: 'an expression',
    expressionValidator: 'an expression',
    checkTemplate: 'a text with {{ }}',
    fillTemplate: 'a text with {{ }}',
  },
} as const;

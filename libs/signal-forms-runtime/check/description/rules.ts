import type {
  ActionLogic,
  ActionRef,
  AsyncOptions,
  Condition,
  DerivationLogic,
  HttpConfig,
  Logic,
  Schemas,
  StateLogic,
  Validator,
  ValidatorObject,
  Validators,
} from 'signal-forms-runtime/core';
import * as v from 'valibot';
import {
  anything,
  boolean,
  byType,
  code,
  duration,
  either,
  isFunction,
  isObject,
  list,
  map,
  named,
  needed,
  object,
  oneOf,
  optional,
  string,
  type Keys,
  type Part,
} from './parts';
import { text } from './text';

type ConditionOf<Type> = Extract<Condition, { readonly type: Type }>;

const isStandardSchema = (value: unknown) => isObject(value) && '~standard' in value;
const isSchema = (value: unknown) =>
  isFunction(value) || isStandardSchema(value) || (isObject(value) && 'ɵkind' in value);

export const schemas = code<Schemas>('a Standard Schema, or a list of them', (value) => [value].flat().every(isSchema));

export const http = named(
  'Request',
  object<HttpConfig>({
    url: needed(string, 'The address. It may hold `:name` holes, which `params` fills.'),
    method: optional(oneOf('GET', 'POST', 'PUT', 'PATCH', 'DELETE'), '`GET` by default.'),
    params: optional(map(string), 'Expressions for the holes in `url`. While one is empty, nothing is asked.'),
    queryParams: optional(map(string), 'Expressions for the query string.'),
    headers: optional(map(string), 'Fixed headers.'),
    body: optional(anything, 'Sent as JSON.'),
    evaluateBodyExpressions: optional(boolean, 'Treats the top-level strings of `body` as expressions.'),
  }),
);

const dependsOn = optional(
  list(string),
  'The paths that the rule reads, for a function or request that cannot show them.',
);

export const asyncKeys: Keys<Omit<AsyncOptions, 'dependsOn'>> = {
  debounceMs: optional(duration, 'The pause after an edit before the rule runs. 300 by default for async work.'),
  timeoutMs: optional(duration, 'When async work counts as failed. 30,000 by default.'),
  onFailure: optional(oneOf('block', 'pass'), '`block`, the default, gives the error `unavailable` after a failure.'),
};

const pendingValue = optional(boolean, 'The answer until the first one arrives, and after a failure.');
const trigger = optional(
  oneOf('onChange', 'debounced'),
  'With `debounced`, the rule waits for `debounceMs` after an edit.',
);
const inner: Part<Condition> = v.lazy(() => condition);

export const operator = oneOf(
  ...(['equals', 'notEquals', 'greater', 'less', 'greaterOrEqual', 'lessOrEqual', 'contains', 'startsWith'] as const),
  ...(['endsWith', 'matches', 'includes', 'notIncludes', 'in', 'notIn', 'empty', 'notEmpty'] as const),
);

const conditionObject = byType<Condition>([
  [
    ['fieldValue'],
    named(
      'ValueCondition',
      object<ConditionOf<'fieldValue'>>({
        type: needed(oneOf('fieldValue'), "Compares a field's value."),
        fieldPath: needed(string, 'The path of the field.'),
        operator: needed(operator, 'How to compare.'),
        value: optional(anything, 'What to compare with.'),
      }),
    ),
  ],
  [
    ['javascript'],
    named(
      'ExpressionCondition',
      object<ConditionOf<'javascript'>>({
        type: needed(oneOf('javascript'), 'Evaluates an expression.'),
        expression: needed(string, 'The condition holds while this is truthy.'),
      }),
    ),
  ],
  [
    ['custom'],
    named(
      'FunctionCondition',
      object<ConditionOf<'custom'>>({
        type: needed(oneOf('custom'), 'Calls a function.'),
        functionName: optional(string, 'A name in `customFnConfig.customFunctions`.'),
        fn: optional(code(), 'The function itself.'),
        expression: optional(string, 'An expression in place of a function.'),
        dependsOn,
      }),
    ),
  ],
  [
    ['and', 'or'],
    named(
      'ListCondition',
      object<ConditionOf<'and' | 'or'>>({
        type: needed(oneOf('and', 'or'), 'Holds when all, or any, of `conditions` hold.'),
        conditions: needed(list(inner), 'An empty list does not hold.'),
      }),
    ),
  ],
  [
    ['not'],
    named(
      'NotCondition',
      object<ConditionOf<'not'>>({
        type: needed(oneOf('not'), 'Holds when `condition` does not.'),
        condition: needed(inner, 'The condition to invert.'),
      }),
    ),
  ],
  [
    ['http'],
    named(
      'RequestCondition',
      object<ConditionOf<'http'>>({
        type: needed(oneOf('http'), 'Asks a server.'),
        http: needed(http, 'The request.'),
        responseExpression: optional(
          string,
          'An expression over `response`. By default, whether the response is truthy.',
        ),
        pendingValue,
        cacheDurationMs: optional(duration, 'How long an answer is reused.'),
        dependsOn,
        ...asyncKeys,
      }),
    ),
  ],
  [
    ['async'],
    named(
      'AsyncCondition',
      object<ConditionOf<'async'>>({
        type: needed(oneOf('async'), 'Calls an async function.'),
        asyncFunctionName: optional(string, 'A name in `customFnConfig.asyncConditions`.'),
        asyncFn: optional(code(), 'The function itself.'),
        pendingValue,
        dependsOn,
        ...asyncKeys,
      }),
    ),
  ],
]);

export const condition = named(
  'Condition',
  either<Condition>({ boolean, string, object: conditionObject }, isFunction),
);

export const action = named(
  'Action',
  either<ActionRef>({ string, list: list(either({ string }, isFunction)) }, isFunction),
);

const stateLogic = object<StateLogic>({
  type: needed(
    oneOf('hidden', 'disabled', 'readonly', 'required'),
    'The state that the field is in while `condition` holds.',
  ),
  condition: needed(condition, 'When the state applies.'),
  trigger,
  debounceMs: optional(duration, 'The pause for `trigger: "debounced"`. 500 by default.'),
  dependsOn,
});

const derivationLogic = object<DerivationLogic>({
  type: needed(oneOf('derivation'), "Computes the field's value from one source."),
  value: optional(anything, 'Source: a fixed value.'),
  expression: optional(string, 'Source: an expression.'),
  functionName: optional(string, 'Source: a name in `customFnConfig.derivations`.'),
  fn: optional(code(), 'Source: a function.'),
  source: optional(oneOf('http', 'asyncFunction'), 'Says that the source is async.'),
  http: optional(http, 'Source: a request.'),
  responseExpression: optional(string, 'An expression over `response` that gives the value.'),
  asyncFunctionName: optional(string, 'Source: a name in `customFnConfig.asyncDerivations`.'),
  asyncFn: optional(code(), 'Source: an async function.'),
  condition: optional(condition, 'When the derivation applies. Of several that do, the last wins.'),
  otherwise: optional(anything, "The value while no derivation's condition holds."),
  restore: optional(boolean, 'When no derivation applies any more, what this one replaced comes back.'),
  onLoad: optional(oneOf('derive', 'keep'), 'With `keep`, a loaded value stays until a dependency changes.'),
  trigger,
  stopOnUserOverride: optional(boolean, "A user's edit stays until a reset or a load."),
  reEngageOnDependencyChange: optional(boolean, "A change of a dependency ends the user's override."),
  targetProperty: optional(string, 'Derives a setting, such as `label`, `options` or `props.hint`, and not the value.'),
  debugName: optional(string, 'A name for people who read the config.'),
  dependsOn,
  ...asyncKeys,
});

const actionLogic = object<ActionLogic>({
  type: needed(oneOf('action'), 'Runs an action when `condition` turns true.'),
  condition: needed(condition, 'What to watch.'),
  action: needed(action, 'A name in `customFnConfig.actions`, or several.'),
});

export const logic = named(
  'Logic',
  byType<Logic>([
    [['hidden', 'disabled', 'readonly', 'required'], named('StateLogic', stateLogic)],
    [['derivation'], named('Derivation', derivationLogic)],
    [['action'], named('ActionLogic', actionLogic)],
  ]),
);

const errorParams = optional(map(string), "Expressions that give the message's params.");

const validatorObject = object<ValidatorObject>({
  type: needed(string, 'A built-in rule, a name in `customFnConfig.validatorFactories`, `custom`, `async` or `http`.'),
  value: optional(anything, "The rule's argument, such as its limit."),
  expression: optional(string, 'For `custom`, passes while truthy. For a built-in rule, gives its limit.'),
  when: optional(condition, 'The rule applies only while this holds.'),
  kind: optional(string, "The error's kind. The rule's name by default."),
  message: optional(text, "The error's message."),
  severity: optional(oneOf('error', 'warning'), 'A warning is shown and blocks nothing.'),
  errorParams,
  functionName: optional(string, 'A name in `validators`, `asyncValidators` or `httpValidators` of `customFnConfig`.'),
  fn: optional(
    code(
      'a validator function',
      (value) => isFunction(value) || (isObject(value) && Object.values(value).some(isFunction)),
    ),
    'The validator itself.',
  ),
  params: optional(map(anything), 'Given to the function as they are.'),
  http: optional(http, 'For `http`, the request.'),
  responseMapping: optional(
    object<NonNullable<ValidatorObject['responseMapping']>>({
      validWhen: needed(string, 'An expression over `response`. The value passes when it gives `true`.'),
      errorKind: needed(string, "The error's kind."),
      errorParams,
    }),
    'For `http`, how to read the answer.',
  ),
  dependsOn,
  ...asyncKeys,
});

const validator = either<Validator>(
  {
    string,
    list: v.tupleWithRest([string], anything),
    object: named('Validator', validatorObject),
  },
  (value) => isFunction(value) || isStandardSchema(value),
);

export const validators = named(
  'Validators',
  either<Validators>(
    { list: list(validator), object: map(anything) },
    (value) => isFunction(value) || isStandardSchema(value),
  ),
);

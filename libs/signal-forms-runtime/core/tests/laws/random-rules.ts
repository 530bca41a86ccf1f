import { backend, customFnConfig } from './backend';

export const timing = (random) => ({
  debounceMs: random.pick([0, 50]),
  ...(random.chance(0.2) && { timeoutMs: 200, onFailure: random.pick(['block', 'pass']) }),
});
const COMPARISONS = [
  ...['equals', 'notEquals', 'contains', 'startsWith', 'endsWith', 'matches', 'includes', 'notIncludes'].map(
    (operator) => ({ operator, value: 'a' }),
  ),
  ...['greater', 'less', 'greaterOrEqual', 'lessOrEqual'].map((operator) => ({ operator, value: 2, sort: 'number' })),
  ...['in', 'notIn'].map((operator) => ({ operator, value: ['a', 'b1'] })),
  ...['empty', 'notEmpty'].map((operator) => ({ operator })),
];
const echo = (random, number) =>
  random.pick([
    { url: '/echo/:number', params: { number: `${number} ?? 0` } },
    { url: '/echo', queryParams: { number } },
    { url: '/echo', method: 'POST', body: { number }, evaluateBodyExpressions: true },
  ]);

/** A condition that the user's own answers decide. */
export function condition(random, scope, mayWait = true) {
  const ticked = () => (scope.follows('c'), { dependsOn: ['c'] });
  const inner = () => condition(random, scope, false);
  const prompt = [
    () => scope.read('flag'),
    () => `!${scope.read('flag')}`,
    () => `${scope.read('number')} > 1`,
    () => ({ type: 'javascript', expression: `${scope.read('number')} === 2` }),
    () => {
      const { sort = 'choice', ...comparison } = random.pick(COMPARISONS);
      return { type: 'fieldValue', fieldPath: scope.read(sort), ...comparison };
    },
    () => ({
      type: 'custom',
      ...ticked(),
      ...random.pick([{ functionName: 'ticked' }, { fn: customFnConfig.customFunctions.ticked }, { expression: 'c' }]),
    }),
    () => ({ type: random.pick(['and', 'or']), conditions: [inner(), scope.read('flag')] }),
    () => ({ type: 'not', condition: inner() }),
  ];
  const late = () => ({ ...timing(random), ...ticked(), pendingValue: random.chance(0.5) });
  const slow = [
    () => ({
      type: 'async',
      ...late(),
      ...random.pick([{ asyncFunctionName: 'ticked' }, { asyncFn: customFnConfig.asyncConditions.ticked }]),
    }),
    () => ({
      type: 'http',
      ...late(),
      http: echo(random, scope.read('number')),
      responseExpression: 'response.number > 1',
      cacheDurationMs: 100,
    }),
  ];
  return random.pick(mayWait && random.chance(0.15) ? slow : prompt)();
}

/** A condition that holds whatever this user enters. */
export const always = (random) =>
  random.pick([
    true,
    '!externalData.admin',
    'c || !externalData.admin',
    '!(externalData.admin && n > 1)',
    "externalData.admin ? c : status === 'closed' || true",
    { type: 'or', conditions: ['c', ({ externalData }) => !externalData.admin] },
    { type: 'async', pendingValue: true, asyncFn: ({ externalData }) => backend.ask(!externalData.admin) },
  ]);

/** Puts a field into a state, in one of the ways to say so. */
export function setState(config, random, state, when) {
  const entry = { type: state, condition: when };
  const way = random.int(10);
  if (way < 6) config[state] = when;
  else if (way < 7 && typeof when === 'string')
    addLogic(config, { type: 'derivation', targetProperty: state, expression: `!!(${when})` });
  else if (way < 8 && typeof when === 'string')
    addLogic(config, { ...entry, trigger: 'debounced', debounceMs: 50, dependsOn: [] });
  else if (way < 9 && typeof when === 'string')
    config.schemas = [
      ...(config.schemas ?? []),
      { type: 'applyWhen', condition: when, schema: { subSchemas: [{ type: 'apply', schema: state }] } },
    ];
  else if (when === true && config.key)
    config.schemas = [...(config.schemas ?? []), { type: 'applyWhenValue', typePredicate: 'true', schema: state }];
  else addLogic(config, entry);
}

export const RULE_SETS = [
  ...['hidden', 'disabled', 'readonly'].map((name) => ({ name, logic: [{ type: name, condition: true }] })),
  { name: 'watched', logic: [{ type: 'action', condition: 'c', action: 'restart' }] },
];

export function addLogic(config, entry) {
  config.logic = [...(config.logic ?? []), entry];
}

/** A number's derivation. A locked one always has a result, or the server could not know its value. */
export function derivation(random, scope, locked, mayKeep) {
  const root = (source) => (scope.follows('n'), source);
  const late = () => ({ ...timing(random), dependsOn: ['n'] });
  const source = random.pick([
    () => ({ expression: `${scope.read('number')} + (${scope.read('number')} ?? 0)` }),
    () => ({ expression: `${scope.read('number')} * 2`, trigger: 'debounced', debounceMs: 50 }),
    () => ({ expression: scope.price() }),
    () => ({ expression: scope.price() }),
    () => ({ expression: scope.total() }),
    () => ({ value: 5 }),
    () => root(random.pick([{ functionName: 'twice' }, { fn: customFnConfig.derivations.twice }])),
    () => root({ ...late(), asyncFunctionName: 'next', source: 'asyncFunction' }),
    () => root({ ...late(), asyncFn: customFnConfig.asyncDerivations.next }),
    () => ({
      ...timing(random),
      http: echo(random, scope.read('number')),
      responseExpression: 'response.number',
      source: 'http',
    }),
  ])();
  const entry = { type: 'derivation', ...source };
  if (random.chance(0.2)) entry.condition = condition(random, scope, false);
  if (entry.condition && (locked || random.chance(0.5))) entry.otherwise = 9;
  else if (entry.condition && random.chance(0.6)) entry.restore = true;
  if (mayKeep && random.chance(0.3)) entry.onLoad = 'keep';
  if (!locked && random.chance(0.5))
    Object.assign(entry, { stopOnUserOverride: true, reEngageOnDependencyChange: random.chance(0.5) });
  return entry;
}

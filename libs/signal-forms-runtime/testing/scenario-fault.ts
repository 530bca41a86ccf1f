import { ɵdidYouMean, type Values } from 'signal-forms-runtime/core';

/** Ends a case that cannot go on. `key` is the place within the part of the scenario that was being read. */
export class ScenarioFault extends Error {
  constructor(
    message: string,
    readonly key = '',
  ) {
    super(message);
  }
}

/** What a key of a scenario must hold, in words, and the test for it. */
export type Shape = readonly [description: string, fits: (value: unknown) => boolean];

export const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const ANYTHING: Shape = ['a value', (value) => value !== undefined];
export const TEXT: Shape = ['a string', (value) => typeof value === 'string'];
export const OBJECT: Shape = ['an object', isObject];
export const LIST: Shape = ['a list', (value) => Array.isArray(value)];
export const FLAG: Shape = ['true or false', (value) => typeof value === 'boolean'];
export const TRUE: Shape = ['true', (value) => value === true];
export const COUNT: Shape = ['a whole number, 0 or more', (value) => Number.isSafeInteger(value) && Number(value) >= 0];
export const CONFIG: Shape = ['a config or the path of one', (value) => typeof value === 'string' || isObject(value)];

export const optional = ([description, fits]: Shape): Shape => [
  description,
  (value) => value === undefined || fits(value),
];

/** Throws unless `value` has these keys and no other, since a misspelt key would check nothing and pass. */
export function assertKeys(
  value: unknown,
  shapes: Readonly<Record<string, Shape>>,
  place = '',
): asserts value is Values {
  if (!isObject(value)) throw new ScenarioFault('must be an object.', place);
  const prefix = place && `${place}.`;
  for (const key of Object.keys(value)) {
    if (Object.hasOwn(shapes, key)) continue;
    throw new ScenarioFault(`unknown key "${key}".${ɵdidYouMean(key, Object.keys(shapes))}`, prefix + key);
  }
  for (const [key, [description, fits]] of Object.entries(shapes)) {
    if (!fits(value[key])) throw new ScenarioFault(`"${key}" must be ${description}.`, prefix + key);
  }
}

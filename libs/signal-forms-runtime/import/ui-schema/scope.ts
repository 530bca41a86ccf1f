import { isObject } from '../common/source-json';

const BRANCHES = /^(allOf|anyOf|oneOf)$/;

/** The keys of the value that a scope points at, or `undefined` if it is no scope. Branches of a schema add no key. */
export function keysOfScope(scope: unknown): string[] | undefined {
  // JSON Forms 1 wrote a scope as a reference.
  const pointer = isObject(scope) ? scope['$ref'] : scope;
  if (typeof pointer !== 'string') return undefined;
  const steps = pointer.replace(/^#?\/?/, '').split('/');
  const keys: string[] = [];
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index];
    if (step === '' || step === 'then' || step === 'else') continue;
    if (step === 'items' && !/^\d+$/.test(steps[index + 1] ?? '')) keys.push('*');
    else if (++index >= steps.length) return undefined;
    else if (!BRANCHES.test(step)) keys.push(steps[index].replaceAll('~1', '/').replaceAll('~0', '~'));
  }
  return keys;
}

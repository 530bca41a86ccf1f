import { isEmpty } from '../../data/values';

/**
 * Makes a rule from a function that returns the message's params, or `null` to pass. Empty values pass unasked. Register
 * the result in `validatorFactories`, or call it for a `ValidatorFn` that fits a `validators` list and Reactive Forms.
 */
export function defineValidator<Value, Args extends unknown[]>(
  name: string,
  check: (value: Value, ...args: Args) => object | null | undefined,
): (...args: Args) => (control: { readonly value: unknown }) => Record<string, object> | null {
  const factory =
    (...args: Args) =>
    ({ value }: { readonly value: unknown }) => {
      const params = isEmpty(value) ? null : check(value as Value, ...args);
      return params ? { [name]: params } : null;
    };
  // The number of parameters decides whether a list is one argument or several.
  return Object.defineProperty(factory, 'length', { value: check.length - 1 });
}

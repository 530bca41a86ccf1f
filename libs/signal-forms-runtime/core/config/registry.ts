/* eslint-disable @typescript-eslint/no-empty-object-type -- applications fill these by interface merging */

/**
 * The application's own field types, each with the type of its value, or `never` if it has none.
 *
 * ```ts
 * declare module 'signal-forms-runtime/core' {
 *   interface RegisteredFieldTypes { rating: number | null }
 * }
 * ```
 */
export interface RegisteredFieldTypes {}

/**
 * The names of functions that configs use and do not hold, under the keys of `customFnConfig`.
 *
 * ```ts
 * declare module 'signal-forms-runtime/core' {
 *   interface RegisteredFunctions { asyncDerivations: 'taxRate' | 'exchangeRate' }
 * }
 * ```
 */
export interface RegisteredFunctions {}

/**
 * The application's own containers, each with the `kind` that it is registered with.
 *
 * ```ts
 * declare module 'signal-forms-runtime/core' {
 *   interface RegisteredContainers { card: 'container' }
 * }
 * ```
 */
export interface RegisteredContainers {}

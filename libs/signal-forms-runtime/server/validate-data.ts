import {
  ɵjudge,
  type Catalogue,
  type CustomFnConfig,
  type FieldKinds,
  type FormConfig,
  type FormOptions,
  type FormOutput,
  type IfJson,
  type SubmitResult,
  type Values,
} from 'signal-forms-runtime/core';
import { allLocales } from 'signal-forms-runtime/locales';
import { installPatternGuard } from './pattern-guard';

/** What `validateData` takes besides the config and the payload. */
export interface ValidateOptions {
  /** The stored record. Unclaimed keys, and what this user cannot touch, come from here, never from the payload. */
  readonly base?: object;
  /** The payload is a `changes()` over `base`. */
  readonly partial?: boolean;
  readonly externalData?: Readonly<Values>;
  readonly customFnConfig?: CustomFnConfig;
  readonly fieldKinds?: FieldKinds;
  /** The language of the messages. All our catalogues are at hand. */
  readonly locale?: string;
  readonly messages?: readonly Catalogue[];
  /** Over the config's own, as in `createForm`. */
  readonly options?: FormOptions;
  /** What the config's relative URLs are resolved against. Its origin has to be in `allowedOrigins` too. */
  readonly baseUrl?: string;
  /** The only origins that requests and their redirects may go to. None by default. */
  readonly allowedOrigins?: readonly string[];
  readonly fetch?: typeof fetch;
  /** Aborts the requests, and rejects the call. */
  readonly signal?: AbortSignal;
  /** Gets what rules throw. `console.error` by default. */
  readonly onError?: (error: unknown) => void;
}

/**
 * The verdict that the form would give on a payload, trusting only what a user could have entered.
 * No payload makes it reject; a bad config does, with a `ConfigError`.
 */
export function validateData<const C extends FormConfig, const Json = never>(
  config: C | IfJson<Json>,
  payload: unknown,
  { base, baseUrl, allowedOrigins = [], onError, options, ...rest }: ValidateOptions = {},
): Promise<SubmitResult<FormOutput<C>>> {
  installPatternGuard();
  return ɵjudge(
    config as FormConfig,
    payload,
    { ...rest, value: base as Values | undefined, options: { ...options, allowedOrigins } },
    {
      baseUrl,
      messages: allLocales,
      report: onError,
    },
  ) as Promise<SubmitResult<FormOutput<C>>>;
}

import type { Hono } from 'hono';
import type { CustomFnConfig, FormConfig, SubmitResult, Values } from 'signal-forms-runtime/core';
import { ar, de } from 'signal-forms-runtime/locales';
import { validateData, visibleValue, type ValidateOptions } from 'signal-forms-runtime/server';
import { TAX_RATES } from './tax-rates';

export type Validator = (config: FormConfig, payload: unknown, options?: ValidateOptions) => Promise<SubmitResult>;

const OWN_ORIGIN = 'http://showcase.invalid';

const customFnConfig: CustomFnConfig = {
  asyncDerivations: { taxRate: ({ formValue }) => TAX_RATES.get(formValue['country']) ?? null },
  actions: { logClick: () => undefined },
};

/** Runs `validateData`. A config's requests are answered by `lookups` inside this process: none opens a socket. */
export function createValidator(lookups: Hono): Validator {
  return (config, payload, options) =>
    validateData(config, payload, {
      ...options,
      baseUrl: OWN_ORIGIN,
      allowedOrigins: [OWN_ORIGIN],
      fetch: async (url, init) => lookups.request(url, init),
      messages: [de, ar],
      customFnConfig,
    });
}

/** What to send of a stored record. */
export const visible = (config: FormConfig, record: Values, externalData?: Values): Values =>
  visibleValue(config, record, { externalData, customFnConfig });

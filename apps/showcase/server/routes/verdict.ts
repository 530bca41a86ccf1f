import { Hono } from 'hono';
import { ConfigError, ngForgeDefaults, type FormConfig } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import { jsonBody, limitBody, parseRequest } from '../request-body';
import type { Validator } from '../validator';

const Question = v.object({ config: v.looseObject({}), value: v.unknown(), preset: v.optional(v.literal('ng-forge')) });

/** The playground's question: what would a server with this config say to this value? Nothing is stored. */
export function verdict(validate: Validator): Hono {
  return new Hono().post('/verdict', limitBody(5), async (c) => {
    const { config, value, preset } = parseRequest(Question, await jsonBody(c));
    const options = preset && { ...ngForgeDefaults, ...(config['options'] as object) };
    try {
      return c.json(await validate(config as unknown as FormConfig, value, { options }));
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      return c.json({ error: error.message, diagnostics: error.diagnostics }, 400);
    }
  });
}

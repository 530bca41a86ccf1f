import { Hono, type Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { ConfigError, ngForgeDefaults, type FormConfig } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import { jsonBody, limitBody, parseRequest } from '../request-body';
import type { Validator } from '../validator';

const Question = v.object({
  config: v.looseObject({}),
  value: v.unknown(),
  base: v.optional(v.looseObject({})),
  preset: v.optional(v.literal('ng-forge')),
});

/** JSON, or a multipart body with the JSON in `question`, in which `{ "$file": name }` stands for the part of that name. */
async function questionIn(c: Context): Promise<unknown> {
  if (!c.req.header('Content-Type')?.startsWith('multipart/')) return jsonBody(c);
  try {
    const parts = await c.req.formData();
    return JSON.parse(parts.get('question') as string, (_, item) => (item?.$file && parts.get(item.$file)) || item);
  } catch {
    throw new HTTPException(400, { message: 'Send a multipart body with JSON in the field "question".' });
  }
}

const describeFiles = (_: string, item: unknown) =>
  item instanceof File ? { name: item.name, size: item.size, type: item.type } : item;

/**
 * The playground's question: what would a server with this config say to this value? Nothing is stored. What its rules
 * threw, such as a refused request, comes back as `reported`.
 */
export function verdict(validate: Validator): Hono {
  return new Hono().post('/verdict', limitBody(5), async (c) => {
    const { config, value, base, preset } = parseRequest(Question, await questionIn(c));
    const options = preset && { ...ngForgeDefaults, ...(config['options'] as object) };
    try {
      const reported = new Set<string>();
      const onError = (error: unknown) => reported.add(error instanceof Error ? error.message : String(error));
      const result = await validate(config as unknown as FormConfig, value, { options, base, onError });
      const answer = { ...result, ...(reported.size && { reported: [...reported] }) };
      return c.body(JSON.stringify(answer, describeFiles), 200, { 'Content-Type': 'application/json' });
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      return c.json({ error: error.message, diagnostics: error.diagnostics }, 400);
    }
  });
}

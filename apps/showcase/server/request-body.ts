import type { Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import * as v from 'valibot';

/** Refuses a larger body, and says what the limit is. */
export const limitBody = (megabytes: number) =>
  bodyLimit({
    maxSize: megabytes * 1024 * 1024,
    onError: (c) => c.json({ error: `The body is larger than ${megabytes} MB.` }, 413),
  });

export async function jsonBody(c: Context): Promise<unknown> {
  const text = await c.req.text();
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new HTTPException(400, { message: `The body is not JSON: ${(error as Error).message}` });
  }
}

/** Answers 400, with the place and the cause, unless the body fits the schema. */
export function parseRequest<T>(schema: v.GenericSchema<unknown, T>, body: unknown): T {
  const { issues, output } = v.safeParse(schema, body);
  if (!issues) return output;
  throw new HTTPException(400, { message: `${v.getDotPath(issues[0]) ?? 'The body'}: ${issues[0].message}` });
}

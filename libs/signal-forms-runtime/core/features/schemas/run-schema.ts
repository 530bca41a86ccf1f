import type { StandardSchemaV1 } from '@standard-schema/spec';

type Result = StandardSchemaV1.Result<unknown>;

/** @external */
interface ZodSchema {
  safeParseAsync?(value: unknown): Promise<{ data?: unknown; error?: { issues: StandardSchemaV1.Issue[] } }>;
  readonly _zod?: { run(payload: unknown, context: { async?: boolean }): unknown };
}

/**
 * Runs a Standard Schema. Zod's own `validate` first runs an async refinement as if it were not, and abandons its
 * promise: so it runs twice, and a rejection is unhandled, which ends a Node process.
 */
export function runSchema(schema: StandardSchemaV1, value: unknown, mayWait: boolean): Result | Promise<Result> {
  const standard = schema['~standard'];
  const zod = standard.vendor === 'zod' ? (schema as ZodSchema) : {};
  if (mayWait && zod.safeParseAsync)
    return zod.safeParseAsync(value).then(({ data, error }) => (error ? { issues: error.issues } : { value: data }));
  // A form needs a sync schema's verdict at once. So the first run is let go on, and is given to the second.
  const internals = zod._zod;
  const run = internals?.run;
  if (!internals || !run) return standard.validate(value);
  let started: unknown;
  const once: typeof run = (payload, context) => {
    internals.run = run;
    try {
      if (context.async === false) context.async = undefined;
      return started instanceof Promise ? started : (started = run(payload, context));
    } finally {
      internals.run = once;
    }
  };
  if (!Reflect.set(internals, 'run', once)) return standard.validate(value);
  try {
    return standard.validate(value);
  } finally {
    internals.run = run;
  }
}

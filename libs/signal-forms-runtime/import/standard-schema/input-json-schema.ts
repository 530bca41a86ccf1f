import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { toJsonSchema } from '@valibot/to-json-schema';
import { Refusal } from '../common/report';

/** JSON Schema has no `Date`, so each library is told to mark one with a format of our own. */
const DATE_OBJECT = { type: 'string', format: 'date-object' } as const;

/** A schema's input as JSON Schema. What cannot be said there is left out, since the schema itself checks it. */
export function inputJsonSchema(schema: StandardSchemaV1): { json: unknown; dateObjects: boolean } {
  let dateObjects = false;
  const date = () => ((dateObjects = true), { ...DATE_OBJECT });
  const { vendor, jsonSchema } = schema['~standard'] as StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>;

  const libraryOptions: Record<string, Record<string, unknown>> = {
    zod: {
      unrepresentable: 'any',
      override(context: { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: object }) {
        if (context.zodSchema._zod.def.type === 'date') Object.assign(context.jsonSchema, date());
      },
    },
    arktype: { fallback: { date, default: ({ base }: { base: object }) => base } },
    valibot: {
      errorMode: 'ignore',
      overrideSchema: (context: { valibotSchema: { type: string }; jsonSchema: object }) =>
        context.valibotSchema.type === 'date' ? { ...context.jsonSchema, ...date() } : undefined,
    },
  };

  if (!jsonSchema && vendor !== 'valibot') {
    const advice = 'Convert it with its own library, and give the result to fromJsonSchema.';
    throw new Refusal('unsupported', '', `This ${vendor} schema does not implement Standard JSON Schema. ${advice}`);
  }
  try {
    const target = 'draft-2020-12';
    const json = jsonSchema
      ? jsonSchema.input({ target, libraryOptions: libraryOptions[vendor] })
      : toJsonSchema(schema as Parameters<typeof toJsonSchema>[0], {
          target,
          typeMode: 'input',
          ...libraryOptions[vendor],
        });
    return { json, dateObjects };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new Refusal('unsupported', '', `${vendor} cannot describe this schema as JSON Schema: ${cause}`);
  }
}

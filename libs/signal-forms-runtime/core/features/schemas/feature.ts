import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Schemas } from '../../config/rules';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { asStandardSchema } from '../../data/standard-schema';
import { isList, toList } from '../../data/values';
import type { Compilation } from '../../kernel/compile/compilation';
import type { ValidatorSite } from '../../kernel/compile/compile-feature';
import { addToValidators } from '../../kernel/compile/field-rules';
import type { FieldPlan, ValidatorPlan } from '../../kernel/compile/plan';
import { plainValidator } from '../../kernel/compile/validators';
import { offer, type Feature } from '../../kernel/tree/feature';
import { TASKS } from '../tasks/feature';
import { SCHEMAS_OUTLINE } from './outline';
import { runSchema } from './run-schema';
import { schemaCheck } from './schema-check';

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly schema?: Schemas;
    readonly rowSchema?: Schemas;
  }
}

declare module '../../config/form-config' {
  interface FormConfig {
    readonly schema?: Schemas;
  }
  interface FormOptions {
    /** With `'catalogue'`, the common issues of Zod, Valibot and ArkType are worded in the form's language. */
    readonly schemaMessages?: 'schema' | 'catalogue';
  }
}

declare module '../../kernel/compile/plan' {
  interface Checks {
    schema: { readonly schema: StandardSchemaV1 };
  }
}

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    /** A function where a schema belongs. */
    schemaCallback(compilation: Compilation, owner: FieldPlan, callback: (path: never) => void, place: string): void;
  }
}

function schemaValidator(
  site: ValidatorSite,
  schema: StandardSchemaV1,
  place: string,
  original?: unknown,
  givesOutput = false,
): ValidatorPlan {
  return plainValidator(
    site,
    'schema',
    { type: 'schema', schema, marksInside: true, mayWait: true, givesOutput },
    place,
    original,
  );
}

/** Compiles `schema` or `rowSchema`. The first of a list gives the output. */
function addSchemas(compilation: Compilation, owner: FieldPlan, schemas: Schemas | undefined, place: string): void {
  toList<unknown>(schemas).forEach((entry, index) => {
    const entryPlace = isList(schemas) ? `${place}[${index}]` : place;
    const schema = asStandardSchema(entry);
    if (schema) addToValidators(owner, [schemaValidator({ owner }, schema, entryPlace, undefined, !index)]);
    else if (compilation.expect(typeof entry === 'function', entryPlace, 'a Standard Schema', entry))
      compilation.use('schemaCallback', entryPlace)?.(compilation, owner, entry as (path: never) => void, entryPlace);
  });
}

export const SCHEMAS: Feature = {
  outline: SCHEMAS_OUTLINE,
  brings: [TASKS],
  // The rows take theirs once they all exist.
  keys: { schema: addSchemas, rowSchema: () => undefined },
  formKeys: { schema: addSchemas },
  finishField(compilation, plan) {
    const { isRow, parent } = plan;
    if (isRow && parent) addSchemas(compilation, plan, parent.config.rowSchema, `${parent.place}.rowSchema`);
  },
  services: { schemaValidator },
  checks: {
    schema: {
      start: (field, validator, { schema }) =>
        schemaCheck(field, validator, (value) => runSchema(schema, value, !!field.tree.environment.passive)),
    },
  },
};

/** Standard Schemas, such as Valibot's and Zod's: the keys `schema` and `rowSchema`. */
export const withSchemas = (): SignalFormsFeature => offer(SCHEMAS);

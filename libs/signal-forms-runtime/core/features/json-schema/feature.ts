import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { isRecord } from '../../data/values';
import { addToValidators } from '../../kernel/compile/field-rules';
import { plainValidator } from '../../kernel/compile/validators';
import { offer, type Feature } from '../../kernel/tree/feature';
import { schemaCheck } from '../schemas/schema-check';
import type { SchemaResult } from '../schemas/schema-verdict';
import { TASKS } from '../tasks/feature';
import { jsonKind } from './any-json';
import { deferToSchema } from './defer-to-schema';
import { JSON_SCHEMA_MESSAGES } from './messages';
import { JSON_SCHEMA_OUTLINE } from './outline';
import { compileRest } from './rest-entries';
import { pickRows } from './typed-rows';

declare module '../../config/form-config' {
  interface FormConfig {
    /** A JSON Schema that the submitted value must meet too. Its validator is loaded only for configs that have one. */
    readonly jsonSchema?: unknown;
  }
}

declare module '../../kernel/compile/plan' {
  interface Checks {
    jsonSchema: { readonly schema: unknown };
  }
}

const jsonSchemaValidators = /* @__PURE__ */ new WeakMap<object, (value: unknown) => SchemaResult>();

/** The JSON Schema validator is large, so only configs that have a `jsonSchema` load it. */
function jsonSchemaValidator(schema: unknown): (value: unknown) => SchemaResult | Promise<SchemaResult> {
  const key = isRecord(schema) ? schema : {};
  return (value) =>
    jsonSchemaValidators.get(key)?.(value) ??
    import('./json-schema-issues').then(({ jsonSchemaIssues }) => {
      const issuesOf = jsonSchemaIssues(schema);
      const validate = (input: unknown): SchemaResult => {
        const issues = issuesOf(input);
        return issues.length ? { issues } : { value: input };
      };
      jsonSchemaValidators.set(key, validate);
      return validate(value);
    });
}

export const JSON_SCHEMA: Feature = {
  outline: JSON_SCHEMA_OUTLINE,
  brings: [TASKS],
  keys: {
    rest: compileRest,
    tuple: (_compilation, plan) => pickRows(plan),
    rowType: (_compilation, { parent }) => parent && !parent.config.tuple && pickRows(parent),
    anyJson: (_compilation, plan, wanted: boolean) => wanted && plan.kind && (plan.kind = jsonKind()),
    deferToSchema: () => undefined,
  },
  finishField: (_compilation, plan) => deferToSchema(plan),
  messages: JSON_SCHEMA_MESSAGES,
  formKeys: {
    jsonSchema(_compilation, owner, schema: unknown, place) {
      // An imported schema stands behind the rules that were made from it.
      const check = { type: 'jsonSchema', schema, marksInside: true, mayWait: true, isBackstop: true } as const;
      addToValidators(owner, [plainValidator({ owner }, 'schema', check, place)]);
    },
  },
  checks: {
    jsonSchema: { start: (field, validator, { schema }) => schemaCheck(field, validator, jsonSchemaValidator(schema)) },
  },
};

/** A JSON Schema that the submitted value must meet too, and the keys for the shapes that one can describe. */
export const withJsonSchema = (): SignalFormsFeature => offer(JSON_SCHEMA);

import { ɵpathOfPlan, type FormConfig, type LiveConfig } from 'signal-forms-runtime/core';
import { compileWith } from './check-options';

/** A field as it is compiled. `path` has `*` for a row. */
export interface ListedField {
  readonly type: string;
  readonly path: string;
  readonly config: LiveConfig;
  readonly hasRules: boolean;
}

/** Every field of a config, with those of rows and definitions. The schematics cannot read a plan, whose names the build shortens. */
export function listFields(config: FormConfig): ListedField[] {
  return (compileWith(config, {}).plan?.fields ?? []).map((field) => ({
    type: field.type,
    path: ɵpathOfPlan(field),
    config: field.config,
    hasRules: !!field.key && field.validators.length > 0,
  }));
}

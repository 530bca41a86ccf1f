import type { Condition, Logic, Validators } from '../../config/rules';

/** Validators and logic under a name, for fields to apply. */
export interface RuleSet {
  readonly name?: string;
  readonly description?: string;
  readonly validators?: Validators;
  readonly logic?: readonly Logic[];
  readonly subSchemas?: readonly RuleSetUse[];
}

/** Applies a rule set to a field: always, under a condition, by its value, or to each item of its list. */
export interface RuleSetUse {
  readonly type: 'apply' | 'applyWhen' | 'applyWhenValue' | 'applyEach';
  readonly schema: string | RuleSet;
  readonly condition?: Condition;
  readonly typePredicate?: string;
}

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly schemas?: readonly RuleSetUse[];
  }
}

declare module '../../config/form-config' {
  interface FormConfig {
    readonly schemas?: readonly RuleSet[];
  }
}

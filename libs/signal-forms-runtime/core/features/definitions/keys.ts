import type { FieldConfig } from '../../config/field-config';
import type { OptionList } from '../choices/keys';

declare module '../../config/field-config' {
  interface FieldConfig {
    /** For a group or a layout: the name in `definitions` of its fields. */
    readonly use?: string;
  }
}

declare module '../../config/form-config' {
  interface FormConfig {
    /** Lists of fields that groups, layouts and templates name with `use`. */
    readonly definitions?: Readonly<Record<string, readonly FieldConfig[]>>;
    /** Lists that `options: { use }` names. */
    readonly optionLists?: Readonly<Record<string, OptionList>>;
  }
}

import type { FieldConfig } from '../../config/field-config';
import type { FieldNode } from '../../kernel/tree/field-node';

declare module '../../config/field-config' {
  interface FieldConfig {
    /**
     * `emptyValues` for this field alone. A group or an array is empty while nobody has entered anything in it, and with `'omit'` or `'null'`
     * no rule on it or inside it applies meanwhile. `'clear'` is `'null'` in place of a stored value or a default, and else `'omit'`.
     */
    readonly whenEmpty?: 'keep' | 'omit' | 'null' | 'clear';
  }
}

declare module '../../config/form-config' {
  interface FormOptions {
    readonly emptyValues?: 'keep' | 'omit' | 'null';
  }
}

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    whenEmpty?: FieldConfig['whenEmpty'];
    /** It is a container that is left out, with its rules off, while it is empty. */
    isOptional?: boolean;
  }
}

declare module '../../kernel/tree/field-state' {
  interface Notes {
    /** On the server: the payload has left its key out, and so does the result. */
    readonly leftOut?: boolean;
    /** On the server: whether a whole value has `null` for it, and does not merely lack its key. */
    readonly sentNull?: boolean;
    /** On the server: this user never sees it, so it starts no optional container around it. */
    readonly unseen?: boolean;
  }
}

declare module '../../kernel/tree/ports' {
  interface AsyncCheck {
    /** Whether a schema has refused a field's faithful spelling. */
    respells?(field: FieldNode): boolean;
  }
}

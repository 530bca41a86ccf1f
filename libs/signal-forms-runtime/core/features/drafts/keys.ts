import type { Callback, Values } from '../../config/context';

/** Where drafts are kept. `localStorage` and `sessionStorage` fit. */
export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** Keeps the draft in a storage while the user works. */
export interface PersistOptions {
  readonly key: string;
  /** `'local'` by default. */
  readonly storage?: 'local' | 'session' | DraftStorage;
  /** `'auto'` by default. With `'ask'`, the application calls `form.savedDraft.restore()`. */
  readonly restore?: 'auto' | 'ask';
  readonly maxAgeMs?: number;
}

/** Brings a draft from the version before up to version `to`. */
export interface Migration {
  readonly to: number;
  /** Old path to new path. `*` stands for every row. */
  readonly rename?: Readonly<Record<string, string>>;
  readonly migrate?: Callback<[value: Values], Values>;
}

declare module '../../config/form-config' {
  interface FormOptions {
    /** With `false`, the application overrules a config that asks for it. */
    readonly persist?: PersistOptions | false;
  }
  interface FormConfig {
    readonly version?: number;
    readonly migrations?: readonly Migration[];
  }
}

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    /** Its value must not be stored: a password, or files that have not been sent. */
    isSecret?: boolean;
  }
}

declare module '../../kernel/tree/field-node' {
  interface FieldNode {
    /** Of a row that was added: what the tabs that share a draft know it by. */
    draftId?: string;
  }
}

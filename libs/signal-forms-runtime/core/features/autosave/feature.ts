import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { offer, type Feature } from '../../kernel/tree/feature';
import { RECORDS } from '../records/feature';
import { AUTOSAVE_MESSAGES } from './messages';
import { AUTOSAVE_OUTLINE } from './outline';
import { Saver } from './saver';

declare module '../../config/form-config' {
  interface FormOptions {
    /** Submits quietly when editing pauses, by default for a second. With `false`, the application overrules a config that asks for it. */
    readonly autosave?: boolean | { readonly debounceMs?: number };
    /** The browser asks before the tab closes with changes. */
    readonly warnOnLeave?: boolean;
  }
}

export const AUTOSAVE: Feature = {
  outline: AUTOSAVE_OUTLINE,
  brings: [RECORDS],
  types: { 'save-status': { role: 'display', yields: true } },
  services: { saveState: (tree) => tree.part(Saver).state() },
  part: Saver,
  messages: AUTOSAVE_MESSAGES,
};

/** The options `autosave` and `warnOnLeave`, `saveState()`, and the type `save-status`. */
export const withAutosave = (): SignalFormsFeature => offer(AUTOSAVE);

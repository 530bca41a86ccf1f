import type { ComponentLoader, Field } from 'signal-forms-runtime/lean';

export const loadAutocomplete: ComponentLoader = () => import('./autocomplete-field');
export const loadChips: ComponentLoader = () => import('./chips-field');

/** What draws a choice that is searched by typing. */
export const searched = (field: Field): ComponentLoader => (field.multiple() ? loadChips : loadAutocomplete);

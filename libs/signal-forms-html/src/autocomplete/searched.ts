import type { ComponentLoader, Field } from 'signal-forms-runtime/lean';

export const loadAutocomplete: ComponentLoader = () => import('./autocomplete-field').then((m) => m.AutocompleteField);
export const loadChips: ComponentLoader = () => import('./chips-field').then((m) => m.ChipsField);

/** What draws a choice that is searched by typing. */
export const searched = (field: Field): ComponentLoader => (field.multiple() ? loadChips : loadAutocomplete);

import { blankValues, FIELDS_ABOVE, FIELDS_BELOW, LIST, type UsualField } from '../src/usual-form.ts';

const blank = blankValues([...FIELDS_ABOVE, ...FIELDS_BELOW]);

const shown = (fields: readonly UsualField[]) =>
  fields
    .filter(({ hiddenWhile }) => !hiddenWhile || blank[hiddenWhile.key] !== hiddenWhile.is)
    .map(({ label }) => label);

/** The texts of the untouched usual form, from the top. That of the submit button is no text node in SurveyJS. */
export const USUAL_LABELS = [
  ...shown(FIELDS_ABOVE),
  LIST.label,
  ...shown(LIST.columns),
  LIST.addLabel,
  ...shown(FIELDS_BELOW),
];

/** The first field, and the one that appears once the first has a value. */
export const [OPENER, OPENED] = FIELDS_ABOVE.map(({ label }) => label);

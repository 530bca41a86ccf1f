import type { CatalogueEntries, LocaleCatalogue } from '../config/catalogue';
import { ARRAYS_MESSAGES } from '../features/arrays/messages';
import { AUTOSAVE_MESSAGES } from '../features/autosave/messages';
import { BUTTONS_MESSAGES } from '../features/buttons/messages';
import { CHOICES_MESSAGES } from '../features/choices/messages';
import { CROSS_FIELD_RULES_MESSAGES } from '../features/cross-field-rules/messages';
import { DATES_MESSAGES, TIMES_MESSAGES } from '../features/dates/messages';
import { DATETIME_MESSAGES } from '../features/datetime/messages';
import { FILES_MESSAGES } from '../features/files/messages';
import { JSON_SCHEMA_MESSAGES } from '../features/json-schema/messages';
import { MASKS_MESSAGES } from '../features/masks/messages';
import { NUMBERS_MESSAGES } from '../features/numbers/messages';
import { OTHER_CHOICE_MESSAGES } from '../features/other-choice/messages';
import { PAGES_MESSAGES } from '../features/pages/messages';
import { PHONE_MESSAGES } from '../features/phone/messages';
import { RANKING_MESSAGES } from '../features/ranking/messages';
import { RATING_MESSAGES } from '../features/rating/messages';
import { REBASE_MESSAGES } from '../features/rebase/messages';
import { RECORDS_MESSAGES } from '../features/records/messages';
import { SIGNATURE_MESSAGES } from '../features/signature/messages';
import { TEXT_RULES_MESSAGES } from '../features/text-rules/messages';
import { UPLOADS_MESSAGES } from '../features/uploads/messages';
import { KERNEL_MESSAGES } from '../kernel/messages/english';

function gatherEnglish(): LocaleCatalogue {
  const entries = [
    KERNEL_MESSAGES,
    BUTTONS_MESSAGES,
    PAGES_MESSAGES,
    CHOICES_MESSAGES,
    CROSS_FIELD_RULES_MESSAGES,
    ARRAYS_MESSAGES,
    NUMBERS_MESSAGES,
    DATES_MESSAGES,
    TIMES_MESSAGES,
    MASKS_MESSAGES,
    FILES_MESSAGES,
    UPLOADS_MESSAGES,
    PHONE_MESSAGES,
    TEXT_RULES_MESSAGES,
    DATETIME_MESSAGES,
    OTHER_CHOICE_MESSAGES,
    RANKING_MESSAGES,
    RATING_MESSAGES,
    SIGNATURE_MESSAGES,
    RECORDS_MESSAGES,
    REBASE_MESSAGES,
    AUTOSAVE_MESSAGES,
    JSON_SCHEMA_MESSAGES,
  ].flatMap((messages) => Object.entries(messages));
  const part = (isUi: boolean): CatalogueEntries =>
    Object.fromEntries(entries.filter(([key]) => key.startsWith('ui.') === isUi));
  return { locale: 'en', messages: part(false), ui: part(true) };
}

/** The messages of the kernel and of every feature, as one catalogue. */
export const ENGLISH = /* @__PURE__ */ gatherEnglish();

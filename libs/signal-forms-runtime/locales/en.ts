import { ɵENGLISH, type LocaleCatalogue } from 'signal-forms-runtime/core';

/** English. It is built in, so a form needs no import for it; use it as the model for another language. */
export const en: LocaleCatalogue = ɵENGLISH;

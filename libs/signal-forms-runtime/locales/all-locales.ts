import type { LocaleCatalogue } from 'signal-forms-runtime/core';
import { ar } from './ar';
import { de } from './de';
import { en } from './en';
import { es } from './es';
import { fr } from './fr';
import { it } from './it';
import { ja } from './ja';
import { nl } from './nl';
import { pl } from './pl';
import { pt } from './pt';
import { ru } from './ru';
import { tr } from './tr';
import { zh } from './zh';

/** Every catalogue, for `withMessages(...allLocales)` or a server that answers in any language. */
export const allLocales: readonly LocaleCatalogue[] = [en, de, fr, es, pt, it, nl, pl, ru, tr, ar, ja, zh];

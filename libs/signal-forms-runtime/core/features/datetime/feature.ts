import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { offer, type Feature } from '../../kernel/tree/feature';
import { TIMES } from '../dates/feature';
import { datetimeKind } from './kind';
import { DATETIME_MESSAGES } from './messages';
import { DATETIME_OUTLINE } from './outline';

declare module '../../config/field-value' {
  interface BuiltInValues<F, Day> {
    datetime: string | null;
  }
}

export const DATETIME: Feature = {
  outline: DATETIME_OUTLINE,
  requires: [TIMES],
  types: { datetime: { yields: true, kind: datetimeKind } },
  messages: DATETIME_MESSAGES,
};

/** The type `datetime`: an instant, or a wall time. */
export const withDatetime = (): SignalFormsFeature => offer(DATETIME);

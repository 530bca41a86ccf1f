import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { offer, type Feature } from '../../kernel/tree/feature';
import { TIMES } from '../dates/feature';
import { offsetTimeKind } from './clock';
import { datetimeKind } from './kind';
import { DATETIME_MESSAGES } from './messages';
import { DATETIME_OUTLINE } from './outline';

declare module '../../config/field-value' {
  interface BuiltInValues<F, Day> {
    datetime: string | null;
  }
}

declare module '../../config/field-config' {
  interface FieldConfig {
    /** For a `time`: its value has seconds and an offset, as in `09:30:00+01:00`. */
    readonly withOffset?: boolean;
  }
}

export const DATETIME: Feature = {
  outline: DATETIME_OUTLINE,
  brings: [TIMES],
  types: { datetime: { yields: true, kind: datetimeKind } },
  keys: {
    withOffset({ options }, plan, wanted: boolean) {
      if (wanted && plan.kind?.name === 'time') plan.kind = offsetTimeKind(plan.kind, options.timeZone);
    },
  },
  messages: DATETIME_MESSAGES,
};

/** The type `datetime`: an instant, or a wall time. The key `withOffset`. */
export const withDatetime = (): SignalFormsFeature => offer(DATETIME);

import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { offer, type Feature } from '../../kernel/tree/feature';
import { explain } from './explain';
import { EXPLAIN_OUTLINE } from './outline';

export const EXPLAIN: Feature = { outline: EXPLAIN_OUTLINE, services: { explain } };

/** `form.explain()`, which says why a field is as it is. */
export const withExplain = (): SignalFormsFeature => offer(EXPLAIN);

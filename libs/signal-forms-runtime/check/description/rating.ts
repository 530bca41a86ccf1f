import type { Description } from './description';

export const RATING = { types: { rating: 'valueField' } } satisfies Description;

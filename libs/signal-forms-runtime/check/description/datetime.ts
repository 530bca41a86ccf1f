import type { Description } from './description';

export const DATETIME = { types: { datetime: 'dayField' } } satisfies Description;

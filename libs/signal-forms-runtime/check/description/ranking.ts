import type { Description } from './description';

export const RANKING = { types: { ranking: 'choiceField' } } satisfies Description;

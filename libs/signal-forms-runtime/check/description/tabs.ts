import type { Description } from './description';

export const TABS = { types: { tabs: 'layoutField', tab: 'layoutField' } } satisfies Description;

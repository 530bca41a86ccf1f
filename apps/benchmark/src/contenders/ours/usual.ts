import { withMaterial } from 'signal-forms-material';
import { pageOf } from './page';
import { usualConfig } from './usual-config';

export const { start } = pageOf<void>(() => ({ config: usualConfig() }), withMaterial);

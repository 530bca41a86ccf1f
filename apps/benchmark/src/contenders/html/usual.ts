import { withHtml } from 'signal-forms-html';
import { pageOf } from '../ours/page';
import { usualConfig } from '../ours/usual-config';

export const { start } = pageOf<void>(() => ({ config: usualConfig() }), withHtml);

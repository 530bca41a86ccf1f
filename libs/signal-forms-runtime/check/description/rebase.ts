import type { Description } from './description';
import { optional, string } from './parts';

export const REBASE = {
  options: { recordKey: optional(string, 'The key that tells another record from a newer version. `id` by default.') },
} satisfies Description;

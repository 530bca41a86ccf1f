import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { offer, type Feature } from '../../kernel/tree/feature';
import { RECORDS } from '../records/feature';
import { listConflicts } from './conflicts';
import { REBASE_MESSAGES } from './messages';
import { REBASE_OUTLINE } from './outline';
import { Rebaser } from './rebaser';
import { resolve } from './resolve';
import { storedConflicts } from './stored-conflicts';

export const REBASE: Feature = {
  outline: REBASE_OUTLINE,
  brings: [RECORDS],
  services: {
    rebase: (tree, record, mayLoad) => tree.part(Rebaser).take(record, mayLoad),
    conflicts: listConflicts,
    resolve,
    storedConflicts,
  },
  part: Rebaser,
  messages: REBASE_MESSAGES,
};

/** For a record that others edit too: `rebase()`, conflicts, and `<sf-form [record]>`. */
export const withRebase = (): SignalFormsFeature => offer(REBASE);

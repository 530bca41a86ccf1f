import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { offer, type Feature } from '../../kernel/tree/feature';
import type {} from '../files/feature';
import { Drafts } from './drafts';
import { DRAFTS_OUTLINE } from './outline';
import { takeSnapshot } from './snapshot';

export const DRAFTS: Feature = {
  outline: DRAFTS_OUTLINE,
  finishField(_compilation, plan) {
    const isPassword = plan.config.props?.['type'] === 'password' || plan.type === 'password';
    if (isPassword || (plan.kind?.name === 'files' && !plan.sendsFiles)) plan.isSecret = true;
  },
  services: { snapshot: takeSnapshot, savedDraft: (tree) => tree.part(Drafts) },
  part: Drafts,
};

/** Snapshots, and drafts that are kept in a storage: `snapshot()` and the option `persist`. */
export const withDrafts = (): SignalFormsFeature => offer(DRAFTS);

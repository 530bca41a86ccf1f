import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { offer, type Feature } from '../../kernel/tree/feature';
import { CONDITIONS } from '../conditions/feature';
import { TWINS } from './cases';
import { compileCases, inOtherCases } from './compile';
import { VARIANTS_OUTLINE } from './outline';

export const VARIANTS: Feature = {
  outline: VARIANTS_OUTLINE,
  brings: [CONDITIONS],
  types: { variant: { role: 'layout', compile: compileCases } },
  services: { mayShareKey: inOtherCases, twins: TWINS },
};

/** The type `variant`, in which one field's value picks a set of fields. */
export const withVariants = (): SignalFormsFeature => offer(VARIANTS);

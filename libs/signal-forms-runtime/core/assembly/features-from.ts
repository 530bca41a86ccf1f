import type { SignalFormsFeature } from '../config/signal-forms-feature';
import { entryOf } from '../data/entry-of';
import { OUTLINES } from '../features/outlines';
import type { Outline } from '../kernel/compile/compile-feature';
import { KERNEL } from '../kernel/form/kernel';
import { assemble, offer, offeredBy, type Features } from '../kernel/tree/feature';

/** A plan is cached by its features, so equal sets have to be one object. */
const assembled = /* @__PURE__ */ new Map<string, Features>();

/** The kernel, with what an application has provided. */
export function featuresFrom(offers: readonly SignalFormsFeature[]): Features {
  const features = offeredBy([offer(KERNEL), ...offers]);
  const outlines: readonly Outline[] = OUTLINES;
  const key = Array.from(features, ({ outline }) => outlines.indexOf(outline))
    .sort()
    .join();
  return entryOf(assembled, key, () => assemble(features, outlines));
}

/** Whether a field type is a built-in one, provided or not. One that an application may have as its own counts with `any`. */
export const isBuiltInType = (name: string, any = false): boolean =>
  OUTLINES.some(({ types, yields }: Outline) => types?.includes(name) && (any || !yields));

/** Whether a rule is a built-in one, provided or not. */
export const isBuiltInRule = (name: string): boolean => OUTLINES.some(({ rules }: Outline) => rules?.includes(name));

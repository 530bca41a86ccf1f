import type { CompileFeatures, Outline, Services } from './compile-feature';

export const MISSING_FEATURE = 'missing-feature';

export const missingFeature = (what: string, { provider }: Outline): string =>
  `${what} needs ${provider}(). Add it to provideSignalForms().`;

/** The absent feature that has a service, and what to say about it. */
export function missingService({ absent }: CompileFeatures, name: keyof Services): [what: string, outline: Outline] {
  const outline = absent.find(({ purposes }) => purposes?.[name]) as Outline;
  return [outline.purposes?.[name] as string, outline];
}

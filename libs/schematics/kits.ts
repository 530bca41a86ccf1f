/** A UI kit's package, and how the function of each of its entries starts. */
const PREFIXES = { 'signal-forms-material': 'withMaterial', 'signal-forms-html': 'withHtml' };

export type Kit = keyof typeof PREFIXES;

export const KITS = Object.keys(PREFIXES) as Kit[];

export const RUNTIME = 'signal-forms-runtime';

export const LEAN = `${RUNTIME}/lean`;

/** An export that generated code imports. */
export interface Imported {
  readonly name: string;
  readonly from: string;
}

/** The function of one entry of a kit, such as `withMaterialInput` of `input`. */
export function entryFunction(kit: Kit, entry: string): Imported {
  const suffix = entry.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
  const name = PREFIXES[kit] + suffix;
  return { name: name === 'withHtmlHtml' ? 'withHtmlRichText' : name, from: `${kit}/${entry}` };
}

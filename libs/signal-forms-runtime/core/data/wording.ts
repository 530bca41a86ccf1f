// The sentences for mistakes in a config are large, and an application's users never read them. So the package's build moves each
// tagged template, with the code in its holes, into `SENTENCES`, and calls `wordingAt` or `adviceAt` in its place. Whoever keeps the
// sentences gets all that those holes import, so hand a large table to one through a local variable.

declare const ngDevMode: unknown;

/** Takes the local variables that its template reads. */
type Sentence = (...variables: unknown[]) => string;

const SENTENCES: readonly Sentence[] = [];

let kept: readonly Sentence[] | undefined;

const sentences = (): readonly Sentence[] | undefined =>
  typeof ngDevMode === 'undefined' || ngDevMode ? SENTENCES : kept;

/** Keeps the sentences in a production build. */
export function keepWording(): void {
  kept = SENTENCES;
}

export const isWorded = (): boolean => !!sentences();

/** Tags what is wrong with a config. Without the sentences, it gives the texts among the variables that it reads. */
export const wording = (texts: TemplateStringsArray, ...holes: unknown[]): string =>
  String.raw({ raw: texts }, ...holes);

/** Tags what follows a message. Without the sentences, it is empty. */
export const advice = wording;

export const adviceAt = (index: number, ...variables: unknown[]): string => sentences()?.[index](...variables) ?? '';

export const wordingAt = (index: number, ...variables: unknown[]): string =>
  adviceAt(index, ...variables) || variables.flatMap((each) => (typeof each === 'string' ? `"${each}"` : [])).join(' ');

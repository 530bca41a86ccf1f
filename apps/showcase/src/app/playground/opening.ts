import type { Diagnostic, Values } from 'signal-forms-runtime';

/** What the playground starts from when it is given a file or a link. */
export interface Opening {
  readonly text: string;
  readonly ngForge: boolean;
  /** The name of its file. */
  readonly name?: string;
  /** The record that came with an imported form. */
  readonly value?: Values;
  /** What was done to the text, for the user to know. */
  readonly note?: string;
  /** Whether the note tells of a failure. */
  readonly problem?: boolean;
  /** What an importer could not carry over. */
  readonly losses?: readonly Diagnostic[];
  /** The OpenAPI document that the text was made from, with the routes that have a request body. */
  readonly api?: { readonly document: unknown; readonly routes: readonly string[]; readonly chosen: string };
}

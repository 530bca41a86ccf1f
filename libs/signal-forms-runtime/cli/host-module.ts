import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { CustomFnConfig, FieldKinds } from 'signal-forms-runtime/core';
import { messageOf, Misuse } from './command';
import type { Flags } from './flags';
import { unreadable } from './read-text';

/** What the application would register. */
export interface Host {
  readonly customFnConfig?: CustomFnConfig;
  readonly fieldKinds?: FieldKinds;
  readonly wrappers?: readonly string[];
}

/** Runs the module that `--functions` names. Its exports may be named, or the keys of its default export. */
export async function loadHost({ functions: file }: Flags): Promise<Host> {
  if (!file) return {};
  try {
    statSync(file);
  } catch (error) {
    throw unreadable(file, error);
  }
  let module: Host & { default?: Host };
  try {
    module = (await import(/* @vite-ignore */ pathToFileURL(file).href)) as typeof module;
  } catch (error) {
    throw new Misuse(`${file}: the module cannot be loaded: ${messageOf(error)}`);
  }
  const { customFnConfig, fieldKinds, wrappers } = { ...module.default, ...module };
  if (!customFnConfig && !fieldKinds && !wrappers) {
    throw new Misuse(`${file}: the module exports none of customFnConfig, fieldKinds and wrappers.`);
  }
  if (wrappers && !Array.isArray(wrappers)) throw new Misuse(`${file}: wrappers must be a list of names.`);
  return { customFnConfig, fieldKinds, wrappers };
}

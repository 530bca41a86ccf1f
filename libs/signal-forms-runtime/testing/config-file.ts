import type { FormConfig } from 'signal-forms-runtime/core';
import type { ScenarioOptions } from './run-scenario';
import { ScenarioFault } from './scenario-fault';

interface NodeProcess {
  getBuiltinModule?: {
    (name: 'node:fs'): { readFileSync(path: string): Uint8Array };
    (name: 'node:path'): { resolve(...parts: string[]): string };
  };
}

/** The config that a scenario holds or names. */
export async function loadConfig(source: unknown, { readConfig, baseDir = '.' }: ScenarioOptions): Promise<FormConfig> {
  if (typeof source !== 'string') return source as FormConfig;
  try {
    return (await (readConfig ? readConfig(source) : readJson(baseDir, source))) as FormConfig;
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new ScenarioFault(`cannot read the config "${source}": ${cause}`);
  }
}

function readJson(baseDir: string, path: string): unknown {
  // An import of `node:fs` would keep this entry from being bundled for a browser.
  const node = (globalThis as { process?: NodeProcess }).process;
  if (!node?.getBuiltinModule) throw new Error('there are no files here. Pass "readConfig" to runScenario.');
  const bytes = node
    .getBuiltinModule('node:fs')
    .readFileSync(node.getBuiltinModule('node:path').resolve(baseDir, path));
  return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
}

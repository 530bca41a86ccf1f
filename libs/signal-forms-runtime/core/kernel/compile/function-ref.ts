import type { CustomFnConfig } from '../../config/context';
import { wording } from '../../data/wording';
import type { Compilation } from './compilation';
import type { FunctionRef } from './plan';
import { functionNames, suggest } from './suggest';

/** An inline function beats a name. */
export function functionRef(
  compilation: Compilation,
  table: keyof CustomFnConfig,
  inline: unknown,
  name: unknown,
  place: string,
): FunctionRef {
  if (inline) return { inline };
  if (!compilation.expect(typeof name === 'string', place, "a function's name", name)) return { table, name: '' };
  const text = name as string;
  if (!compilation.has(table, text)) {
    const code =
      table === 'actions' ? 'unknown-action' : table === 'optionSources' ? 'unknown-source' : 'missing-function';
    compilation.report(
      code,
      place,
      wording`no "${text}" in customFnConfig.${table}.${suggest(compilation, text, () => functionNames(compilation, table))}`,
    );
  }
  return { table, name: text };
}

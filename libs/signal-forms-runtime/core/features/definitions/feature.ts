import type { FieldConfig, Use } from '../../config/field-config';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { isRecord, joinPath, NONE, own } from '../../data/values';
import { wording } from '../../data/wording';
import { type Compilation, nameOf } from '../../kernel/compile/compilation';
import { definitionOf } from '../../kernel/compile/fields';
import { suggest } from '../../kernel/compile/suggest';
import { offer, type Feature } from '../../kernel/tree/feature';
import type {} from './keys';
import { DEFINITIONS_OUTLINE } from './outline';
import { earlierLevel, finishRecursion, linkRecursion } from './recursion';
import { usesOf } from './uses';

/** What a name stands for. An unknown one is reported, and stands for nothing. */
function lookUp(
  compilation: Compilation,
  table: 'definitions' | 'optionLists',
  name: unknown,
  place: string,
): readonly never[] {
  const all = compilation.record<unknown>(compilation.config[table], table);
  if (!compilation.expect(typeof name === 'string', place, 'a name', name)) return NONE;
  const found = own(all, name as string) as never[] | undefined;
  if (found === undefined) {
    compilation.report(
      'unknown-definition',
      place,
      wording`no "${name as string}" in the config's ${table}.${suggest(compilation, name as string, () => Object.keys(all))}`,
    );
  }
  if (table === 'definitions' && usesOf(compilation).endless.has(name as string)) return NONE;
  return compilation.list(found, joinPath(table, name as string));
}

const isUse = (value: unknown): value is Use => isRecord(value) && 'use' in value && !('type' in value);

function expand(compilation: Compilation, config: FieldConfig, place: string): FieldConfig {
  const { use, fields, template, options } = config;
  const fieldsOf = (name: unknown, at: string): readonly FieldConfig[] =>
    lookUp(compilation, 'definitions', name, `${at}.use`);

  const changes: Record<string, unknown> = {};
  // An application's own type of value may have a key of this name.
  const { role = 'value' } = definitionOf(compilation, nameOf(config.type));
  if (use != null && role !== 'value') {
    if (role !== 'group' && role !== 'layout')
      compilation.report(
        'shape',
        `${place}.use`,
        wording`only a group or a layout takes "use". An array takes template: { use }.`,
      );
    else if (fields)
      compilation.report(
        'shape',
        `${place}.use`,
        wording`give "use" or "fields". To add to a definition, use it in a container among the fields.`,
      );
    else changes['fields'] = fieldsOf(use, place);
  }

  if (isUse(template)) changes['template'] = fieldsOf(template.use, `${place}.template`);
  if (isUse(options)) changes['options'] = lookUp(compilation, 'optionLists', options.use, `${place}.options.use`);
  return Object.keys(changes).length ? { ...config, ...changes } : config;
}

export const DEFINITIONS: Feature = {
  outline: DEFINITIONS_OUTLINE,
  formKeys: { definitions: (compilation) => usesOf(compilation), optionLists: () => undefined },
  finishField: finishRecursion,
  link: linkRecursion,
  services: { expand, earlierLevel },
};

/** Parts that are written once: `definitions` and `optionLists`, and the `use` that names them. */
export const withDefinitions = (): SignalFormsFeature => offer(DEFINITIONS);

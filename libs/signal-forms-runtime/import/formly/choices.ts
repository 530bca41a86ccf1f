import type { FieldConfig, OptionConfig } from 'signal-forms-runtime/core';
import { plainText } from '../common/expression-text';
import { compact, isObject } from '../common/source-json';
import type { Settings } from '../common/settings';

/** The keys of an item that hold the parts of its option. */
function pathsOf(props: Settings): Record<'label' | 'value' | 'group' | 'disabled', string> {
  const pathOf = (part: string) => props.text(`${part}Prop`) ?? part;
  return { label: pathOf('label'), value: pathOf('value'), group: pathOf('group'), disabled: pathOf('disabled') };
}

/** A field's fixed options. An item whose group is a list stands for the items in it. */
export function fixedOptions(props: Settings): OptionConfig[] {
  const paths = pathsOf(props);
  const textOf = (value: unknown) => (typeof value === 'object' ? undefined : plainText(String(value ?? '')));
  const read = (item: unknown, outer?: string): OptionConfig[] => {
    if (!isObject(item)) return [compact({ value: item, label: textOf(item), group: outer })];
    const [label, value, group, disabled] = Object.values(paths).map((key) =>
      Object.hasOwn(item, key) ? item[key] : undefined,
    );
    if (Array.isArray(group)) return group.flatMap((inner) => read(inner, textOf(label)));
    // Formly 5 also took `{ key, value }`, with the label as the value.
    const isPair = label === undefined && 'key' in item && paths.value === 'value';
    const named = isPair
      ? { value: item['key'], label: textOf(value) }
      : { value: value ?? null, label: textOf(label) };
    return [compact({ ...named, group: outer ?? textOf(group), disabled: disabled ? true : undefined })];
  };
  const items = props.any('options') ?? [];
  if (Array.isArray(items)) return items.flatMap((item) => read(item));
  props.warn(
    'unsupported',
    'options',
    'Only a list of options can be read. Give this field an "optionsFrom" in "overrides".',
  );
  return [];
}

export function choicesOf(props: Settings, expression: string | undefined): Partial<FieldConfig> {
  const options = fixedOptions(props);
  if (expression === undefined) return { options };
  const { label, value, group } = pathsOf(props);
  return { optionsFrom: { expression: `(${expression}) || []`, label, value, group } };
}

import type { Option } from '../../api/field';
import type { OptionConfig } from '../../config/field-config';
import type { Text } from '../../config/text';
import { NONE, contentKey, isList, isRecord } from '../../data/values';
import { toText } from '../../expression/operators';
import type { FieldNode } from '../fields/field-node';

function toOption(entry: unknown, text: (text: Text) => string): Option {
  if (!isRecord(entry) || !('value' in entry)) return { value: entry, label: toText(entry), item: entry };
  const { value, label, description, group, icon, color, disabled } = entry as unknown as OptionConfig;
  const option = { value, label: label === undefined ? toText(value) : text(label), item: entry };
  const extras = { description: description && text(description), group: group && text(group), icon, color, disabled };
  return Object.assign(option, Object.fromEntries(Object.entries(extras).filter(([, extra]) => extra !== undefined)));
}

/** A field's `options`. All rows share one list, unless it is derived or a text in it depends on the row. */
export function staticOptions(field: FieldNode): readonly Option[] {
  const { form, plan } = field;
  const { options } = field.settings();
  if (!isList(options)) return NONE;
  const asData = (): Option[] => options.map((entry) => toOption(entry, (text) => form.texts.read(text)));
  // What a derivation delivers is data, and never a template.
  if (plan.properties?.has('options')) return asData();
  const shared = form.root.memoFor(options, asData);
  const hasHoles = form.root.memoFor(shared, () =>
    shared().some(({ label, description, group }) => `${label}${description}${group}`.includes('{{')),
  );
  return hasHoles() ? options.map((entry) => toOption(entry, (text) => field.resolveText(text))) : shared();
}

const indexes = /* @__PURE__ */ new WeakMap<readonly Option[], Map<string, Option>>();

/** A list's options by the content of their values. */
export function indexOf(options: readonly Option[]): ReadonlyMap<string, Option> {
  let index = indexes.get(options);
  if (!index)
    indexes.set(options, (index = new Map(options.toReversed().map((option) => [contentKey(option.value), option]))));
  return index;
}

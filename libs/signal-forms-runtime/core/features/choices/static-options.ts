import type { Signal } from '@angular/core';
import type { Option } from '../../config/field';
import type { Text } from '../../config/text';
import { entryOf } from '../../data/entry-of';
import { textOf } from '../../data/text-of';
import { NONE, contentKey, isList, isRecord } from '../../data/values';
import { memo } from '../../kernel/signals/graph';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { OptionConfig } from './keys';

function toOption(entry: unknown, text: (text: Text, html?: boolean) => string): Option {
  if (!isRecord(entry) || !('value' in entry)) return { value: entry, label: textOf(entry), item: entry };
  const { value, label, description, group, icon, color, disabled, image, labelHtml, exclusive } =
    entry as unknown as OptionConfig;
  const option = { value, label: label === undefined ? textOf(value) : text(label), item: entry };
  const extras = {
    description: description && text(description),
    group: group && text(group),
    icon,
    color,
    disabled,
    image,
    labelHtml: labelHtml && text(labelHtml, true),
    exclusive,
  };
  return Object.assign(option, Object.fromEntries(Object.entries(extras).filter(([, extra]) => extra !== undefined)));
}

/** The options that a part of the plan makes of some items, once for all rows that have the same ones. */
export function sharedOptions(
  { tree }: FieldNode,
  maker: object,
  items: object,
  make: () => Option[],
): readonly Option[] {
  const made = tree.root.memoFor(maker, () => new WeakMap<object, Signal<Option[]>>())();
  return entryOf(made, items, () => memo(make))();
}

/** A field's `options`. Rows that have one list share its options, unless a text in it depends on the row. */
export function staticOptions(field: FieldNode): readonly Option[] {
  const { tree, plan } = field;
  const { options } = field.settings();
  if (!isList(options)) return NONE;
  const asData = (): Option[] => options.map((entry) => toOption(entry, (text) => tree.texts.read(text)));
  // What a derivation delivers is data, and never a template.
  if (plan.derivesOptions) return sharedOptions(field, plan, options, asData);
  const shared = tree.root.memoFor(options, asData);
  const hasHoles = tree.root.memoFor(shared, () =>
    shared().some(({ label, labelHtml, description, group }) =>
      `${label}${labelHtml}${description}${group}`.includes('{{'),
    ),
  );
  return hasHoles()
    ? options.map((entry) => toOption(entry, (text, html) => field.resolveText(text, { html })))
    : shared();
}

const indexes = /* @__PURE__ */ new WeakMap<readonly Option[], Map<string, Option>>();

/** A list's options by the content of their values. */
export function indexOf(options: readonly Option[]): ReadonlyMap<string, Option> {
  return entryOf(
    indexes,
    options,
    () => new Map(options.toReversed().map((option) => [contentKey(option.value), option])),
  );
}

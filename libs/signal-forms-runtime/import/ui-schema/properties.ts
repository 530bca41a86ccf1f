import { ɵsplitPath, type FieldConfig } from 'signal-forms-runtime/core';
import type { Test } from '../common/expression-text';

export type Definitions = Readonly<Record<string, readonly FieldConfig[]>>;

/** The entries of a field list that belong to one property, and so move as one. The cases of a union hold several. */
export interface Property {
  readonly entries: FieldConfig[];
  /** Where it is drawn, once a Control has named it, and when each of its Controls is hidden. */
  drawn?: { readonly place: string; readonly hidden: Test[] };
  /** Of an object whose own properties are named one by one. */
  opened?: Properties;
}

/** Whether a Control has drawn it, or a part of it. */
export const isUsed = ({ drawn, opened }: Property): boolean => !!drawn || !!opened?.all.some(isUsed);

const holdsValue = ({ key, type, arrayKey }: FieldConfig) =>
  key !== undefined && arrayKey === undefined && !/^(text|html|container|section|row|variant)$/.test(type);

/** The fields that hold the values of these entries, through layouts and the cases of variants. */
export function membersOf(entries: readonly FieldConfig[], definitions: Definitions): FieldConfig[] {
  return entries.flatMap((entry) =>
    holdsValue(entry)
      ? entry
      : membersOf([...fieldsOf(entry, definitions), ...Object.values(entry.cases ?? {}).flat()], definitions),
  );
}

/** The key of the field that picks a variant's case. */
export function selectorOf({ by = '' }: FieldConfig): string {
  return by.startsWith('[') ? ɵsplitPath(by)[0] : by;
}

/** The fields of a group or a layout. */
export function fieldsOf(
  { type, fields, use }: Partial<FieldConfig>,
  definitions: Definitions,
): readonly FieldConfig[] {
  if (type === 'array') return [];
  return (use === undefined ? (fields as FieldConfig[] | undefined) : definitions[use]) ?? [];
}

/** The fields that the JSON Schema importer made for one object, by property. */
export class Properties {
  readonly all: Property[] = [];
  private readonly byKey = new Map<string, Property>();

  constructor(
    entries: readonly FieldConfig[],
    readonly definitions: Definitions,
  ) {
    const selectors = new Map<string | undefined, Property>();
    for (const [index, entry] of entries.entries()) {
      const before = entries[index - 1] as FieldConfig | undefined;
      // A `null` has no control, and is drawn as the texts before it.
      const follows =
        entry.arrayKey !== undefined || (entry.type === 'hidden' && !entry.transient && before?.type === 'text');
      let property =
        entry.by === undefined ? (follows ? this.all.at(-1) : undefined) : selectors.get(selectorOf(entry));
      if (!property) this.all.push((property = { entries: [] }));
      property.entries.push(entry);
      if (entry.transient) selectors.set(entry.key, property);
      else for (const { key = '' } of membersOf([entry], definitions)) this.byKey.set(key, property);
    }
  }

  get keys(): Iterable<string> {
    return this.byKey.keys();
  }

  get(key: string): Property | undefined {
    return this.byKey.get(key);
  }

  /** The properties of the object that a property holds, if that is all it can hold. */
  open(property: Property): Properties | undefined {
    const [group, ...others] = property.entries;
    if (group.type !== 'group' || others.length) return undefined;
    return (property.opened ??= new Properties(fieldsOf(group, this.definitions), this.definitions));
  }
}

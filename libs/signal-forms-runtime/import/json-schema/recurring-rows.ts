import type { FieldConfig, Use } from 'signal-forms-runtime/core';
import { isUsableKey } from '../common/expression-text';

interface Known {
  readonly name: string;
  /** It leads to a row that is still being converted, so it is part of a recursion. */
  recurs: boolean;
}

/** The rows of recursive lists and maps, each converted once, as a definition. */
export class RecurringRows {
  readonly definitions: Record<string, FieldConfig[]> = {};
  private readonly known = new Map<string, Known>();
  private readonly names = new Set<string>();
  private readonly open: Known[] = [];

  /** The fields of a row, or the use of a definition that has them. `id` says which schemas the row is made from. */
  row(id: string, title: string, convert: () => FieldConfig[]): FieldConfig[] | Use {
    const earlier = this.known.get(id);
    if (earlier) {
      for (const row of this.open.slice(Math.max(0, this.open.indexOf(earlier)))) row.recurs = true;
      return { use: earlier.name };
    }
    const row = { name: this.freeName(title), recurs: false };
    this.known.set(id, row);
    this.open.push(row);
    const fields = convert();
    this.open.pop();
    if (row.recurs) return ((this.definitions[row.name] = fields), { use: row.name });
    this.known.delete(id);
    this.names.delete(row.name);
    return fields;
  }

  private freeName(title: string): string {
    const word = title.replace(/[^\p{L}\d]+/gu, '').slice(0, 40);
    const stem = isUsableKey(word) ? word : 'row';
    let name = stem;
    for (let count = 2; this.names.has(name); count++) name = stem + count;
    this.names.add(name);
    return name;
  }
}

import type { DatabaseSync } from 'node:sqlite';

export type StoredValue = Record<string, unknown>;

/** The saved values of one form. */
export class RecordStore {
  constructor(
    private readonly db: DatabaseSync,
    private readonly form: string,
  ) {}

  get(id: number): StoredValue | undefined {
    const row = this.db.prepare('SELECT value FROM records WHERE form = ? AND id = ?').get(this.form, id);
    return row && JSON.parse(String(row['value']));
  }

  /** The id of a record that holds this text under a key, ignoring case. */
  find(key: string, text: string): number | undefined {
    const matching = this.db.prepare('SELECT id FROM records WHERE form = ? AND lower(value ->> ?) = lower(?)');
    return matching.get(this.form, key, text)?.['id'] as number | undefined;
  }

  /** Without an id, it adds a record. Returns the id. */
  put(value: StoredValue, id?: number): number {
    const upsert = this.db.prepare(`
      REPLACE INTO records (form, id, value)
      SELECT :form, coalesce(:id, max(id) + 1, 1), :value FROM records WHERE form = :form
      RETURNING id`);
    return Number(upsert.get({ form: this.form, id: id ?? null, value: JSON.stringify(value) })?.['id']);
  }
}

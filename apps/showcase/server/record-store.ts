import type { DatabaseSync } from 'node:sqlite';

export type StoredValue = Record<string, unknown>;

export interface StoredRecord {
  readonly id: number;
  /** Counts its saves. */
  readonly version: number;
  readonly value: StoredValue;
}

/** The saved values of one form. */
export class RecordStore {
  constructor(
    private readonly db: DatabaseSync,
    private readonly form: string,
  ) {}

  get(id: number): StoredRecord | undefined {
    const row = this.db
      .prepare('SELECT value, version FROM records LEFT JOIN versions USING (form, id) WHERE form = ? AND id = ?')
      .get(this.form, id);
    return row && { id, version: Number(row['version'] ?? 1), value: JSON.parse(String(row['value'])) };
  }

  /** The id of a record that holds this text under a key, ignoring case. */
  find(key: string, text: string): number | undefined {
    const matching = this.db.prepare('SELECT id FROM records WHERE form = ? AND lower(value ->> ?) = lower(?)');
    return matching.get(this.form, key, text)?.['id'] as number | undefined;
  }

  /** Adds a record, or stores the next version of `earlier`. With a key, {@link receipt} gives the result again. */
  put(value: StoredValue, earlier?: StoredRecord, key?: string): StoredRecord {
    const { db, form } = this;
    const upsert = db.prepare(`
      REPLACE INTO records (form, id, value)
      SELECT :form, coalesce(:id, max(id) + 1, 1), :value FROM records WHERE form = :form
      RETURNING id`);
    db.exec('SAVEPOINT put');
    try {
      const id = Number(upsert.get({ form, id: earlier?.id ?? null, value: JSON.stringify(value) })?.['id']);
      const record = { id, version: (earlier?.version ?? 0) + 1, value };
      db.prepare('REPLACE INTO versions VALUES (?, ?, ?)').run(form, id, record.version);
      if (key) db.prepare('INSERT INTO receipts VALUES (?, ?)').run(key, JSON.stringify(record));
      return record;
    } catch (error) {
      db.exec('ROLLBACK TO put');
      throw error;
    } finally {
      db.exec('RELEASE put');
    }
  }

  /** The record as the save with this key left it. */
  receipt(key: string): StoredRecord | undefined {
    const row = this.db.prepare('SELECT record FROM receipts WHERE key = ?').get(key);
    return row && JSON.parse(String(row['record']));
  }
}

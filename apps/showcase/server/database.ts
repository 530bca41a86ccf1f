import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { seed } from './seed';

const TABLES = `
  CREATE TABLE suppliers (id INTEGER PRIMARY KEY, name TEXT NOT NULL, city TEXT NOT NULL);
  CREATE TABLE products (id INTEGER PRIMARY KEY, name TEXT NOT NULL, price REAL NOT NULL);
  CREATE TABLE uploads (ref TEXT PRIMARY KEY, name TEXT NOT NULL, type TEXT NOT NULL, bytes BLOB NOT NULL);
  CREATE TABLE records (form TEXT NOT NULL, id INTEGER NOT NULL, value TEXT NOT NULL, PRIMARY KEY (form, id));
`;

/** Opens the file, or `:memory:`, and fills it on the first run. */
export function openDatabase(file: string): DatabaseSync {
  if (file !== ':memory:') mkdirSync(dirname(file), { recursive: true });
  const db = new DatabaseSync(file);
  if (!db.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'records'").get()) {
    // One transaction, so that an interrupted first run leaves nothing half made.
    db.exec(`BEGIN; ${TABLES}`);
    seed(db);
    db.exec('COMMIT');
  }
  return db;
}

import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { seed, seedCustomer } from './seed';

const TABLES = `
  CREATE TABLE suppliers (id INTEGER PRIMARY KEY, name TEXT NOT NULL, city TEXT NOT NULL);
  CREATE TABLE products (id INTEGER PRIMARY KEY, name TEXT NOT NULL, price REAL NOT NULL);
  CREATE TABLE uploads (ref TEXT PRIMARY KEY, name TEXT NOT NULL, type TEXT NOT NULL, bytes BLOB NOT NULL);
  CREATE TABLE records (form TEXT NOT NULL, id INTEGER NOT NULL, value TEXT NOT NULL, PRIMARY KEY (form, id));
`;

/** A file from before these tables gets them when it is opened. */
const LATER_TABLES = `
  CREATE TABLE versions (form TEXT NOT NULL, id INTEGER NOT NULL, version INTEGER NOT NULL, PRIMARY KEY (form, id));
  CREATE TABLE receipts (key TEXT PRIMARY KEY, record TEXT NOT NULL);
`;

/** Opens the file, or `:memory:`, and fills it on the first run. */
export function openDatabase(file: string): DatabaseSync {
  if (file !== ':memory:') mkdirSync(dirname(file), { recursive: true });
  const db = new DatabaseSync(file);
  const lacks = (table: string) => !db.prepare('SELECT 1 FROM sqlite_schema WHERE name = ?').get(table);
  const [isNew, isOld] = [lacks('records'), lacks('versions')];
  // One transaction, so that an interrupted first run leaves nothing half made.
  db.exec(`BEGIN; ${isNew ? TABLES : ''} ${isOld ? LATER_TABLES : ''}`);
  if (isNew) seed(db);
  if (isOld) seedCustomer(db);
  db.exec('COMMIT');
  return db;
}

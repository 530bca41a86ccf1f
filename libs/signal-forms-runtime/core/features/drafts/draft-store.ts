import { isList } from '../../data/values';
import type { DraftStorage, PersistOptions } from './keys';

/**
 * The drafts under one key: the latest, and under `<key>.aside` a list of those that were taken of other records. A
 * storage that fails is reported, and the form goes on.
 */
export class DraftStore {
  private complained = false;

  constructor(
    readonly options: PersistOptions,
    private readonly report: (error: unknown) => void,
  ) {}

  read(suffix = ''): string | undefined {
    return this.use('read', (storage) => storage.getItem(this.options.key + suffix)) || undefined;
  }

  /** With no text, it removes. The result says whether that has worked. */
  write(text: string | undefined, suffix = ''): boolean {
    const key = this.options.key + suffix;
    return !!this.use(
      text ? 'saved' : 'removed',
      (storage) => (text ? storage.setItem(key, text) : storage.removeItem(key), true),
    );
  }

  aside(): string[] {
    try {
      const texts: unknown = JSON.parse(this.read('.aside') ?? '[]');
      return isList(texts) ? texts.filter((text) => typeof text === 'string') : [];
    } catch {
      return [];
    }
  }

  setAside(texts: readonly string[]): boolean {
    return this.write(texts.length ? JSON.stringify(texts) : undefined, '.aside');
  }

  /** Removes a draft, wherever it is. */
  remove(text: string | undefined): void {
    if (!text) return;
    if (this.read() === text) this.write(undefined);
    const aside = this.aside();
    if (aside.includes(text)) this.setAside(aside.filter((other) => other !== text));
  }

  private use<T>(verb: string, use: (storage: DraftStorage) => T): T | undefined {
    const { storage = 'local', key } = this.options;
    // On a server there is no one whose draft it could be.
    if (typeof storage === 'string' && typeof window === 'undefined') return undefined;
    try {
      const result = use(typeof storage !== 'string' ? storage : storage === 'session' ? sessionStorage : localStorage);
      if (verb === 'saved') this.complained = false;
      return result;
    } catch (cause) {
      if (!this.complained)
        this.report(new Error(`The draft "${key}" could not be ${verb}: the storage is full or forbidden.`, { cause }));
      this.complained = true;
      return undefined;
    }
  }
}

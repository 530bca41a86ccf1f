import { Injectable } from '@angular/core';
import * as v from 'valibot';
import example from './example.json';
import { toJsonText } from './json-text';
import type { Opening } from './opening';

export const EXAMPLE: Opening = { text: toJsonText(example), ngForge: false };

/** A config that has been in the editor. */
export interface KeptConfig extends Pick<Opening, 'text' | 'ngForge' | 'name' | 'value' | 'api'> {
  readonly time: number;
  /** It was typed here, so there is no file or link to get it from again. */
  readonly edited: boolean;
}

const KEY = 'playground-configs';
/** Edited and unedited configs each have this many places, so that opening files pushes out no typed work. */
const PLACES = 10;

const Stored = v.array(
  v.object({
    text: v.string(),
    ngForge: v.boolean(),
    name: v.optional(v.string()),
    value: v.optional(v.looseObject({})),
    time: v.number(),
    edited: v.boolean(),
  }),
);

/** The editor's config and those before it, newest first. Tabs share them, through `localStorage`. */
@Injectable({ providedIn: 'root' })
export class ConfigShelf {
  /** This tab's. */
  current: KeptConfig | undefined;
  /** What the storage has refused. It lasts as long as the tab. */
  private unstored: readonly KeptConfig[] = [];

  /** The first that fits, starting with this tab's own. */
  find(fits: (kept: KeptConfig) => boolean): KeptConfig | undefined {
    return [...(this.current ? [this.current] : []), ...this.all()].find(fits);
  }

  earlier(): KeptConfig[] {
    return this.all().filter(({ text }) => text !== this.current?.text);
  }

  /** The editor has another config. */
  add({ text, ngForge, name, value, api }: Opening): void {
    const known = this.all().find((kept) => kept.text === text);
    this.put({ text, ngForge, name: name ?? known?.name, value, api, time: Date.now(), edited: !!known?.edited });
  }

  /** The editor's config was edited. The result says whether it is in the storage. */
  update({ text, ngForge }: Pick<Opening, 'text' | 'ngForge'>): boolean {
    const before = this.current;
    if (text.trim() && (text !== before?.text || ngForge !== before.ngForge)) {
      const isSame = !!before && keepsMostOf(before.text, text);
      const edited = text !== before?.text || before.edited;
      this.put({ ...(isSame && before), text, ngForge, time: Date.now(), edited }, isSame ? before.text : undefined);
    }
    return !this.unstored.some((kept) => kept === this.current);
  }

  private put(config: KeptConfig, replaced?: string): void {
    this.current = config;
    const isOther = ({ text }: KeptConfig) => text !== config.text && text !== replaced;
    const others = stored().filter(isOther);
    this.unstored = this.unstored.filter(isOther);
    if (config.text === EXAMPLE.text && !others.length) return void (replaced && store([]));
    const list = [config, ...others];
    const newest = (edited: boolean) => list.filter((kept) => kept.edited === edited).slice(0, PLACES);
    const [typed, opened] = [newest(true), newest(false)];
    const fits =
      store(list.filter((kept) => typed.includes(kept) || opened.includes(kept))) ||
      store(list.filter((kept) => typed.includes(kept) || kept === config));
    if (!fits) this.unstored = [config, ...this.unstored].slice(0, PLACES);
  }

  private all(): KeptConfig[] {
    return [...this.unstored, ...stored()].sort((a, b) => b.time - a.time);
  }
}

/** Whether an edit has left half of a text standing. Pasting over all of it starts another config. */
function keepsMostOf(before: string, after: string): boolean {
  const shortest = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shortest && before[start] === after[start]) start++;
  while (start + end < shortest && before.at(-1 - end) === after.at(-1 - end)) end++;
  return before.length - start - end <= Math.max(before.length / 2, 10);
}

function stored(): KeptConfig[] {
  try {
    return v.parse(Stored, JSON.parse(localStorage.getItem(KEY) ?? '[]'));
  } catch {
    return [];
  }
}

function store(list: readonly KeptConfig[]): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(list.map((kept) => ({ ...kept, api: undefined }))));
    return true;
  } catch {
    return false;
  }
}

import { isUsableKey } from '../common/expression-text';
import { MAX_FIELDS, MAX_NESTING } from '../common/limits';
import { Refusal } from '../common/report';
import type { Settings } from '../common/settings';

/** An entry of the source, under the name that its form control gets. */
export interface Control {
  readonly key: string;
  readonly settings: Settings;
  readonly children: ReadonlyMap<string, Control>;
}

/** The source's controls as a tree, read first so that conditions can tell a control's path from a text. */
export class Controls {
  readonly roots: ReadonlyMap<string, Control>;
  /** The names inside groups, which would hide a root's bare name in an expression. */
  readonly nestedKeys = new Set<string>();
  private count = 0;

  constructor(entries: readonly Settings[]) {
    this.roots = this.read(entries, 0);
  }

  find(path: readonly string[]): Control | undefined {
    return path.slice(1).reduce((control, key) => control?.children.get(key), this.roots.get(path[0]));
  }

  private read(entries: readonly Settings[], depth: number): Map<string, Control> {
    const controls = new Map<string, Control>();
    for (const settings of entries) {
      // A group may get a section around it, and so count twice.
      if (depth >= MAX_NESTING / 2)
        throw new Refusal('limit', settings.place, `Groups are nested over ${MAX_NESTING / 2} deep.`);
      if (++this.count > MAX_FIELDS) throw new Refusal('limit', '', `The source has over ${MAX_FIELDS} controls.`);
      const key = settings.text('formControlName')?.replace(/\s/g, '_').replace(/[.,]/g, '') ?? '';
      if (!isUsableKey(key) || controls.has(key)) {
        const cause = !key
          ? 'A control needs a "formControlName"'
          : controls.has(key)
            ? `"${key}" is taken`
            : `"${key}" cannot be a key`;
        settings.error('formControlName', `${cause}, so this control is left out.`);
        continue;
      }
      if (depth) this.nestedKeys.add(key);
      controls.set(key, { key, settings, children: this.read(settings.objects('children'), depth + 1) });
    }
    return controls;
  }
}

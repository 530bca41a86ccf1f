import { expect } from 'vitest';
import { allFields, isEmpty, keyOf, specOf } from './views';

/** What the user has entered and may expect to stay: law N2, with no knowledge of how the engine works. */
export class Ledger {
  entries = new Map();

  constructor(readonly specs) {}

  follows(key, changed, seen = new Set()) {
    if (seen.has(key)) return false;
    seen.add(key);
    const inputs = this.specs.get(key).flatMap(({ follows }) => [...follows]);
    return inputs.some((input) => input === changed || this.follows(input, changed, seen));
  }

  /** Something has changed, so what is set to follow it may change too. */
  changed(key) {
    for (const field of this.entries.keys()) {
      const specs = this.specs.get(keyOf(field));
      const mayFollow = specs.some(({ derived, priced, config }) => derived || priced || config?.mask);
      // Cases that share a key may share its value.
      if ((mayFollow && this.follows(keyOf(field), key)) || (keyOf(field) === key && specs.length > 1))
        this.entries.delete(field);
    }
  }

  forget(field) {
    this.entries.delete(field);
    this.changed(keyOf(field));
  }

  entered(field) {
    this.changed(keyOf(field));
    const { patched, formats } = specOf(field);
    if (!patched && !formats && field.type !== 'file') this.entries.set(field, field.shownValue());
  }

  /** The entries go on in a form that was made from this one. */
  moveTo(from, to) {
    const [before, after] = [from, to].map((form) => allFields(form.root));
    const kept = [...this.entries].filter(([field]) => before.includes(field));
    this.entries = new Map(kept.map(([field, value]) => [after[before.indexOf(field)], value]));
  }

  check(form) {
    if (!this.entries.size) return;
    const present = new Set(allFields(form.root));
    for (const [field, value] of this.entries) {
      // Text that could not be read may be read in another locale.
      if (!present.has(field) || (value === null && field.text())) this.entries.delete(field);
      // A locked derivation is derived again, even if the answer that locks it is late.
      else if (specOf(field).derived && (field.readonly() || field.disabled())) this.entries.delete(field);
      // A server may spell an empty value in its own way.
      else if (!isEmpty(value) || !isEmpty(field.shownValue()))
        expect(field.shownValue(), `N2: what was entered in ${field.path()} stays`).toEqual(value);
    }
  }
}

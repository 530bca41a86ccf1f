import { isLocked } from './random-forms';

const above = (value, limit) => value !== null && value > limit;

/** The time of a load, which is before any edit. */
const LOAD = 0;

/** One async rule of one field. A ticket tells the latest request from those before it. */
class Question {
  ticket = 0;
  pending = false;

  /** `about` is what to ask about, `undefined` for nothing, or `'paused'`. The answer will count as of `now`. */
  update(about, now) {
    const [{ ticket, pending }, isNew] = [this, this.asOf === undefined];
    const paused = about === 'paused';
    if (paused ? this.pending : about !== this.about) this.ticket++;
    if (!paused && about !== this.about) Object.assign(this, { about, answered: false });
    this.pending = !paused && about !== undefined && !this.answered;
    if (ticket !== this.ticket || !pending) this.asOf = isNew ? LOAD : now;
  }
}

/** The rules of a random form, with no signals: after each event it works everything out again from the top. */
export class NaiveModel {
  edits = LOAD;
  /** The edit that the present event goes back to. */
  now = LOAD;

  constructor(entries, value) {
    this.entries = entries;
    this.load(value);
  }

  makeRow(entries, value = {}) {
    const cells = entries.map((entry) => {
      const given = value[entry.key];
      const questions = { derive: new Question(), hidden: new Question(), check: new Question() };
      const state = entry.template
        ? { rows: (given ?? []).map((row) => this.makeRow(entry.template, row)) }
        : { value: given ?? null, loaded: given ?? null };
      return { entry, questions, hiddenAnswer: false, ...state };
    });
    return { cells, id: value.id };
  }

  load(value) {
    this.loaded = value;
    this.now = LOAD;
    this.root = this.makeRow(this.entries, value);
    this.recompute();
  }

  reset() {
    this.load(this.loaded);
  }

  cellAt(path) {
    return path
      .split('.')
      .reduce((at, key) => (at.rows ? at.rows[key] : at.cells.find(({ entry }) => entry.key === key)), this.root);
  }

  apply({ method, path, args: [first, second] }) {
    const cell = this.cellAt(path);
    this.now = ++this.edits;
    if (method === 'add') cell.rows.splice(second, 0, this.makeRow(cell.entry.template));
    if (method === 'remove') cell.rows.splice(first, 1);
    if (method === 'move') cell.rows.splice(second, 0, ...cell.rows.splice(first, 1));
    if (method === 'edit' && !isLocked(cell.entry)) {
      Object.assign(cell, {
        value: first,
        edit: cell.entry.derive && {
          value: first,
          inputs: cell.inputs,
          sticky: cell.entry.derive === 'override',
          asOf: this.now,
          open: true,
        },
      });
    }
    this.recompute();
  }

  answer(cell, rule, ticket, answer) {
    const question = cell.questions[rule];
    if (question.ticket !== ticket || !question.pending) return;
    Object.assign(question, { answered: true, answer });
    this.now = question.asOf;
    if (rule === 'hidden') cell.hiddenAnswer = answer;
    this.recompute();
  }

  recompute(row = this.root, outer = {}, parentHidden = false) {
    const seen = { ...outer };
    for (const cell of row.cells) {
      const { key, hidden, template, checked, required, max } = cell.entry;
      cell.questions.hidden.update(!hidden?.async ? undefined : parentHidden ? 'paused' : seen[hidden.name], this.now);
      cell.hidden =
        parentHidden || (!!hidden && (hidden.async ? cell.hiddenAnswer : above(seen[hidden.name], hidden.above)));
      if (template) {
        const rows = cell.rows.map((inner) => this.recompute(inner, seen, cell.hidden));
        seen[key] = cell.hidden ? [] : rows;
        continue;
      }
      this.derive(cell, seen, parentHidden);
      const { value } = cell;
      const errors = [
        ...(required && value === null ? ['required'] : []),
        ...(max && above(value, max) ? ['max'] : []),
      ];
      const { check } = cell.questions;
      check.update(
        !checked ? undefined : cell.hidden ? 'paused' : value === null || errors.length ? undefined : value,
        this.now,
      );
      cell.errors = cell.hidden ? [] : [...errors, ...(check.answered && check.answer ? ['taken'] : [])];
      seen[key] = cell.hidden ? null : value;
      seen[`${key} waits`] = cell.waits;
    }
    return seen;
  }

  derive(cell, seen, parentHidden) {
    const { derive, inputs: [a, b] = [], when, array, column } = cell.entry;
    if (derive === 'sum') cell.value = seen[array].reduce((total, row) => total + (row[column] ?? 0), 0);
    if (derive === 'async') {
      const question = cell.questions.derive;
      question.update(parentHidden ? 'paused' : seen[a], this.now);
      if (question.answered) cell.value = question.answer;
    }
    const holds = !when || above(seen[when.name], when.above);
    const read = derive === 'async' ? [a] : [when?.name, ...(holds ? [a, b] : [])];
    cell.waits =
      derive === 'sum'
        ? seen[array].some((row) => row[`${column} waits`])
        : cell.questions.derive.pending || read.some((name) => seen[`${name} waits`]);
    if (!derive || derive === 'sum' || derive === 'async') return;

    const result = seen[a] === null ? null : seen[a] + (seen[b] ?? 0);
    cell.inputs = JSON.stringify([when && seen[when.name], holds && [seen[a], seen[b]]]);
    if (derive === 'override' && cell.loaded !== null && cell.loaded !== result)
      cell.edit = { value: cell.loaded, sticky: true };
    cell.loaded = null;
    if (cell.edit) {
      const { edit } = cell;
      // An answer to an earlier write ends no edit. A hidden field takes in only those that it was waiting for.
      if (!edit.asleep && (edit.open || !cell.hidden) && this.now <= edit.asOf) edit.inputs = cell.inputs;
      edit.asleep = cell.hidden && edit.inputs !== cell.inputs;
      edit.open &&= cell.waits && !edit.asleep;
    }
    const stands = cell.edit && (cell.edit.sticky || cell.edit.inputs === cell.inputs);
    if (!stands && !cell.hidden) cell.edit = undefined;
    if (stands) cell.value = cell.edit.value;
    else if (holds) cell.value = result;
  }

  valueOf(row, active) {
    const cells = row.cells.filter((cell) => !active || !cell.hidden);
    const values = cells.map((cell) => [
      cell.entry.key,
      cell.rows ? cell.rows.map((inner) => this.valueOf(inner, active)) : cell.value,
    ]);
    return { ...(row.id !== undefined && { id: row.id }), ...Object.fromEntries(values) };
  }

  leaves(row = this.root, prefix = '') {
    return row.cells.flatMap((cell) =>
      cell.rows
        ? cell.rows.flatMap((inner, index) => this.leaves(inner, `${prefix}${cell.entry.key}.${index}.`))
        : { cell, path: prefix + cell.entry.key },
    );
  }

  state() {
    const leaves = this.leaves();
    return {
      value: this.valueOf(this.root, false),
      activeValue: this.valueOf(this.root, true),
      errors: leaves.flatMap(({ cell, path }) => cell.errors.map((kind) => `${path} ${kind}`)).sort(),
      pending: leaves.some(({ cell }) => Object.values(cell.questions).some(({ pending }) => pending)),
    };
  }
}

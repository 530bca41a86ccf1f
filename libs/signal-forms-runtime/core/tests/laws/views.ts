/** What a request carries. */
export const wire = (value) =>
  JSON.parse(JSON.stringify(value ?? null, (_key, item) => (typeof item === 'bigint' ? String(item) : item)));

export const show = (value) =>
  JSON.stringify(value, (_key, item) =>
    typeof item === 'bigint' ? `${item}n` : typeof item === 'function' ? 'a function' : item,
  );

export const isRecord = (value) => Object.prototype.toString.call(value) === '[object Object]';

export const valueAt = (value, path) => path.split('.').reduce((inner, key) => inner?.[key], value);

export const isSent = (form, path) => valueAt(form.activeValue(), path) !== undefined;

export const isEmpty = (value) => value === undefined || value === null || value === '' || value.length === 0;

/** Where a generated field's config has what is known of it. JSON does not show it, and a copy keeps it. */
export const SPEC = Symbol();

export const specOf = (field) => field.config()[SPEC];

/** Every field in order, those of other cases too. */
export function allFields(field, found = []) {
  found.push(field);
  for (const child of field.children()) allFields(child, found);
  return found;
}

/** The key that the generator gave a field. A row that is a single value has it in its config. */
export const keyOf = (field) => field.config().key;

export function isInside(field, test) {
  return !!field && (test(field) || isInside(field.parent, test));
}

/** All that a person can tell about a form's data. */
export function stateOf(form) {
  const fields = allFields(form.root).filter((field) => field.role === 'value' && !specOf(field).secret);
  // Nothing is asked for a row that is hidden, so its value is that of the last answer.
  const valueOf = (field) => (field.parent.hidden() && specOf(field).derived ? undefined : field.value());
  return {
    fields: fields.map((field) => [field.path(), valueOf(field), field.errors().some(({ kind }) => kind === 'parse')]),
    overrides: form.snapshot().overrides,
    changes: form.changes(),
    conflicts: form.conflicts().map(({ path }) => path),
    page: form.wizard.index(),
  };
}

/** Where an entry has the fields that it names with `use`, or that its questions stand for. */
export const INSIDE = Symbol();

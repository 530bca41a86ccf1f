import { isDeepStrictEqual } from 'node:util';
import {
  createForm,
  type ArrayField,
  type Field,
  type Form,
  type FormConfig,
  type SubmitResult,
} from 'signal-forms-runtime/core';
import { validateData } from 'signal-forms-runtime/server';
import { expect } from 'vitest';
import { asJson, shownFields } from './imported-form';

const outcome = (result: SubmitResult<unknown>) =>
  result.ok ? asJson(result.value) : result.errors.map(({ path, kind }) => `${path}:${kind}`);

/** Opening a stored record and saving it gives that record, in the form and on the server. */
export async function expectUnchanged(config: FormConfig, record: unknown): Promise<void> {
  const form = createForm(config, { value: record as never });
  await form.settled();
  const changes = form.changes();
  const results = [
    await form.submit(),
    await validateData(config, record, { base: record }),
    await validateData(config, {}, { base: record, partial: true }),
  ];
  form.destroy();
  expect({ changes, results: results.map(outcome) }).toEqual({ changes: {}, results: [record, record, record] });
}

/** The keys that lead to a field's value in the record, or `undefined` for the key of an entry. */
function keysOf(field: Field): string[] | undefined {
  const { parent } = field;
  if (!parent) return [];
  const outer = keysOf(parent);
  const isEntry = (row?: Field) => row?.parent?.role === 'array' && row.parent.config().asRecord;
  if (!outer || field.role === 'layout' || field.key === '...rest') return outer;
  if (isEntry(field)) return [...outer, String((field.value() as { key: string }).key)];
  if (parent.role === 'array') return [...outer, String((parent as ArrayField).rows().indexOf(field))];
  let scope = parent;
  while (scope.role === 'layout') scope = scope.parent as Field;
  return isEntry(scope) ? (field.key === 'value' ? outer : undefined) : [...outer, field.key];
}

const visibleIds = (field: Field): string[] =>
  field.hidden() ? [] : [field.id, ...field.children().flatMap(visibleIds)];

/** The places at which two values differ, each as far down as both go. */
function differences(a: unknown, b: unknown, place: string[] = []): string[][] {
  if (isDeepStrictEqual(a, b)) return [];
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object' || Array.isArray(a) !== Array.isArray(b))
    return [place];
  return Object.keys({ ...a, ...b }).flatMap((key) => differences(a[key], b[key], [...place, key]));
}

/**
 * Edits one of a stored record's fields. If that can be saved and opens or closes no other field, only its place has
 * changed. The server agrees in any case. The result says whether a change was saved.
 */
export async function expectOneChange(
  config: FormConfig,
  record: unknown,
  pick: number,
  text: string,
): Promise<boolean> {
  const form = createForm(config, { value: record as never }) as unknown as Form;
  try {
    await form.settled();
    const before = visibleIds(form.root);
    const fields = shownFields(form.root).filter((field) => !field.readonly());
    const field = fields.at(pick % fields.length);
    if (!field) return false;
    const keys = field.config().transient ? undefined : keysOf(field);
    if (field.type === 'checkbox') field.edit(!field.value());
    else if (field.multiple())
      field.edit(
        field
          .options()
          .slice(0, pick % 2)
          .map(({ value }) => value),
      );
    else if (field.type === 'select')
      field.edit(field.options().at(pick % (field.props()['clearable'] ? 3 : field.options().length))?.value ?? null);
    else field.editText(text);
    await form.settled();
    const changes = asJson(form.changes());
    const result = await form.submit();
    if (!result.ok) return false;

    const saved = asJson(result.value);
    const what = `after ${field.path()} = ${JSON.stringify(field.value())}, changes ${JSON.stringify(changes)}`;
    expect(outcome(await validateData(config, saved, { base: record })), `whole, ${what}`).toEqual(saved);
    expect(outcome(await validateData(config, changes, { base: record, partial: true })), `partial, ${what}`).toEqual(
      saved,
    );
    const changed = differences(record, saved);
    if (keys && isDeepStrictEqual(visibleIds(form.root), before)) {
      // An item that is added to a tuple needs the places before it.
      const isGap = (place: string[]) => place.length <= keys.length && +place.at(-1)! < +keys[place.length - 1];
      const isElsewhere = (place: string[]) => place.some((key, index) => index < keys.length && key !== keys[index]);
      expect(
        changed.filter((place) => isElsewhere(place) && !isGap(place)),
        `${what}, saved ${JSON.stringify(saved)}`,
      ).toEqual([]);
    }
    return changed.length > 0;
  } finally {
    form.destroy();
  }
}

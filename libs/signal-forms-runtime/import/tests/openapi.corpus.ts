import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkConfig } from 'signal-forms-runtime/check';
import type { Field, Form } from 'signal-forms-runtime/core';
import { fromOpenApi } from 'signal-forms-runtime/import';
import { validateData } from 'signal-forms-runtime/server';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { open, shownFields, submitted, throughJson } from './imported-form';

const folder = join(process.env['CORPUS_DIR'] ?? '', 'openapi');

const ANSWERS: Record<string, unknown> = {
  input: 'Text',
  number: 3,
  checkbox: true,
  datetime: '2030-01-31T09:30:00Z',
  file: [new File(['picture'], 'pet.png')],
};

function addRows(field: Field): void {
  if (field.type === 'array') field.add();
  field.children().forEach(addRows);
}

function fillIn(form: Form): void {
  addRows(form.root);
  for (const field of shownFields(form.root)) field.edit(field.options().at(0)?.value ?? ANSWERS[field.type]);
}

describe.each(readdirSync(folder).filter((name) => /\.(ya?ml|json)$/.test(name)))('%s', (name) => {
  const document = parse(readFileSync(join(folder, name), 'utf8'));
  const routes = Object.entries<object>(document.paths).flatMap(([path, item]) =>
    Object.entries(item).flatMap(([method, operation]) => (operation.requestBody ? `${method} ${path}` : [])),
  );

  it.each(routes)('%s gives a form that can be filled in, sent and opened again', async (operation) => {
    const imported = fromOpenApi(document, { operation });
    const config = throughJson(imported.config);
    expect([...imported.diagnostics, ...checkConfig(config)].filter(({ code }) => code !== 'wrapped-root')).toEqual([]);

    const written = JSON.stringify(config);
    const kept = Object.keys(document.components.schemas).filter((component) => written.includes(`"${component}":{`));
    expect(kept.filter((component) => !written.includes(`/${component}"`))).toEqual([]);

    const form = await open(config);
    fillIn(form);
    expect(shownFields(form.root).filter((field) => field.value() === null || field.value() === '')).toEqual([]);
    const value = (await submitted(form)) as object;
    expect(Object.keys(value)).not.toEqual([]);
    expect(await validateData(config, value)).toEqual({ ok: true, value });
    expect(await submitted(await open(config, value))).toEqual(value);
  });
});

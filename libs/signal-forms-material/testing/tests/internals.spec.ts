import { globSync, readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { draw } from './draw';

// What this package relies on beyond Material's API. docs/architecture.md has the list.

const textOf = (pattern: string) =>
  globSync(pattern, { exclude: ['**/tests'] })
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');

it("selects only classes that Material's components have", () => {
  const ours = textOf('libs/signal-forms-material/{src,testing}/**/*.{css,ts}');
  const theirs = new Set(
    textOf('node_modules/@angular/{material,cdk}/fesm2022/*.mjs').match(/\b(mat|mdc|cdk)-[\w-]+/g),
  );
  const selected = [...new Set(ours.match(/(?<=\.)(mat|mdc|cdk)-[\w-]+/g))];
  expect(selected).toContain('mat-calendar-period-button');
  expect(selected.filter((name) => !theirs.has(name))).toEqual([]);
});

it.each(['input', 'select', 'chips', 'checkbox', 'toggle'])('marks a refused %s as invalid', async (type) => {
  const { form, element, stable } = await draw([{ key: 'a', type, label: 'A', required: true }]);
  expect(element.querySelector('[aria-invalid=true], .mat-form-field-invalid')).toBeNull();
  await form.submit();
  await stable();
  expect(element.querySelector('[aria-invalid=true]')).not.toBeNull();
  expect(element.querySelectorAll('.mat-form-field-invalid')).toHaveLength(
    element.querySelectorAll('mat-form-field').length,
  );
});

it("puts the month on the calendar's period button into its name", async () => {
  const { element } = await draw([{ key: 'a', type: 'datepicker', label: 'A', value: '2026-03-09' }]);
  element.querySelector('button').click();
  await vi.waitFor(() => expect(document.querySelector('button[aria-label^="MAR 2026, "]')).not.toBeNull(), 10_000);
});

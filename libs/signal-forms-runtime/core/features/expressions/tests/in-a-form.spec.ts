import { createForm, defineForm, ngForgeDefaults } from 'signal-forms-runtime/core';
import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => vi.restoreAllMocks());

it('lets a row show its share of a total that the rows add up to', () => {
  const form = createForm(
    defineForm({
      fields: [
        {
          key: 'items',
          type: 'array',
          template: [
            { key: 'price', type: 'number' },
            { key: 'share', type: 'number', derivation: 'round(price / total * 100)' },
          ],
        },
        { key: 'total', type: 'number', derivation: 'sum(items.filter(row => row.price > 0).map(row => row.price))' },
      ],
    }),
    { value: { items: [{ price: 0.1 }, { price: 0.2 }, {}] } },
  );
  expect(form.value().total).toBe(0.3);
  expect(form.value().items.map(({ share }) => share)).toEqual([33, 67, null]);
});

it("finds a misspelt key behind an arrow function's parameter", () => {
  const fields = [
    { key: 'items', type: 'array', template: [{ key: 'price', type: 'number' }] },
    { key: 'total', type: 'number', derivation: 'sum(items.map(row => row.pirce))' },
  ];
  expect(() => createForm({ fields })).toThrow(/fields\[1\]\.derivation: .*"pirce".*Did you mean "price"\?/);
});

it.each([{}, ngForgeDefaults])('works with days in either form', (options) => {
  const fields = [
    { key: 'from', type: 'datepicker', value: '2024-01-31' },
    { key: 'to', type: 'datepicker', derivation: 'addMonths(from, 1)' },
    { key: 'note', type: 'text', label: '{{ to }}: {{ daysBetween(from, to) }} days, {{ to > "2024-02-28" }}' },
  ];
  expect(createForm({ fields, options }).field('note').label()).toBe('2024-02-29: 29 days, true');
});

it("reads the chosen option's item", () => {
  const fields = [
    { key: 'size', type: 'select', value: 1, options: [{ value: 1, label: 'Small' }] },
    { key: 'name', type: 'input', derivation: 'selected(size).label' },
  ];
  expect(createForm({ fields }).field('name').value()).toBe('Small');
});

it('fails the field, not the form, when an evaluation passes a limit', () => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const fields = [
    { key: 'n', type: 'number', value: 1e9 },
    { key: 'stars', type: 'input', derivation: '"*".repeat(n)' },
  ];
  const form = createForm({ fields });
  expect(form.errors()).toMatchObject([{ path: 'stars', kind: 'ruleFailed' }]);
  expect(report.mock.calls.join()).toContain('limit of 1,000,000 characters');
  form.field('n').edit(3);
  expect(form.value()).toEqual({ n: 3, stars: '***' });
});

import { defineForm } from 'signal-forms-runtime/core';

const third = { xs: 12, sm: 4 };

/** Which orders ship for free. A group holds rules, and a rule may be a group. */
export const rules = defineForm({
  optionLists: {
    joins: [
      { value: 'and', label: 'All of these' },
      { value: 'or', label: 'Any of these' },
    ],
  },
  definitions: {
    condition: [
      {
        key: 'subject',
        type: 'select',
        label: 'What',
        required: true,
        col: third,
        options: ['the total', 'the weight', 'the item count'],
      },
      {
        key: 'test',
        type: 'select',
        label: 'Test',
        required: true,
        value: 'is at least',
        col: third,
        options: ['is at least', 'is at most', 'is exactly'],
      },
      {
        key: 'amount',
        type: 'number',
        label: 'Amount',
        required: true,
        min: 0,
        max: 1e9,
        col: third,
        validators: [{ type: 'integer', when: "subject === 'the item count'" }],
      },
      { key: 'words', type: 'hidden', transient: true, derivation: "`${subject ?? '…'} ${test} ${amount ?? '…'}`" },
    ],
    group: [
      {
        key: 'join',
        type: 'radio',
        label: 'Match',
        value: 'and',
        required: true,
        options: { use: 'joins' },
        props: { optionLayout: 'row' },
      },
      {
        key: 'rules',
        type: 'array',
        minLength: 1,
        reorderable: true,
        rowLabel: "{{ kind === 'group' ? 'Group' : 'Condition' }} {{ arrayIndex + 1 }}",
        template: { use: 'rule' },
        addButton: { label: 'Add a rule' },
        validationMessages: { minLength: 'Add at least one rule' },
      },
      {
        key: 'words',
        type: 'hidden',
        transient: true,
        derivation:
          "rules.map((rule) => rule.rules.length > 1 ? `(${rule.words})` : rule.words).join(` ${join} `) || '…'",
      },
    ],
    rule: [
      {
        key: 'kind',
        type: 'radio',
        label: 'Kind',
        value: 'condition',
        required: true,
        options: [
          { value: 'condition', label: 'A condition' },
          { value: 'group', label: 'A group' },
        ],
        props: { optionLayout: 'buttons' },
      },
      {
        type: 'variant',
        by: 'kind',
        cases: { condition: [{ type: 'container', use: 'condition' }], group: [{ type: 'container', use: 'group' }] },
      },
    ],
  },
  fields: [
    { key: 'name', type: 'input', label: 'Name', required: true, value: 'Free shipping' },
    {
      key: 'when',
      type: 'group',
      label: 'It applies when',
      use: 'group',
      value: { rules: [{ subject: 'the total', amount: 50 }] },
    },
    {
      key: 'sentence',
      type: 'textarea',
      label: 'In words',
      readonly: true,
      derivation: '`${name} applies when ${when.words}.`',
      props: { autosize: true },
    },
    { type: 'submit', label: 'Save the rule' },
  ],
});

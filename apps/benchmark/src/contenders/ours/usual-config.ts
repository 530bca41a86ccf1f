import type { FieldConfig, FormConfig } from 'signal-forms-runtime/core';
import { FIELDS_ABOVE, FIELDS_BELOW, LIST, startingRows, SUBMIT_LABEL, type UsualField } from '../../usual-form';

function toConfig({ type, options, hiddenWhile, sumOf, ...rest }: UsualField): FieldConfig {
  const field = { ...rest, hidden: hiddenWhile && `${hiddenWhile.key} === ${JSON.stringify(hiddenWhile.is)}` };
  if (sumOf) return { ...field, type, readonly: true, derivation: `sum(${LIST.key}.map(row => row.${sumOf}))` };
  if (options) return { ...field, type, options: [...options] };
  if (type === 'email') return { ...field, type: 'input', email: true, props: { type } };
  return { ...field, type: type === 'text' ? 'input' : type === 'date' ? 'datepicker' : type };
}

export const usualConfig = (): FormConfig => ({
  fields: [
    ...FIELDS_ABOVE.map(toConfig),
    {
      key: LIST.key,
      type: 'array',
      label: LIST.label,
      value: startingRows(),
      template: LIST.columns.map((column) => ({ ...toConfig(column), col: 4 })),
      addButton: { label: LIST.addLabel },
      removeButton: false,
    },
    ...FIELDS_BELOW.map(toConfig),
    { type: 'submit', label: SUBMIT_LABEL },
  ],
});

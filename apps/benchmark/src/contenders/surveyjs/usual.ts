import { FIELDS_ABOVE, FIELDS_BELOW, LIST, startingRows, SUBMIT_LABEL, type UsualField } from '../../usual-form';
import { createSurvey, startSurvey } from './page';

function kindOf({ type, label, options: choices, min, minLength }: UsualField): object {
  switch (type) {
    case 'text':
      return { type, validators: minLength ? [{ type, minLength }] : [] };
    case 'email':
      return { type: 'text', inputType: type, validators: [{ type }] };
    case 'number':
    case 'date':
      return { type: 'text', inputType: type, min };
    case 'textarea':
      return { type: 'comment', rows: 2 };
    case 'select':
      return { type: 'dropdown', choices };
    case 'radio':
      return { type: 'radiogroup', choices };
    case 'checkbox':
      return { type: 'boolean', renderAs: 'checkbox', titleLocation: 'hidden', label, defaultValue: false };
  }
}

function toQuestion(field: UsualField): object {
  const { key, label, required, hiddenWhile, sumOf } = field;
  const test = hiddenWhile?.is === '' ? 'notempty' : `!= ${JSON.stringify(hiddenWhile?.is)}`;
  return {
    name: key,
    title: label,
    isRequired: !!required,
    ...kindOf(field),
    ...(hiddenWhile && { visibleIf: `{${hiddenWhile.key}} ${test}` }),
    ...(sumOf && { readOnly: true, defaultValueExpression: `sumInArray({${LIST.key}}, '${sumOf}')` }),
  };
}

export function start() {
  const list = {
    name: LIST.key,
    title: LIST.label,
    type: 'paneldynamic',
    templateTitle: 'Row {panelIndex}',
    templateElements: LIST.columns.map((column) => ({ ...toQuestion(column), startWithNewLine: false, minWidth: '0' })),
    defaultValue: startingRows(),
    addPanelText: LIST.addLabel,
    allowRemovePanel: false,
  };
  const elements = [...FIELDS_ABOVE.map(toQuestion), list, ...FIELDS_BELOW.map(toQuestion)];
  return startSurvey(createSurvey({ elements, completeText: SUBMIT_LABEL }));
}

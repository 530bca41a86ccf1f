import { settings } from 'survey-core';
import { FIRST_SCREEN, HIDE, MIN_LENGTH, type FieldSpec } from '../../field-specs';
import { createSurvey, startSurvey } from './page';

/** For `mixedFields`, whose every derivation is a sum of lengths. */
function toQuestion({ key: name, hiddenBy, derived }: FieldSpec): object {
  if (derived) {
    const defaultValueExpression = derived.from.map((source) => `{${source}.length}`).join(' + ');
    return { name, type: 'text', inputType: 'number', readOnly: true, defaultValueExpression };
  }
  const visibleIf = hiddenBy && `{${hiddenBy}} != '${HIDE}'`;
  return { name, type: 'text', isRequired: true, validators: [{ type: 'text', minLength: MIN_LENGTH }], visibleIf };
}

export function start(specs: FieldSpec[]) {
  settings.lazyRender.enabled = specs.length > FIRST_SCREEN;
  settings.lazyRender.firstBatchSize = FIRST_SCREEN;
  return startSurvey(createSurvey({ elements: specs.map(toQuestion) }));
}

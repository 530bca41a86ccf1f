import { ChangeDetectionStrategy, Component } from '@angular/core';
import { SurveyModule } from 'survey-angular-ui';
import { Model } from 'survey-core';
import { injectPageData, startPage } from '../../page-data';

@Component({
  selector: 'bench-page',
  imports: [SurveyModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<survey [model]="model" />`,
})
class SurveyPage {
  protected readonly model = injectPageData<Model>();
}

/** A survey that takes a value with each key, and shows errors before it is submitted, as the others do. */
export const createSurvey = (json: object): Model =>
  new Model({ textUpdateMode: 'onTyping', checkErrorsMode: 'onValueChanged', ...json });

export const startSurvey = (model: Model) => startPage(SurveyPage, model);

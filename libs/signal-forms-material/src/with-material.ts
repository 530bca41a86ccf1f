import { combineFeatures, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { withMaterialArray } from './array/index';
import { withMaterialAutocomplete } from './autocomplete/index';
import { withMaterialButton } from './button/index';
import { withMaterialCheckbox } from './checkbox/index';
import { withMaterialChips } from './chips/index';
import { withMaterialDatepicker } from './datepicker/index';
import { withMaterialDatetime } from './datetime/index';
import { withMaterialErrorSummary } from './error-summary/index';
import { withMaterialFile } from './file/index';
import { withMaterialGroup } from './group/index';
import { withMaterialHtml } from './html/index';
import { withMaterialIconRegistry } from './icon-registry/index';
import { withMaterialInput } from './input/index';
import { withMaterialMatrix } from './matrix/index';
import { withMaterialMultiCheckbox } from './multi-checkbox/index';
import { withMaterialNumber } from './number/index';
import { withMaterialOtherChoice } from './other-choice/index';
import { withMaterialPage } from './page/index';
import { withMaterialRadio } from './radio/index';
import { withMaterialRanking } from './ranking/index';
import { withMaterialRating } from './rating/index';
import { withMaterialReview } from './review/index';
import { withMaterialSaveStatus } from './save-status/index';
import { withMaterialSection } from './section/index';
import { withMaterialSelect } from './select/index';
import { withMaterialSignature } from './signature/index';
import { withMaterialSlider } from './slider/index';
import { withMaterialSpacer } from './spacer/index';
import { withMaterialTabs } from './tabs/index';
import { withMaterialText } from './text/index';
import { withMaterialTextarea } from './textarea/index';
import { withMaterialTime } from './time/index';
import { withMaterialToggle } from './toggle/index';

/**
 * Draws every built-in field type with Angular Material: `provideSignalForms(withMaterial())`. A type's code loads when
 * a form first uses it.
 */
export function withMaterial(): SignalFormsFeature {
  return combineFeatures(
    withMaterialArray(),
    withMaterialAutocomplete(),
    withMaterialButton(),
    withMaterialCheckbox(),
    withMaterialChips(),
    withMaterialDatepicker(),
    withMaterialDatetime(),
    withMaterialErrorSummary(),
    withMaterialFile(),
    withMaterialGroup(),
    withMaterialHtml(),
    withMaterialIconRegistry(),
    withMaterialInput(),
    withMaterialMatrix(),
    withMaterialMultiCheckbox(),
    withMaterialNumber(),
    withMaterialOtherChoice(),
    withMaterialPage(),
    withMaterialRadio(),
    withMaterialRanking(),
    withMaterialRating(),
    withMaterialReview(),
    withMaterialSaveStatus(),
    withMaterialSection(),
    withMaterialSelect(),
    withMaterialSignature(),
    withMaterialSlider(),
    withMaterialSpacer(),
    withMaterialTabs(),
    withMaterialText(),
    withMaterialTextarea(),
    withMaterialTime(),
    withMaterialToggle(),
  );
}

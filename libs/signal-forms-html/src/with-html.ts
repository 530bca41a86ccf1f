import { combineFeatures, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import { withHtmlArray } from './array/index';
import { withHtmlAutocomplete } from './autocomplete/index';
import { withHtmlButton } from './button/index';
import { withHtmlCheckbox } from './checkbox/index';
import { withHtmlChips } from './chips/index';
import { withHtmlClasses, type HtmlClasses } from './classes/index';
import { withHtmlDatepicker } from './datepicker/index';
import { withHtmlDatetime } from './datetime/index';
import { withHtmlErrorSummary } from './error-summary/index';
import { withHtmlFile } from './file/index';
import { withHtmlGroup } from './group/index';
import { withHtmlRichText } from './html/index';
import { withHtmlInput } from './input/index';
import { withHtmlMatrix } from './matrix/index';
import { withHtmlMultiCheckbox } from './multi-checkbox/index';
import { withHtmlNumber } from './number/index';
import { withHtmlOtherChoice } from './other-choice/index';
import { withHtmlPage } from './page/index';
import { withHtmlRadio } from './radio/index';
import { withHtmlRanking } from './ranking/index';
import { withHtmlRating } from './rating/index';
import { withHtmlReview } from './review/index';
import { withHtmlSaveStatus } from './save-status/index';
import { withHtmlSection } from './section/index';
import { withHtmlSelect } from './select/index';
import { withHtmlSignature } from './signature/index';
import { withHtmlSlider } from './slider/index';
import { withHtmlSpacer } from './spacer/index';
import { withHtmlTabs } from './tabs/index';
import { withHtmlText } from './text/index';
import { withHtmlTextarea } from './textarea/index';
import { withHtmlTime } from './time/index';
import { withHtmlToggle } from './toggle/index';

export interface HtmlOptions {
  /** Classes for the kit's parts, such as `bootstrapClasses`. They may come from a signal. */
  readonly classes?: HtmlClasses | (() => HtmlClasses);
}

/**
 * Draws every built-in field type with native elements: `provideSignalForms(withHtml())`. Their look comes from
 * `signal-forms-html/styles.css`, or from `classes`. The commonest types come with it, and any other loads
 * when a form first uses it.
 */
export function withHtml({ classes }: HtmlOptions = {}): SignalFormsFeature {
  return combineFeatures(
    ...(classes ? [withHtmlClasses(classes)] : []),
    withHtmlArray(),
    withHtmlAutocomplete(),
    withHtmlButton(),
    withHtmlCheckbox(),
    withHtmlChips(),
    withHtmlDatepicker(),
    withHtmlDatetime(),
    withHtmlErrorSummary(),
    withHtmlFile(),
    withHtmlGroup(),
    withHtmlInput(),
    withHtmlMatrix(),
    withHtmlMultiCheckbox(),
    withHtmlNumber(),
    withHtmlOtherChoice(),
    withHtmlPage(),
    withHtmlRadio(),
    withHtmlRanking(),
    withHtmlRating(),
    withHtmlReview(),
    withHtmlRichText(),
    withHtmlSaveStatus(),
    withHtmlSection(),
    withHtmlSelect(),
    withHtmlSignature(),
    withHtmlSlider(),
    withHtmlSpacer(),
    withHtmlTabs(),
    withHtmlText(),
    withHtmlTextarea(),
    withHtmlTime(),
    withHtmlToggle(),
  );
}

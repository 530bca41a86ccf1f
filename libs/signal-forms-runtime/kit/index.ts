// What a UI kit needs besides its looks. In the package, a module loads with the types that use it.
export { answerOf, isAnswered } from './field/answer';
export { SfAnswer } from './field/answer-view';
export { buttonState, type ButtonAppearance, type ButtonState } from './field/button-state';
export { containerView, type ContainerView } from './field/container-view';
export { fieldView, type FieldView } from './field/field-view';
export { SfLabel, SfRichLabel } from './field/label';
export { messagesState, type MessageLine, type MessagesState } from './field/messages-state';
export { SfPicture } from './field/picture';
export { readableType } from './field/readable-type';
export { reportBlur } from './field/report-blur';
export { sliderState, type SliderState } from './field/slider-state';
export { yesNoState, type YesNoState } from './field/yes-no-state';

export { addonButtonState, type AddonButtonState } from './text/addon-button-state';
export { addonsState, type AddonsState } from './text/addons-state';
export { SfAutosize } from './text/autosize';
export { isAdorned } from './text/is-adorned';
export { SfMask } from './text/mask';
export { SfStep } from './text/step';
export { SfText } from './text/text';
export { textBoxState, type TextBoxState } from './text/text-box-state';

export { choiceState, type ChoiceState, type OptionGroup } from './choices/choice-state';
export { comboboxState, type ComboboxState } from './choices/combobox-state';
export { SfCombobox, SfListbox, SfListOption } from './choices/list-directives';
export type { ListLine, ListState } from './choices/list-state';
export { needsTextBox } from './choices/needs-text-box';
export { optionView, type OptionView } from './choices/option-view';
export { SfOtherChoice } from './choices/other-choice';
export { SfWholeLabel } from './choices/whole-label';

export { calendarState, type CalendarState } from './dates/calendar-state';
export { dateState, SfCalendar, type CalendarPopup, type DateState } from './dates/date-state';
export { datetimeState, type DatetimeState, type DoubledTime } from './dates/datetime-state';
export { timeList } from './dates/time-list';

export type { FileEntry } from './files/file-entries';
export { filesState, SfDropZone, type FilesState } from './files/files-state';
export { SfThumbnail } from './files/thumbnail';

export { rowState, SfRowHandle, type RowState } from './rows/row-state';
export { rowsState, type Column, type RowsState } from './rows/rows-state';

export { errorSummaryState, type ErrorLink, type ErrorSummaryState } from './structure/error-summary-state';
export { onFocusInside } from './structure/focus-inside';
export type { ReviewList, ReviewPart } from './structure/review-parts';
export { reviewState, type ReviewState } from './structure/review-state';
export { saveStatusState, type SaveStatusState } from './structure/save-status-state';
export { sectionState, type SectionState } from './structure/section-state';
export { stepsState, type PageParts, type Step, type StepsState } from './structure/steps-state';
export { tabsState, tabState, type TabsState, type TabState } from './structure/tabs-state';

export { matrixState, type MatrixState } from './questions/matrix-state';
export { rankingState, SfRankingAnswer, type RankingState } from './questions/ranking-state';
export { ratingState, SfRatingAnswer, type RatingState, type RatingStep } from './questions/rating-state';
export { SfSignatureAnswer, SfSignaturePad, signatureState, type SignatureState } from './signature/signature-state';

export { withLazyRichText } from './field/rich-text-token';
export { htmlOf, SfRichText, withRichText } from './rich-text/rich-text';

export { withKitSwitch } from './kit-switch';

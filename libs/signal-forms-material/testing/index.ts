export {
  CheckboxHarness,
  MultiCheckboxHarness,
  OptionListHarness,
  RadioHarness,
  SelectHarness,
  SliderHarness,
  ToggleHarness,
  YesNoHarness,
} from './choice-harnesses';
export {
  ButtonHarness,
  DisplayHarness,
  ErrorSummaryHarness,
  HtmlHarness,
  ReviewHarness,
  SaveStatusHarness,
  SpacerHarness,
  TextHarness,
} from './content-harnesses';
export { ControlHarness } from './control-harness';
export { FieldHarness, type FieldHarnessFilters } from './field-harness';
export { FileHarness } from './file-harness';
export {
  DatetimeHarness,
  MatrixHarness,
  QuestionHarness,
  RankingHarness,
  RatingHarness,
  SignatureHarness,
} from './question-harnesses';
export {
  ArrayHarness,
  GroupHarness,
  RowHarness,
  SectionHarness,
  TabsHarness,
  WizardHarness,
} from './structure-harnesses';
export {
  AutocompleteHarness,
  ChipsHarness,
  ComboboxHarness,
  DatepickerHarness,
  InputHarness,
  TextareaHarness,
  TextBoxHarness,
  TimeHarness,
} from './text-box-harnesses';

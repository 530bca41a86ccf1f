import {
  type ComponentLoader,
  type Field,
  type FieldType,
  type SignalFormsFeature,
  withFieldTypes,
} from 'signal-forms-runtime';
import { isAdorned, isMultiple, needsTextBox } from './variants';

const input = () => import('./input/input-field').then((m) => m.InputField);
const adornedInput = () => import('./input/adorned-input-field').then((m) => m.AdornedInputField);
const autocomplete = () => import('./autocomplete/autocomplete-field').then((m) => m.AutocompleteField);
const chips = () => import('./chips/chips-field').then((m) => m.ChipsField);
const datepicker = () => import('./datepicker/datepicker-field').then((m) => m.DatepickerField);
const button = () => import('./button/button-field').then((m) => m.ButtonField);
const display = () => import('./display/display-field').then((m) => m.DisplayField);

const adorned = (field: Field) => (isAdorned(field) ? adornedInput : undefined);
const searched = (field: Field) => (isMultiple(field) ? chips : autocomplete);

function type(name: string, loadComponent: ComponentLoader, variant?: FieldType['variant']): FieldType {
  return { name, loadComponent, variant };
}

/** A type with a value, which is plain text in a form that is only read. */
function control(name: string, loadComponent: ComponentLoader, variant?: FieldType['variant']): FieldType {
  return type(name, loadComponent, (field) => (field.form.options().mode === 'display' ? display : variant?.(field)));
}

/**
 * Draws every built-in field type with Angular Material: `provideSignalForms(withMaterial())`. A type's code loads when
 * a form first uses it.
 */
export function withMaterial(): SignalFormsFeature {
  return withFieldTypes(
    control('input', input, adorned),
    control('number', input, adorned),
    control('textarea', () => import('./textarea/textarea-field').then((m) => m.TextareaField)),
    control(
      'select',
      () => import('./select/select-field').then((m) => m.SelectField),
      (field) => (needsTextBox(field) ? searched(field) : undefined),
    ),
    control('autocomplete', autocomplete, searched),
    control('chips', chips),
    control('radio', () => import('./radio/radio-field').then((m) => m.RadioField)),
    control('multi-checkbox', () => import('./multi-checkbox/multi-checkbox-field').then((m) => m.MultiCheckboxField)),
    control('checkbox', () => import('./checkbox/checkbox-field').then((m) => m.CheckboxField)),
    control('toggle', () => import('./toggle/toggle-field').then((m) => m.ToggleField)),
    control('slider', () => import('./slider/slider-field').then((m) => m.SliderField)),
    control('datepicker', datepicker),
    control('daterange', datepicker),
    control('time', () => import('./time/time-field').then((m) => m.TimeField)),
    control('file', () => import('./file/file-field').then((m) => m.FileField)),
    type('submit', button),
    type('button', button),
    type('text', () => import('./text/text-field').then((m) => m.TextField)),
    type('html', () => import('./html/html-field').then((m) => m.HtmlField)),
    type('spacer', () => import('./spacer/spacer-field').then((m) => m.SpacerField)),
    type('group', () => import('./group/group-field').then((m) => m.GroupField)),
    type('array', () => import('./array/array-field').then((m) => m.ArrayField)),
    type('section', () => import('./section/section-field').then((m) => m.SectionField)),
    type('page', () => import('./page/page-field').then((m) => m.PageField)),
    type('wizard', () => import('./wizard/wizard-field').then((m) => m.WizardField)),
    type('review', () => import('./review/review-field').then((m) => m.ReviewField)),
    type('error-summary', () => import('./error-summary/error-summary-field').then((m) => m.ErrorSummaryField)),
  );
}

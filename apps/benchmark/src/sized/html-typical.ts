import { withHtmlButton } from 'signal-forms-html/button';
import { withHtmlCheckbox } from 'signal-forms-html/checkbox';
import { withHtmlDatepicker } from 'signal-forms-html/datepicker';
import { withHtmlInput } from 'signal-forms-html/input';
import { withHtmlNumber } from 'signal-forms-html/number';
import { withHtmlSelect } from 'signal-forms-html/select';
import { withExpressionsOnly } from 'signal-forms-runtime/lean';
import { startLean } from './lean-page';
import { typicalForm } from './typical-form';

void startLean(
  typicalForm,
  withExpressionsOnly(),
  withHtmlInput(),
  withHtmlNumber(),
  withHtmlSelect(),
  withHtmlCheckbox(),
  withHtmlDatepicker(),
  withHtmlButton(),
);

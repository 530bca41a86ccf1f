import { withMaterialButton } from 'signal-forms-material/button';
import { withMaterialCheckbox } from 'signal-forms-material/checkbox';
import { withMaterialDatepicker } from 'signal-forms-material/datepicker';
import { withMaterialInput } from 'signal-forms-material/input';
import { withMaterialNumber } from 'signal-forms-material/number';
import { withMaterialSelect } from 'signal-forms-material/select';
import { withExpressionsOnly } from 'signal-forms-runtime/lean';
import { startLean } from './lean-page';
import { typicalForm } from './typical-form';

void startLean(
  typicalForm,
  withExpressionsOnly(),
  withMaterialInput(),
  withMaterialNumber(),
  withMaterialSelect(),
  withMaterialCheckbox(),
  withMaterialDatepicker(),
  withMaterialButton(),
);

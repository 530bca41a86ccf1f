import { withMaterialButton } from 'signal-forms-material/button';
import { withMaterialCheckbox } from 'signal-forms-material/checkbox';
import { withMaterialDatepicker } from 'signal-forms-material/datepicker';
import { withMaterialInput } from 'signal-forms-material/input';
import { withMaterialNumber } from 'signal-forms-material/number';
import { withMaterialSelect } from 'signal-forms-material/select';
import { withExpressions } from 'signal-forms-runtime/lean';
import { startLean } from './lean-page';

const fields = [
  { key: 'name', type: 'input', label: 'Name', required: true },
  { key: 'guests', type: 'number', label: 'Guests', value: 1 },
  { key: 'room', type: 'select', label: 'Room', options: ['Single', 'Double'] },
  { key: 'breakfast', type: 'checkbox', label: 'Breakfast', hidden: 'guests > 4' },
  { key: 'arrival', type: 'datepicker', label: 'Arrival' },
  { type: 'submit', label: 'Book' },
];

void startLean(
  { fields },
  withExpressions(),
  withMaterialInput(),
  withMaterialNumber(),
  withMaterialSelect(),
  withMaterialCheckbox(),
  withMaterialDatepicker(),
  withMaterialButton(),
);

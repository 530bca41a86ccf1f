import { withMaterialArray } from 'signal-forms-material/array';
import { withMaterialButton } from 'signal-forms-material/button';
import { withMaterialCheckbox } from 'signal-forms-material/checkbox';
import { withMaterialDatepicker } from 'signal-forms-material/datepicker';
import { withMaterialInput } from 'signal-forms-material/input';
import { withMaterialNumber } from 'signal-forms-material/number';
import { withMaterialRadio } from 'signal-forms-material/radio';
import { withMaterialSelect } from 'signal-forms-material/select';
import { withMaterialTextarea } from 'signal-forms-material/textarea';
import { withExpressions } from 'signal-forms-runtime/lean';
import { startLean } from '../../sized/lean-page';
import { usualConfig } from '../ours/usual-config';

export const start = () =>
  startLean(
    usualConfig(),
    withExpressions(),
    withMaterialInput(),
    withMaterialNumber(),
    withMaterialTextarea(),
    withMaterialSelect(),
    withMaterialRadio(),
    withMaterialCheckbox(),
    withMaterialDatepicker(),
    withMaterialArray(),
    withMaterialButton(),
  );

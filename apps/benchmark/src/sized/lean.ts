import { withMaterialInput } from 'signal-forms-material/input';
import { toFieldConfig } from '../contenders/ours/field-config';
import { textFields } from '../field-specs';
import { startLean } from './lean-page';

void startLean({ fields: textFields(10).map(toFieldConfig) }, withMaterialInput());

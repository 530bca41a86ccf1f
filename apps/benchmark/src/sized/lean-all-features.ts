import { withMaterialInput } from 'signal-forms-material/input';
import { withAllFeatures } from 'signal-forms-runtime/lean';
import { toFieldConfig } from '../contenders/ours/field-config';
import { textFields } from '../field-specs';
import { startLean } from './lean-page';

void startLean({ fields: textFields(10).map(toFieldConfig) }, withAllFeatures(), withMaterialInput());

import { FormlyMatInputModule } from '@ngx-formly/material/input';
import { emptyValues, type FieldSpec } from '../../field-specs';
import { startFormly, toFormlyField } from './page';

export const start = (specs: FieldSpec[]) =>
  startFormly({ fields: specs.map(toFormlyField), model: emptyValues(specs) }, FormlyMatInputModule);

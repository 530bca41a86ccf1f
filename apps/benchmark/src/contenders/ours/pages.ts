import { withMaterial } from 'signal-forms-material';
import { fieldsForm, rowsForm, selectForm } from './forms';
import { pageOf } from './page';

export const fields = /* @__PURE__ */ pageOf(fieldsForm, withMaterial);
export const rows = /* @__PURE__ */ pageOf(rowsForm, withMaterial);
export const select = /* @__PURE__ */ pageOf(selectForm, withMaterial);
